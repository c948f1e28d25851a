import { describe, expect, test } from "vitest";
import { execute } from "./support/execute.ts";
import { adapters } from "./support/hosts.ts";
import { require } from "./support/paths.ts";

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
  ["16 strings", range(16, (i) => `${i}`), "is"],
  ["17 strings", range(17, (i) => `${i}`), ""],
  ["a string of 64 characters", ["x".repeat(64), ""], "is"],
  ["a string of 65 characters", ["x".repeat(65), ""], ""],
  ["numbers and strings", [0, 1, "2"], "is"],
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
