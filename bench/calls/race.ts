// Times loops against each other. This runs in Node and in Chromium, so it uses nothing of either.

import { times } from "../enums.ts";
import type { Value } from "../enums.ts";

const WARM_UP_ROUNDS = 12;
const ROUNDS = 25;

/**
 * How strings reach a call. The engine compares literals by address, and remembers the hash of a string that it has
 * looked up, so only a new one shows what validating a request costs.
 */
export type Arrival = "literals" | "reused" | "new";

export type Loop = (inputs: Value[]) => number;

export interface Runner {
  /** One for each enum. */
  loops: Loop[];
  inputs: Value[][];
}

export function median(numbers: number[]): number {
  return [...numbers].sort((a, b) => a - b)[numbers.length >> 1];
}

let loops = 0;

/** A loop with a call site of its own, as in an app, that adds up `expression` for each input `x`. */
export function loopOf(subject: unknown, expression: string): Loop {
  // The engine would share one compiled function, and its feedback, between identical sources.
  const body = `return (inputs) => { // ${loops++}
    let sum = 0;
    for (let i = 0; i < inputs.length; i++) { const x = inputs[i]; sum += (${expression}); }
    return sum;
  };`;
  return new Function("S", body)(subject) as Loop;
}

/** A property's key is the engine's one copy of that text, as a literal is. */
function asLiteral(input: Value): Value {
  return typeof input === "string" ? Object.keys({ [input]: 0 })[0] : input;
}

/** Each runner has its own strings, since a lookup changes them. */
function supplier(inputs: Value[][], arrival: Arrival): () => Value[][] {
  const json = JSON.stringify(inputs);
  const parse = (): Value[][] => JSON.parse(json) as Value[][];
  if (arrival === "new") return parse;
  const literals = new Map([...new Set(inputs.flat())].map((input) => [input, asLiteral(input)]));
  const kept =
    arrival === "reused" ? parse() : inputs.map((list) => list.map((input) => literals.get(input)!));
  return () => kept;
}

/**
 * Nanoseconds for each call, by runner. They take short turns, and each is timed relative to the first in the same
 * round, so that a slow spell of the machine favours none.
 */
export function race(runners: Runner[], arrival: Arrival, warmUp = WARM_UP_ROUNDS): number[] {
  const suppliers = runners.map(({ inputs }) => supplier(inputs, arrival));
  const rounds = times(warmUp + ROUNDS, () =>
    runners.map(({ loops }, n) => {
      const inputs = suppliers[n]();
      const start = performance.now();
      loops.forEach((loop, i) => loop(inputs[i]));
      return ((performance.now() - start) * 1e6) / (inputs.length * inputs[0].length);
    }),
  ).slice(warmUp);
  const first = median(rounds.map(([time]) => time));
  return runners.map((_, n) => first * median(rounds.map((round) => round[n] / round[0])));
}
