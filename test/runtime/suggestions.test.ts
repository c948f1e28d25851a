import fc from "fast-check";
import { expect, test } from "vitest";
import { SEEDED } from "../properties/arbitraries.ts";
import { require } from "../support/paths.ts";

const { helpersFor, standardSchema } = require("enumsmith");

/** Levenshtein's distance, from the whole table. */
function distance(a, b) {
  const table = [[...b.keys(), b.length]];
  a.forEach((letter, i) => {
    const [above, row] = [table[i], [i + 1]];
    b.forEach((other, j) => row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + (letter !== other))));
    table.push(row);
  });
  return table[a.length][b.length];
}

const letters = (text) => [...text.slice(0, 48).toLowerCase().toUpperCase()];

function suggestionFor(input, texts) {
  const typed = letters(input);
  const distances = texts.map((text) => distance(letters(text), typed));
  const least = Math.min(...distances);
  return least < Math.min(typed.length, 2 + typed.length / 4) ? texts[distances.indexOf(least)] : undefined;
}

// Few letters, so that texts are near each other. Some grow when their case is folded, and one is two code units.
const letter = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom("a", "b", "c") },
  fc.constantFrom("A", "s", "ß", "ﬃ", "😀"),
);
const short = fc.string({ unit: letter, maxLength: 7 });
const edit = fc.record({
  at: fc.nat(),
  removed: fc.nat(3),
  added: fc.string({ unit: letter, maxLength: 3 }),
});
const applyEdit = (text, { at, removed, added }) => {
  const place = at % (text.length + 1);
  return text.slice(0, place) + added + text.slice(place + removed);
};
/** Variants of one text, which may be longer than the part that is compared. */
const relatives = fc
  .tuple(
    fc.string({ unit: letter, maxLength: 60, size: "max" }),
    fc.array(fc.array(edit, { maxLength: 5 }), { minLength: 2, maxLength: 8 }),
  )
  .map(([text, variants]) => variants.map((edits) => edits.reduce(applyEdit, text)));

test("a failure suggests the first of the nearest texts, if it is near for the input's length", () => {
  const lists = fc.oneof(fc.array(short, { minLength: 2, maxLength: 8 }), relatives);
  const suggested = new Set();
  for (const [input, ...rest] of fc.sample(lists, { ...SEEDED, numRuns: SEEDED.numRuns * 20 })) {
    if (rest.includes(input)) continue;
    const helpers = helpersFor(rest);
    const suggestion = suggestionFor(input, helpers.values);
    const [{ message }] = standardSchema(helpers)["~standard"].validate(input).issues;
    expect(() => helpers.parse(input)).toThrow(expect.objectContaining({ input, suggestion, message }));
    suggested.add(suggestion !== undefined);
  }
  expect(suggested).toEqual(new Set([true, false]));
});
