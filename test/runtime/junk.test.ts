// docs/helpers.md states an answer for any value in any position.

import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { SEEDED } from "../properties/arbitraries.ts";
import { run } from "../support/execute.ts";
import { adapters } from "../support/hosts.ts";
import { ODD_INPUTS, UNREADABLE } from "./inputs.ts";

const SOURCE = `
/** @enumHelpers */ export enum Dense { /** @meta code=x */ Read = 1, Admin }
/** @enumHelpers */ export enum Scattered { /** @meta code=x */ Read = 1, Admin = 5000 }
/** @enumHelpers */ export enum Strings { /** @meta code=x */ Read = "r", Admin = "a" }
/** @enumHelpers */ export enum Mixed { /** @meta code=x */ Read = 1, Admin = "a" }
/** @enumHelpers */ export enum Loaded { /** @meta code=x */ Read = Number("1"), Admin = 2 }
/** @enumHelpers ignoreCase */ export enum Caseless { /** @meta code=x */ Read = 1, Admin }
/** @enumHelpers flags */ export enum Mask { /** @meta code=x */ Read = 1, Admin = 2 }
/** @enumHelpers flags */ export enum Wide { /** @meta code=x */ Read = 1, Admin = 2 ** 40 }
`;
const FLAGS = ["Mask", "Wide"];
const NAMES = ["Dense", "Scattered", "Strings", "Mixed", "Loaded", "Caseless", ...FLAGS];
const FORMS = ["text", "name", "label", "value", "code"];

/** A seeded stream of any values, after those that are known to be awkward. */
const ANYTHING = [
  ...ODD_INPUTS,
  ...["Admin", "text,name", "[object Object]", "constructor", 0.5, -(2 ** 31) - 1, [["text"]], [undefined]],
  ...fc.sample(
    fc.anything({
      withBigInt: true,
      withBoxedValues: true,
      withNullPrototype: true,
      withTypedArray: true,
      withMap: true,
    }),
    SEEDED,
  ),
];
const isReadable = (value) => !UNREADABLE.includes(value);
const isBits = (value) => Number.isSafeInteger(value) && value >= -(2 ** 31);

function converted(value) {
  try {
    return String(value);
  } catch {
    return typeof value;
  }
}

/** The name of the error, or else the result. */
function outcome(call, ...parameters) {
  try {
    return call(...parameters);
  } catch (error) {
    return error.name;
  }
}

describe.each(adapters)("$name", (host) => {
  let exports;
  beforeAll(async () => {
    exports = await run(host, SOURCE);
  });

  describe.each(NAMES)("%s", (name) => {
    test("anything that is not a member gets no for an answer", () => {
      const H = exports[`${name}Helpers`];
      const known = [...H.values, ...H.names, "x", ...(FLAGS.includes(name) ? [0, "0", H.all] : [])];
      for (const input of ANYTHING.filter((input) => !known.includes(input))) {
        const answers = [H.is, H.isName, H.nameOf, H.label, H.member, H.format, H.tryParse, H.parse];
        expect(answers.map((call) => outcome(call, input))).toEqual([
          ...[false, false, undefined, undefined, undefined, converted(input), undefined],
          "EnumParseError",
        ]);
        // By value, a set of bits is written in the sign that the enum declares.
        const forms = FORMS.filter((by) => by !== "value" || !FLAGS.includes(name) || !isBits(input));
        expect(forms.map((by) => H.format(input, { by }))).toEqual(forms.map(() => converted(input)));
        if (!H.values.some((value) => `${value}` === input))
          expect(H.tryParse(input, { by: FORMS, ignoreCase: true })).toBe(undefined);
      }
    });

    test("options that are not options count as none", () => {
      const H = exports[`${name}Helpers`];
      const [read] = H.values;
      expect(H.names.map(H.parse)).toEqual(H.values);
      for (const options of ANYTHING.filter(isReadable)) {
        expect([H.parse("Read", options), H.tryParse("x", options), H.format(read, options)]).toEqual([
          read,
          undefined,
          H.members[0].text,
        ]);
      }
      for (const options of [...UNREADABLE, { by: UNREADABLE[0] }])
        expect(H.tryParse("Read", options)).toBe(undefined);
    });

    test("a `by` that is no form matches nothing, and leaves later calls right", () => {
      const H = exports[`${name}Helpers`];
      const [read] = H.values;
      for (const by of ANYTHING.filter(isReadable)) {
        for (const input of ["Read", "READ", "[object Object]"]) {
          const expected = by || input !== "Read" ? undefined : read;
          expect(H.tryParse(input, { by, ignoreCase: !!by })).toBe(expected);
          expect(outcome(H.parse, input, { by, ignoreCase: !!by })).toBe(expected ?? "EnumParseError");
        }
        expect(H.format(read, { by })).toBe(by ? undefined : H.members[0].text);
      }
      expect(H.parse("READ", { ignoreCase: true })).toBe(read);
      expect(H.parse("Read", { by: ["text", "name"] })).toBe(read);
      expect(H.parse("x", { by: [Symbol(), Object.create(null), "code"] })).toBe(read);
    });

    test("only `ignoreCase: true` ignores case", () => {
      const H = exports[`${name}Helpers`];
      for (const ignoreCase of ANYTHING) {
        const ignores = ignoreCase === true || (ignoreCase == null && name === "Caseless");
        expect(H.tryParse("READ", { ignoreCase })).toBe(ignores ? H.values[0] : undefined);
      }
    });
  });

  test.each(FLAGS)("no operation of %s takes junk for no flags", (name) => {
    const H = exports[`${name}Helpers`];
    for (const junk of ANYTHING.filter((value) => !isBits(value))) {
      for (const pair of [0, H.all].flatMap((bits) => [
        [bits, junk],
        [junk, bits],
      ])) {
        const outcomes = [H.has, H.hasAny, H.add, H.remove, H.toggle].map((call) => outcome(call, ...pair));
        expect(outcomes).toEqual([false, false, "TypeError", "TypeError", "TypeError"]);
      }
      expect(outcome(H.split, junk)).toBe("TypeError");
    }
    expect(() => H.remove(1, undefined)).toThrow(
      `enumsmith(invalid-argument): In ${name}, undefined is not a set of bits.`,
    );
  });
});
