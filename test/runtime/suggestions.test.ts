import fc from "fast-check";
import { expect, test } from "vitest";
import { SEEDED } from "../properties/arbitraries.ts";
import { require } from "../support/paths.ts";

const { helpersFor } = require("enumsmith");

/** Levenshtein's distance, by its definition. */
function distance(a, b) {
  if (!a || !b) return a.length + b.length;
  const [restOfA, restOfB] = [a.slice(1), b.slice(1)];
  if (a[0] === b[0]) return distance(restOfA, restOfB);
  return 1 + Math.min(distance(restOfA, b), distance(a, restOfB), distance(restOfA, restOfB));
}

const word = fc.string({ unit: fc.constantFrom("a", "b", "c"), maxLength: 6 });

test("a failed parse suggests the first of the nearest texts, if it is near for the input's length", () => {
  const cases = fc.sample(fc.tuple(fc.uniqueArray(word, { minLength: 1, maxLength: 4 }), word), {
    ...SEEDED,
    numRuns: SEEDED.numRuns * 10,
  });
  const suggested = new Set();
  for (const [texts, input] of cases.filter(([texts, input]) => !texts.includes(input))) {
    const distances = texts.map((text) => distance(text, input));
    const least = Math.min(...distances);
    const isNear = least < Math.min(input.length, 2 + input.length / 4);
    const suggestion = isNear ? texts[distances.indexOf(least)] : undefined;
    expect(() => helpersFor(texts).parse(input)).toThrow(expect.objectContaining({ input, suggestion }));
    suggested.add(isNear);
  }
  expect(suggested).toEqual(new Set([true, false]));
});
