import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SEEDED } from "../properties/arbitraries.ts";
import { execute } from "../support/execute.ts";
import { adapters } from "../support/hosts.ts";
import { require } from "../support/paths.ts";

const range = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** Values on each side of each threshold, and the specialised functions that they must get. */
const CASES = [
  ["one value", [0], "lookup is"],
  ["dense from 0", range(5, (i) => i), "lookup is"],
  ["dense from 1, out of order", [3, 1, 2], "base lookup is"],
  ["dense across 0", range(5, (i) => i - 2), "base lookup is"],
  ["dense from -0", [-0, 1], "lookup is"],
  ["dense and long", range(400, (i) => i), "lookup is"],
  ["dense up to the top of int32", [2 ** 31 - 2, 2 ** 31 - 1], "base lookup is"],
  ["dense past the top of int32", [2 ** 31 - 1, 2 ** 31], "is"],
  ["dense from the bottom of int32", [-(2 ** 31), 1 - 2 ** 31], "base lookup is"],
  ["dense past the bottom of int32", [-1 - 2 ** 31, -(2 ** 31)], "is"],
  ["16 slots for each value", [0, 31], "lookup is"],
  ["more slots than that", [0, 32], "is"],
  ["17 values with gaps", range(17, (i) => i * 3 + 1), "base lookup"],
  ["16 scattered values", range(16, (i) => i * 1000), "is"],
  ["17 scattered values", range(17, (i) => i * 1000), ""],
  ["fractions", [0.5, 1, 1.5], "is"],
  ["strings", range(5, (i) => `${i}`), ""],
  ["numbers and strings", [0, 1, "2"], ""],
  ["flags that are all single bits", [0, 1, 2, 3, 8], "is", "flags"],
  ["flags up to bit 30", [1, 2 ** 30], "is", "flags"],
  ["flags up to bit 31", [1, 2 ** 31], "", "flags"],
  ["flags with a negative bit 31", [1, -(2 ** 31)], "", "flags"],
  ["flags with a bit that is never alone", [1, 6], "", "flags"],
];

const trap = { valueOf: () => expect.unreachable(), toString: () => "object" };
const ODD_INPUTS = [
  -0,
  0,
  1,
  1.5,
  NaN,
  Infinity,
  "1",
  "",
  "length",
  1n,
  true,
  null,
  undefined,
  [1],
  trap,
  new Number(1),
  Symbol("1"),
];

function neighbours(value) {
  if (typeof value === "string")
    return [value, value.split("").join(""), `${value} `, value.slice(1), Number(value)];
  return [value, value - 1, value + 1, value + 0.5, -value, value + 2 ** 32, value - 2 ** 32, `${value}`];
}

describe.each(adapters)("$name", (host) => {
  test.each(CASES)("%s", async (_, values, shapes, flags = "") => {
    const members = values.map(
      (value, i) => `M${i} = ${Object.is(value, -0) ? "-0" : JSON.stringify(value)}`,
    );
    const { code } = await host.compile(
      `/** @enumHelpers labels=title ${flags} */ export enum E { ${members} }`,
    );
    const { EHelpers: specialised } = execute(code);
    const { base, lookup, is, ...plain } = specialised[Symbol.for("enumsmith")]();
    expect(
      Object.entries({ base, lookup, is })
        .flatMap(([key, value]) => (value ? key : []))
        .join(" "),
    ).toBe(shapes);

    const general = require("enumsmith/runtime")[flags ? "defineFlags" : "defineEnum"](plain);
    for (const input of [...ODD_INPUTS, ...values.flatMap(neighbours), ...range(40, (i) => i)]) {
      for (const name of ["is", "nameOf", "label", "member", "format", "tryParse"]) {
        expect(specialised[name](input)).toStrictEqual(general[name](input));
      }
      if (!flags) expect(general.is(input)).toBe(values.includes(input));
    }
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
