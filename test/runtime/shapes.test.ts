import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SEEDED } from "../properties/arbitraries.ts";
import { execute } from "../support/execute.ts";
import { adapters } from "../support/hosts.ts";
import { require } from "../support/paths.ts";
import { literal, nearMisses, ODD_INPUTS, range } from "./inputs.ts";

/** Values on each side of each threshold, and the specialised functions that they must get. */
const CASES = [
  ["one value", [0], "lookup is"],
  ["dense from 0", range(5, (i) => i), "lookup is"],
  ["dense from 1, out of order", [3, 1, 2], "base lookup is"],
  ["dense across 0", range(5, (i) => i - 2), "base lookup is"],
  ["dense from -0", [-0, 1], "lookup is"],
  ["dense and long", range(400, (i) => i), "lookup is"],
  ["dense up to the top of int32", [2 ** 31 - 2, 2 ** 31 - 1], "base lookup is"],
  ["dense past the top of int32", [2 ** 31 - 1, 2 ** 31], "valueHash"],
  ["dense from the bottom of int32", [-(2 ** 31), 1 - 2 ** 31], "base lookup is"],
  ["dense past the bottom of int32", [-1 - 2 ** 31, -(2 ** 31)], "valueHash"],
  ["16 slots for each value", [0, 31], "lookup"],
  ["more slots than that", [0, 32], "valueHash"],
  ["17 values with gaps", range(17, (i) => i * 3 + 1), "base lookup"],
  ["17 scattered values", range(17, (i) => i * 1000), "valueHash"],
  ["128 scattered values", range(128, (i) => i * 1000), "valueHash"],
  ["129 scattered values", range(129, (i) => i * 1000), ""],
  ["fractions with one integer part", [0.5, 1, 1.5], ""],
  ["strings", range(5, (i) => `${i}`), "valueHash"],
  ["the empty string alone", [""], "valueHash"],
  ["strings that differ in length alone", ["", "a", "aa"], "valueHash"],
  ["strings that differ in the middle alone", ["x", "aaaa1aaaa", "aaaa2aaaa"], "valueHash"],
  [
    "strings that need five characters",
    range(6, (i) => "aaaaaa".replace(/a/g, (a, at) => (at === i ? "b" : a))),
    "valueHash",
  ],
  ["strings that need six", range(7, (i) => "aaaaaaa".replace(/a/g, (a, at) => (at === i ? "b" : a))), ""],
  ["numbers and strings", [0, 1, "2"], ""],
  ["flags that are all single bits", [0, 1, 2, 3, 8], "is", "flags"],
  ["flags up to bit 30", [1, 2 ** 30], "is", "flags"],
  ["flags up to bit 31", [1, 2 ** 31], "", "flags"],
  ["flags with a negative bit 31", [1, -(2 ** 31)], "", "flags"],
  ["flags with a bit that is never alone", [1, 6], "", "flags"],
];

describe.each(adapters)("$name", (host) => {
  test.each(CASES)("%s", async (_, values, shapes, flags = "") => {
    const members = values.map((value, i) => `M${i} = ${literal(value)}`);
    const { code } = await host.compile(
      `/** @enumHelpers labels=title ${flags} */ export enum E { ${members} }`,
    );
    const { EHelpers: specialised } = execute(code);
    const { base, lookup, valueHash, is, ...plain } = specialised[Symbol.for("enumsmith")]();
    expect(
      Object.entries({ base, lookup, valueHash, is })
        .flatMap(([key, value]) => (value ? key : []))
        .join(" "),
    ).toBe(shapes);

    const general = require("enumsmith/runtime")[flags ? "defineFlags" : "defineEnum"]({
      ...plain,
      textHash: undefined,
    });
    const inputs = [
      ...ODD_INPUTS,
      ...[...values, ...plain.names].flatMap(nearMisses),
      ...range(40, (i) => i),
    ];
    for (const name of ["is", "nameOf", "label", "format", "tryParse"]) {
      expect(
        inputs.filter((input) => !Object.is(specialised[name](input), general[name](input))),
        name,
      ).toEqual([]);
    }
    if (!flags) expect(inputs.filter((input) => general.is(input) !== values.includes(input))).toEqual([]);
  });
});

describe.each(adapters)("ignoreCase in $name", (host) => {
  const word = fc.string({ unit: fc.constantFrom(..."aAbBsSkK_1"), maxLength: 3 });
  const input = fc.string({ unit: fc.constantFrom(..."aAbBsSkK_1\x7f\x11ßſ\u212aé"), maxLength: 4 });

  async function expectSameAsGeneral(members, inputs) {
    const { code } = await host.compile(
      `/** @enumHelpers ignoreCase */ export enum E { ${members.join(",\n")} }`,
    );
    if (code === undefined) return false;
    expect(code).toContain("defineCaseless");
    const { EHelpers: specialised } = execute(code);
    const general = require("enumsmith/runtime").defineEnum(specialised[Symbol.for("enumsmith")]());
    for (const text of [...inputs, ...ODD_INPUTS]) {
      expect(specialised.tryParse(text)).toBe(general.tryParse(text));
      expect(specialised.tryParse(text, { ignoreCase: false })).toBe(
        general.tryParse(text, { ignoreCase: false }),
      );
    }
    return true;
  }

  test("agrees with the general parser on colliding spellings", async () => {
    const member = fc.tuple(
      word,
      fc.oneof(word, fc.constantFrom("ß", "é", 1, 2)),
      fc.constantFrom("alias", "text", "label"),
      word,
    );
    const members = fc.uniqueArray(member, { minLength: 1, maxLength: 5, selector: ([name]) => name });
    const inputs = fc.sample(input, { ...SEEDED, numRuns: 600 });
    let built = 0;
    for (const sample of fc.sample(members, SEEDED)) {
      const lines = sample.map(
        ([name, value, tag, text]) => `/** @${tag} "${text}" */ "_${name}" = ${JSON.stringify(value)}`,
      );
      const near = sample
        .flat()
        .flatMap((text) => [`${text}`, `_${text}`])
        .flatMap((text) => [text, text.toUpperCase(), text.toLowerCase()]);
      built += await expectSameAsGeneral(lines, [...inputs, ...near]);
    }
    expect(built).toBeGreaterThan(SEEDED.numRuns / 3);
  });

  test.each([16384, 16385])("agrees with it on spellings of %i characters in all", async (length) => {
    const name = "aB".repeat(length).slice(0, length);
    expect(await expectSameAsGeneral([name], [name, name.toUpperCase(), `${name}a`, name.slice(1)])).toBe(
      true,
    );
  });
});
