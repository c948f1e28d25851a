import { loader } from "./compile.ts";
import { CONTESTANTS, OPERATIONS, textOf } from "./contestants.ts";
import type { Operation } from "./contestants.ts";
import { below, pick, sampleEnum, sourceOf, times } from "./enums.ts";
import type { Sample, Shape, Value } from "./enums.ts";
import { loopOver, race } from "./measure.ts";
import { atLeast, atMost, printTable } from "./report.ts";
import type { Target } from "./report.ts";

const SHAPES: Shape[] = ["dense", "sparse", "string"];
const SIZES = [5, 16, 60, 400];
export const ENUMS = 8;
export const INPUTS = 4096;
/** These search a list or copy the enum at each call, and would take minutes over all the inputs. */
const SLOW = ["enum-plus", "Object.values", "zod", "valibot"];

export interface Row {
  operation: Operation;
  shape: Shape;
  size: number;
  /** Nanoseconds for each call, by contestant. */
  times: Map<string, number>;
}

/** Shuffled, and a tenth are misses. */
export function drawInputs({ entries, misses }: Sample, operation: Operation): Value[] {
  return times(INPUTS, () => {
    const entry = pick(below(10) === 0 ? misses : entries);
    if (operation !== "ignoreCase") return operation === "tryParse" ? textOf(entry) : entry[1];
    return textOf(entry).replace(/./g, (letter) => (below(2) ? letter.toUpperCase() : letter.toLowerCase()));
  });
}

/** New strings, as an app gets them. The engine changes a string that it has looked up, so none is shared. */
export function received(inputs: Value[]): Value[] {
  const parsed = JSON.parse(JSON.stringify(inputs)) as Value[];
  const split = inputs.join().split(",");
  return parsed.map((input, i) => (typeof input === "string" && i % 2 ? split[i] : input));
}

function consume(operation: Operation, shape: Shape, call: string): string {
  const result = `(${call.replace("STRINGS", String(shape === "string"))})`;
  if (operation === "is") return `+${result}`;
  const isString = shape === "string" || !["tryParse", "ignoreCase"].includes(operation);
  return isString ? `${result}?.length ?? 0` : `${result} ?? 0`;
}

export async function measureCalls(filter: RegExp): Promise<Row[]> {
  const groups = SHAPES.flatMap((shape) =>
    SIZES.map((size) => ({
      shape,
      size,
      samples: times(ENUMS, (i) => sampleEnum(`E${shape}${size}n${i}`, shape, size)),
    })),
  );
  const sources = groups.flatMap(({ samples }) =>
    samples.flatMap((sample) => [
      sourceOf(sample, ""),
      sourceOf({ ...sample, name: `${sample.name}Folded` }, "ignoreCase"),
    ]),
  );
  const app = loader(sources.join(""))();
  const rows: Row[] = [];
  for (const operation of OPERATIONS) {
    for (const { shape, size, samples } of groups) {
      if (!filter.test(`calls ${operation} ${shape} ${size}`)) continue;
      const inputs = samples.map((sample) => drawInputs(sample, operation));
      const entrants = CONTESTANTS.filter(
        // A string member's text is its value, and no library has a function for that.
        ({ calls, isLibrary }) =>
          calls[operation] && !(isLibrary && operation === "format" && shape === "string"),
      );
      const counts = entrants.map(({ name }) => (SLOW.includes(name) ? INPUTS / 64 : INPUTS));
      const works = entrants.map((entrant, n) => {
        const loops = samples.map((sample, i) => {
          const helpers = app[`${sample.name}${operation === "ignoreCase" ? "Folded" : ""}Helpers`];
          const subject = entrant.prepare(sample, app[sample.name] as Record<string, Value>, helpers);
          return loopOver(
            received(inputs[i].slice(0, counts[n])),
            subject,
            consume(operation, shape, entrant.calls[operation]!),
          );
        });
        return () => loops.reduce((sum, loop) => sum + loop(), 0);
      });
      const answers = new Set(works.filter((_, n) => counts[n] === INPUTS).map((work) => work()));
      if (answers.size > 1) throw new Error(`The contestants disagree on ${operation}, ${shape}, ${size}.`);
      const best = await race(works);
      rows.push({
        operation,
        shape,
        size,
        times: new Map(entrants.map(({ name }, n) => [name, best[n] / counts[n] / ENUMS])),
      });
    }
  }
  return rows;
}

export function printCalls(rows: Row[]): void {
  const names = CONTESTANTS.map(({ name }) => name);
  const cells = rows.map(({ operation, shape, size, times }) => [
    `${operation}, ${shape}, ${size}`,
    ...names.map((name) => times.get(name)?.toFixed(times.get(name)! < 100 ? 1 : 0) ?? ""),
  ]);
  printTable("Nanoseconds for each call", [["", ...names], ...cells]);
}

export function callTargets(rows: Row[]): Target[] {
  const libraries = CONTESTANTS.filter(({ isLibrary }) => isLibrary).map(({ name }) => name);
  const speedups = (against: string[], keep: (row: Row) => boolean): number[] =>
    rows
      .filter(keep)
      .map(
        ({ times }) =>
          Math.min(...against.flatMap((name) => times.get(name) ?? [])) / times.get("enumsmith")!,
      );
  const only =
    (operation: Operation, shape?: Shape, largest = Infinity) =>
    (row: Row) =>
      row.operation === operation && row.shape === (shape ?? row.shape) && row.size <= largest;
  return [
    atLeast("`is`, dense, over the fastest library", 2.5, speedups(libraries, only("is", "dense"))),
    atLeast(
      "`is`, up to 16 strings, over the fastest library",
      2.5,
      speedups(libraries, only("is", "string", 16)),
    ),
    ...(["nameOf", "label", "format"] as const).map((operation) =>
      atLeast(
        `\`${operation}\`, dense, over the fastest library`,
        2,
        speedups(libraries, only(operation, "dense")),
      ),
    ),
    atLeast(
      "`tryParse`, numeric, over ts-enum-util",
      4,
      speedups(["ts-enum-util"], (row) => only("tryParse")(row) && row.shape !== "string"),
    ),
    atLeast(
      "`tryParse`, string, over ts-enum-util",
      4,
      speedups(["ts-enum-util"], only("tryParse", "string")),
    ),
    atLeast("`ignoreCase`, over `Map.get(x.toLowerCase())`", 1.5, speedups(["Map/Set"], only("ignoreCase"))),
    atMost(
      "time of any of these, to `Map`/`Set`",
      1.1,
      speedups(["Map/Set"], () => true).map((ratio) => 1 / ratio),
    ),
  ].filter(({ measured }) => !measured.includes("Infinity"));
}
