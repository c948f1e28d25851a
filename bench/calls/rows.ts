// What is measured: each row is one operation, on one kind of enum, with one kind of input.
// A row runs several enums, each from a call site of its own. `tryParse` of a numeric enum gets names.

import { below, pick, sampleEnum, sourceOf, times } from "../enums.ts";
import type { Sample, Shape, Value } from "../enums.ts";
import { OPERATIONS, textOf } from "./contestants.ts";
import type { Operation } from "./contestants.ts";
import type { Arrival } from "./race.ts";

export const SIZES = [4, 14, 100];
const ARRIVALS: Arrival[] = ["literals", "reused", "new"];
const SHAPES: Shape[] = ["strings", "consecutive", "scattered"];
const ENUMS = 8;
const INPUTS = 4096;

/** When skewed, one member is 80% of the inputs. */
export type Spread = "uniform" | "skewed";

export interface Row {
  operation: Operation;
  shape: Shape;
  size: number;
  arrival: Arrival;
  spread: Spread;
}

export interface Result extends Row {
  /** Nanoseconds for each call, by contestant. */
  times: Record<string, number>;
}

export const ROWS: Row[] = SHAPES.flatMap((shape) =>
  OPERATIONS.flatMap((operation) => {
    const takesStrings = shape === "strings" || operation === "tryParse";
    return SIZES.flatMap((size) =>
      (takesStrings ? ARRIVALS : ARRIVALS.slice(0, 1)).flatMap((arrival) =>
        (["uniform", "skewed"] as const).map((spread) => ({ operation, shape, size, arrival, spread })),
      ),
    );
  }),
);

export function nameOfRow({ operation, shape, size, arrival, spread }: Row): string {
  return `${operation} ${shape} ${size} ${arrival} ${spread}`;
}

/** The rows of the chart, which every peer enters. */
export function isCharted({ operation, shape, size, arrival, spread }: Row): boolean {
  const isString =
    shape === "strings" && arrival === "new" && ["is", "nameOf", "tryParse"].includes(operation);
  return size === 14 && spread === "uniform" && (isString || (shape === "consecutive" && operation === "is"));
}

export function samplesOf(shape: Shape, size: number): Sample[] {
  return times(ENUMS, (i) => sampleEnum(`${shape}${size}n${i}`, shape, size));
}

/** The enums of all rows, by shape and size. */
export function sampleGroups(): Record<string, Sample[]> {
  return Object.fromEntries(
    SHAPES.flatMap((shape) => SIZES.map((size) => [shape + size, samplesOf(shape, size)])),
  );
}

export function annotated(samples: Sample[], options = ""): string {
  return samples.map((sample) => sourceOf(sample, options)).join("");
}

/** Shuffled, and a tenth are misses. */
export function drawInputs({ entries, misses }: Sample, operation: Operation, spread: Spread): Value[] {
  const favourite = pick(entries);
  return times(INPUTS, () => {
    const tenth = below(10);
    const entry = tenth === 0 ? pick(misses) : tenth > 1 && spread === "skewed" ? favourite : pick(entries);
    return operation === "tryParse" ? textOf(entry) : entry[1];
  });
}
