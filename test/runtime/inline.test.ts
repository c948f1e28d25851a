import { transformSync } from "esbuild";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SEEDED } from "../properties/arbitraries.ts";
import { execute, run } from "../support/execute.ts";
import { adapters } from "../support/hosts.ts";
import { literal, nearMisses, ODD_INPUTS, range, valueLists } from "./inputs.ts";

const DATA = ["enumName", "names", "values", "count", "byName", "defaultValue"];
const FUNCTIONS = ["is", "isName", "nameOf", "label"];
const ONLY = `only=${[...DATA, ...FUNCTIONS]}`;

const numbered = (values) => values.map((value, i) => `M${i} = ${literal(value)}`);

/** The members of each enum. */
const ENUMS = [
  ...fc.sample(valueLists, { ...SEEDED, numRuns: SEEDED.numRuns / 3 }).map(numbered),
  numbered(range(20, (i) => 5 - i)),
  numbered([...range(17, (i) => i * 2), "__proto__", "constructor", -0.5]),
  [...numbered(range(17, (i) => `v${i}`)), "__proto__ = 1", "toString = 1e999"],
  ["/** @deprecated */ Old = 0", "Other = 7", "/** @default @label Fresh */ New = -0", "Late = 0"],
  ["/** @deprecated */ A = 'a'", "/** @deprecated */ B = 'a'", "/** @exclude */ C = 'c'", "__proto__ = 'p'"],
];

const sourceWith = (options) =>
  ENUMS.map(
    (members, n) =>
      `/** @enumHelpers labels=title text=name ${options} */ export enum E${n} {\n${members.join(",\n")}}\n`,
  ).join("");

describe.each(adapters)("$name", (host) => {
  test("helpers without the runtime give what the runtime gives", async () => {
    const { code } = await host.compile(sourceWith(ONLY));
    expect(code).not.toContain("enumsmith/runtime");
    const [inline, full] = [execute(code), await run(host, sourceWith(""))];
    for (const name of ENUMS.map((_, n) => `E${n}Helpers`)) {
      const [H, expected] = [inline[name], full[name]];
      expect(Object.keys(H)).toEqual([...DATA, ...FUNCTIONS]);
      expect(DATA.map((key) => H[key])).toStrictEqual(DATA.map((key) => expected[key]));
      expect([Object.getPrototypeOf(H.byName), Object.keys(H.byName)]).toEqual([
        null,
        Object.keys(expected.byName),
      ]);
      expect([H, H.names, H.values, H.byName].every(Object.isFrozen)).toBe(true);
      const inputs = [...ODD_INPUTS, ...[...expected.values, ...expected.names].flatMap(nearMisses)];
      for (const key of FUNCTIONS)
        expect(
          inputs.filter((input) => H[key](input) !== expected[key](input)),
          `${name}.${key}`,
        ).toEqual([]);
    }
  });

  test("they work in a file that binds the names of globals and of their parameters", async () => {
    // Without `export`, for which the hosts write `Object.defineProperty` themselves.
    const H = await run(
      host,
      `const Object = 1, undefined = 2, v = 3, s = 4, n = 5, f = 6, _ = 7;
      /** @enumHelpers ${ONLY} */ enum E { ${numbered(range(17, (i) => `v${i}`))} }
      module.exports = EHelpers;`,
    );
    expect([H.is("v1"), H.is(3), H.nameOf("x"), H.byName.M2, H.defaultValue]).toEqual([
      true,
      false,
      undefined,
      "v2",
      undefined,
    ]);
  });

  test("a minifier drops them if they are not used", async () => {
    const { code } = await host.compile(`/** @enumHelpers ${ONLY} */ enum E { A = "a" }`, { module: "es6" });
    expect(code).toContain("freeze");
    expect(transformSync(code, { format: "esm", minify: true, treeShaking: true }).code).not.toContain(
      "freeze",
    );
  });

  test.each([
    ["a helper that needs it", "only=is,parse", "1"],
    ["flags", "flags only=is", "1"],
    ["a value that is read at load", "only=is", 'Number("1")'],
  ])("the runtime stays for %s", async (_, options, value) => {
    const { code } = await host.compile(`/** @enumHelpers ${options} */ export enum E { A = ${value} }`);
    expect(code).toContain("enumsmith/runtime");
    expect([1, 2].map(execute(code).EHelpers.is)).toEqual([true, false]);
  });
});
