// Calls that only hand-written code has a counterpart for: flags, options, and strings that are seen only once.

import { drawInputs, ENUMS, INPUTS, received } from "./calls.ts";
import { loader } from "./compile.ts";
import { below, sampleEnum, sourceOf, times } from "./enums.ts";
import type { Sample, Value } from "./enums.ts";
import { loopOver, race } from "./measure.ts";
import { atLeast, atMost, bytesAtMost } from "./report.ts";
import type { Target } from "./report.ts";

type Work = () => number;

function load(shape: "dense" | "sparse" | "string" | "flags"): { sample: Sample; helpers: unknown }[] {
  const samples = times(ENUMS, (i) => sampleEnum(`E${i}`, shape, 16));
  const app = loader(samples.map((sample) => sourceOf(sample, shape === "flags" ? "flags" : "")).join(""))();
  return samples.map((sample) => ({ sample, helpers: app[`${sample.name}Helpers`] }));
}

function all(loops: Work[]): Work {
  return () => loops.reduce((sum, loop) => sum + loop(), 0);
}

async function ratio(first: Work[], second: Work[]): Promise<number[]> {
  const [a, b] = await race([all(first), all(second)]);
  return [a / b];
}

export async function flagTargets(): Promise<Target[]> {
  const enums = load("flags");
  const over = (draw: () => number, expression: string): Work[] =>
    enums.map(({ helpers }) => loopOver(times(INPUTS, draw), helpers, expression));
  const any = (): number => below(2 ** 16);
  const usual = times(64, any);
  const format = "S.format(x).length";
  return [
    atMost(
      "time of flags `has`, to `(v & f) === f`",
      1.5,
      await ratio(over(any, "+S.has(x, 12)"), over(any, "+((x & 12) === 12)")),
    ),
    atLeast(
      "flags `format` of a value seen before, over a new one",
      5,
      await ratio(
        over(any, format),
        over(() => usual[below(64)], format),
      ),
    ),
  ];
}

export async function optionTargets(): Promise<Target[]> {
  const enums = load("dense");
  const against = async (
    what: string,
    operation: "format" | "tryParse" | "ignoreCase",
    ours: string,
    theirs: string,
  ): Promise<Target> => {
    const inputs = enums.map(({ sample }) => drawInputs(sample, operation));
    const mapOf = ({ entries }: Sample): Map<Value, Value> =>
      new Map(
        entries.map(([name, value]) =>
          operation === "format"
            ? [value, name]
            : [operation === "tryParse" ? name : name.toLowerCase(), value],
        ),
      );
    const helpersLoops = enums.map(({ helpers }, i) => loopOver(received(inputs[i]), helpers, ours));
    const mapLoops = enums.map(({ sample }, i) => loopOver(received(inputs[i]), mapOf(sample), theirs));
    return atMost(`time of \`${what}\`, to a \`Map\``, 1.1, await ratio(helpersLoops, mapLoops));
  };
  return [
    await against(
      "format(v, { by })",
      "format",
      'S.format(x, { by: "label" }).length',
      "(S.get(x) ?? String(x)).length",
    ),
    await against("tryParse(x, { by })", "tryParse", 'S.tryParse(x, { by: "label" }) ?? 0', "S.get(x) ?? 0"),
    await against(
      "tryParse(x, { ignoreCase })",
      "ignoreCase",
      "S.tryParse(x, { ignoreCase: true }) ?? 0",
      "S.get(x.toLowerCase()) ?? 0",
    ),
  ];
}

/** The engine remembers where it found a string, so the first lookup of each costs more than the other rows show. */
export function firstSightTarget(): Target {
  const enums = load("dense");
  const inputs = enums.map(({ sample }) => drawInputs(sample, "tryParse"));
  const slots = inputs.map(received);
  const works = [
    all(enums.map(({ helpers }, i) => loopOver(slots[i], helpers, "S.tryParse(x) ?? 0"))),
    all(enums.map(({ sample }, i) => loopOver(slots[i], new Map(sample.entries), "S.get(x) ?? 0"))),
  ];
  const best = [Infinity, Infinity];
  for (let round = 0; round < 80; round++) {
    inputs.forEach((list, i) => Object.assign(slots[i], received(list)));
    const start = performance.now();
    works[round % 2]();
    best[round % 2] = Math.min(best[round % 2], performance.now() - start);
  }
  return atMost("time of `tryParse` of a string never seen before, to a `Map`", 1.1, [best[0] / best[1]]);
}

/** The least growth of the heap over a warm loop, for each call. `format` of a non-member has to make a string. */
export function allocationTarget(): Target {
  const growth = (loop: Work): number => {
    const samples = times(300, () => {
      const before = process.memoryUsage().heapUsed;
      loop();
      return process.memoryUsage().heapUsed - before;
    });
    return Math.min(...samples.filter((bytes) => bytes >= 0));
  };
  const idle = growth(() => 0);
  const bytes = (["dense", "sparse", "string"] as const).flatMap((shape) => {
    const [{ sample, helpers }] = load(shape);
    return (["is", "nameOf", "label", "format", "tryParse"] as const).map((operation) => {
      const inputs = drawInputs(
        operation === "format" ? { ...sample, misses: sample.entries } : sample,
        operation,
      );
      return (growth(loopOver(received(inputs), helpers, `S.${operation}(x) ? 1 : 0`)) - idle) / INPUTS;
    });
  });
  return bytesAtMost("allocation in `is`, `nameOf`, `label`, `format`, `tryParse`", 0, Math.max(...bytes));
}
