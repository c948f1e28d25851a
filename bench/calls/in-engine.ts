// Bundled with the compiled enums, and run in each engine.

import type { AnyHelpers } from "../../shared/library/index.ts";
import type { Sample, Value } from "../enums.ts";
import { CONTESTANTS } from "./contestants.ts";
import type { Contestant } from "./contestants.ts";
import { DUELS } from "./duels.ts";
import type { Duel, Library } from "./duels.ts";
import { loopOf, race } from "./race.ts";
import type { Runner } from "./race.ts";
import { drawInputs, isCharted, nameOfRow } from "./rows.ts";
import type { Result, Row } from "./rows.ts";

type App = Library & Record<string, unknown>;

/** The share of the inputs that a slow contestant gets. */
const SLOW_SHARE = 1 / 32;
/** A call with options has more code to compile, and the engine does that in the background. */
const DUEL_WARM_UP_ROUNDS = 60;

function expressionOf({ operation, shape }: Row, call: string): string {
  const result = `(${call.replaceAll("STRINGS", String(shape === "strings"))})`;
  if (operation === "is") return `+${result}`;
  return operation === "tryParse" && shape !== "strings" ? `${result} ?? 0` : `${result}?.length ?? 0`;
}

function runnerOf(contestant: Contestant, row: Row, app: App, samples: Sample[], inputs: Value[][]): Runner {
  const expression = expressionOf(row, contestant.calls[row.operation]!);
  return {
    loops: samples.map((sample) => {
      const object = app[sample.name] as Record<string, Value>;
      return loopOf(contestant.prepare(sample, object, app[`${sample.name}Helpers`]), expression);
    }),
    inputs: contestant.isSlow ? inputs.map((list) => list.slice(0, list.length * SLOW_SHARE)) : inputs,
  };
}

function measureRow(row: Row, app: App, samples: Sample[]): Result {
  const entrants = CONTESTANTS.filter(
    ({ calls, entersAll }) => calls[row.operation] && (entersAll || isCharted(row)),
  );
  const inputs = samples.map((sample) => drawInputs(sample, row.operation, row.spread));
  const runners = entrants.map((entrant) => runnerOf(entrant, row, app, samples, inputs));
  const times = race(runners, row.arrival);
  const sums = runners.map(({ loops }) => loops[0](inputs[0]));
  if (new Set(sums).size > 1) throw new Error(`The contestants disagree on ${nameOfRow(row)}.`);
  return { ...row, times: Object.fromEntries(entrants.map(({ name }, n) => [name, times[n]])) };
}

/** An app has enums of every kind, so the engine cannot specialise shared code to one. A row must not profit from that. */
function useEveryEnum(app: App, samples: Sample[]): void {
  for (const contestant of CONTESTANTS.filter(({ entersAll }) => entersAll)) {
    for (const sample of samples) {
      const subject = contestant.prepare(sample, app[sample.name] as never, app[`${sample.name}Helpers`]);
      const inputs = [...sample.entries, ...sample.misses].flat();
      const calls = Object.values(contestant.calls).join(", ");
      loopOf(subject, `(${calls.replaceAll("STRINGS", String(typeof inputs[1] === "string"))}, 0)`)(inputs);
    }
  }
}

export function measureRows(app: App, groups: Record<string, Sample[]>, rows: Row[]): Result[] {
  useEveryEnum(app, Object.values(groups).flat());
  return rows.map((row) => measureRow(row, app, groups[row.shape + row.size]));
}

function runnersOf(duel: Duel, app: App, samples: Sample[]): Runner[] {
  const inputs = samples.map(duel.inputs);
  const ours = samples.map((sample) => {
    const helpers = app[`${sample.name}Helpers`] as AnyHelpers;
    return loopOf(duel.subject?.(app, helpers, sample) ?? helpers, duel.ours);
  });
  const theirs = samples.map((sample) => {
    const map = new Map(duel.entries(sample));
    return loopOf(duel.byHand?.(map) ?? map, duel.theirs);
  });
  return [ours, theirs].map((loops) => ({ loops, inputs }));
}

/** Nanoseconds for each of `DUELS`: ours, and by hand. */
export function measureDuels(app: App, groups: Record<string, Sample[]>, ofRows: Sample[]): number[][] {
  useEveryEnum(app, ofRows);
  // Likewise, shared code has seen every kind of option before any is timed.
  const races = DUELS.map(([name, , duel]) => {
    const runners = runnersOf(duel, app, groups[duel.group]);
    const [ours, theirs] = runners.map(({ loops, inputs }) => loops.map((loop, i) => loop(inputs[i])).join());
    if (ours !== theirs) throw new Error(`The contestants disagree on ${name}.`);
    return runners;
  });
  return races.map((runners) => race(runners, "new", DUEL_WARM_UP_ROUNDS));
}
