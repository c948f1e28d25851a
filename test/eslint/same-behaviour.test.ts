// Every kind of declaration with every form of use: whatever `eslint --fix` changes has to run and type-check as before.

import { inspect } from "node:util";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { run } from "../support/execute.ts";
import { adapters, babel } from "../support/hosts.ts";
import { root } from "../support/paths.ts";
import { typeErrors } from "../support/type-errors.ts";
import { fix } from "./support.ts";

/** The options, the declaration, and how many of the uses are fixed. */
const DECLARATIONS = {
  strings: ["", 'enum E { A = "a", B = "b", toString = "A" }', 10],
  "standalone strings": ["standalone", 'enum E { A = "a", B = "b" }', 10],
  "only some helpers": ["only=is,values", 'enum E { A = "a", B = "b" }', 6],
  "shared strings": ["", 'enum E { /** @deprecated */ A = "a", B = "a" }', 7],
  "folded strings": ["", "enum E { A = `${PREFIX}a`, B = PREFIX }", 0],
  "an excluded member": ["", 'enum E { A = "a", /** @exclude */ B = "b" }', 0],
  "a merged namespace": ["", 'enum E { A = "a", B = "b" }\nnamespace E { export function f() {} }', 0],
  numbers: ["", "enum E { A = 2, B = 1, C = -1, D = 0.5 }", 5],
  "shared numbers": ["", "enum E { A = 1, B = 1 }", 2],
  "a name like a number": ["", 'enum E { A, B, "1e3" }', 4],
  "computed numbers": ["", "enum E { A = 1, B = PREFIX.length }", 0],
  "mixed values": ["text=name", 'enum E { A = 1, B = "b" }', 2],
  flags: ["flags", "enum E { A = 1, B = 2 }", 2],
  "an object": ["", 'const E = { A: "a", B: 1 } as const;', 10],
  "an object with -0": ["", "const E = { A: -0, B: 1 } as const;", 10],
  "an object of flags": ["flags", "const E = { A: 1, B: 2 } as const;", 8],
  "integer keys": ["", 'const E = { A: "a", B: "b", 1: "c" } as const;', 4],
  "a spread": ["", 'const E = { B: "b", ...BASE, A: "c" } as const;', 10],
  "values read at load": ["", 'const E = Object.freeze({ A: "a", B: String("a") });', 7],
};

const USES = [
  "Object.values(E).includes(x)",
  "(Object.values(E) as unknown[]).includes(x)",
  "Object.values(E).includes(Object.values(E)[0])",
  "Object.keys(E).includes(x)",
  "Object.values(E).length",
  "Object.keys(E).length === 0",
  "Object.values(E).map((value, i) => [value, i])",
  "Object.keys(E).join()",
  "[...Object.values(E)].reverse()",
  "Object.values(E).reverse()",
  "Object.values(E).push(x)",
  "(Object.values(E).length = 0)",
  "Object.values(E).map((_, __, all) => all.pop())",
  "Object.values(E).map(shorten)",
  "Object.values(E).reduce((_, __, ___, all) => all.pop(), x)",
  "Object.isFrozen(Object.values(E))",
  "Object.keys(E).indexOf(String(x))",
  'Object.keys(E).filter((key) => key).concat("more")',
  "(Object.keys(E) as Array<keyof typeof E>).slice(1)",
  'Object.values(E).filter((value) => typeof value === "number").map((value) => value)',
  'Object.values(E).filter((value) => typeof value === "number").includes(x)',
  'Object.values(E).filter((value) => typeof value === "string").join()',
  "Object.keys(E).filter((key) => isNaN(+key)).join()",
  "x in E",
  "(E as any)[x]",
  "(E as any)[E.A]",
  "(E as any)[1]",
];

const INPUTS = [
  "a",
  "b",
  "c",
  "A",
  "B",
  "f",
  "p",
  "toString",
  "__proto__",
  "1",
  0,
  -0,
  1,
  2,
  3,
  NaN,
  null,
  ["A"],
];

const programs = Object.entries(DECLARATIONS).map(([name, [options, declaration, count]]) => {
  const source = [
    'const PREFIX = "p";',
    'const BASE = { A: "a", Z: "z" } as const;',
    "const shorten = (_: unknown, __: number, all: unknown[]) => all.pop();",
    `/** @enumHelpers ${options} */`,
    declaration,
    "export const uses = [",
    ...USES.map((use) => `  (x: any): unknown => ${use},`),
    "];",
  ].join("\n");
  const before = fix("/file.ts", source, { rules: { "enumsmith/prefer-helpers": "off" } }).output;
  return { name, count, before, after: fix("/file.ts", before).output };
});

async function resultsOf(host, source, settings) {
  const { uses } = await run(host, source, settings);
  return Object.fromEntries(uses.map((use, i) => [USES[i], INPUTS.map((input) => inspect(use(input)))]));
}

describe.each(programs)("$name", ({ count, before, after }) => {
  test(`has ${count} uses fixed`, () => {
    expect(USES.filter((use) => !after.includes(`=> ${use},`))).toHaveLength(count);
  });

  test.each(adapters)("gives the same results through $name", async (host) => {
    expect(await resultsOf(host, after)).toEqual(await resultsOf(host, before));
  });
});

test("a standalone line gives the same results without a plugin", async () => {
  const { before, after } = programs.find(({ name }) => name.startsWith("standalone"));
  expect(await resultsOf(babel, after, { plugin: false })).toEqual(await resultsOf(babel, before));
});

test("no fix brings a type error", () => {
  const path = (i, version) => `${root}/test/eslint/${version}-${i}.ts`;
  const files = programs.flatMap(({ before, after }, i) => [
    [path(i, "before"), before],
    [path(i, "after"), after],
  ]);
  const errors = typeErrors(Object.fromEntries(files), { module: ts.ModuleKind.NodeNext, types: [] });
  const lineOf = (error) => parseInt(error);
  const added = programs.flatMap(({ name }, i) =>
    errors[path(i, "after")]
      .filter((error) => !errors[path(i, "before")].map(lineOf).includes(lineOf(error)))
      .map((error) => `${name}, line ${error}`),
  );
  expect(errors[path(Object.keys(DECLARATIONS).indexOf("an object"), "after")]).toEqual([]);
  expect(added).toEqual([]);
});
