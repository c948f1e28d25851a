import { expect, test } from "vitest";
import { parseAndPlan } from "../../shared/host/parse.ts";

const OBJECT = "/** @enumHelpers */ const O = { A: 1 };";
/** A parser that misses the regular expression takes its backtick for the start of a template. */
const ANNOTATED = "\n;if (a) /`/.test(a);\n" + OBJECT;

test.each(
  [
    ["a.ts", "@a().b export class A { @b m(@c x) {} @d! p; }"],
    ["a.ts", "export @a class A { @b [key]() {} @c accessor x = 1; constructor(@d private y) {} }"],
    ["a.ts", "const f = <T>(x: T) => <T>x; export { missing }; let a; let a; import type A = B.C;"],
    ["a.mts", "using a = f(); await using b = g(); for await (const c of d) {}"],
    ["a.tsx", "const f = <T,>(x: T) => <p a='`'>it's /*</p>;"],
    ["a.js", "const p = <p>it's /*</p>;"],
    ["a.js", 'import a from "a" with { type: "json" }; import b from "b" assert { type: "json" };'],
    [
      "a.js",
      'import source a from "a"; import defer * as b from "b"; import.source("a"); import.defer("b");',
    ],
    ["a.cjs", "if (a) return; new.target;"],
    ["a.js", "with (a) { var await = 010, yield, let, static = '\\01'; delete a; } <!-- it's old"],
    ["a.js", "var await = 1; await++; function f(a, a) { label: function g() {} }"],
    ["a.js", "await a;"],
    ["a.js", "\ufeff#!/usr/bin/env node"],
    ["a.js", "'use `strict';"],
    ["a.js", `a = 1${" + 1".repeat(2e4)};`],
    ["a.ts", `export function f() { if (a) {}${" else if (a) {}".repeat(1e4)} }`],
    ["a.js", `a = ${"[".repeat(3000)}${"]".repeat(3000)};`],
  ].map(([fileName, code]) => ({ fileName, code })),
)("parses $fileName: $code", ({ fileName, code }) => {
  const { plan } = parseAndPlan(fileName, code + ANNOTATED, {});
  expect(plan.diagnostics).toEqual([]);
  expect(plan.models.map(({ name }) => name)).toEqual(["O"]);
});

test("takes the caller's word for the language and the module system", () => {
  const text = `let a: 1; ${OBJECT}`;
  expect(parseAndPlan("a.js", text, {}).plan.diagnostics[0].problem.message).toContain("syntax-error");
  expect(parseAndPlan("a.js", text, {}, { language: "ts" }).plan).toMatchObject({
    diagnostics: [],
    usesRequire: false,
  });
  expect(parseAndPlan("a.ts", text, {}, { isCommonJs: true }).plan.usesRequire).toBe(true);
});

test("marks where parsing failed, but only in a file with an annotation", () => {
  expect(parseAndPlan("a.ts", `const = 1; ${OBJECT}`, {}).plan.diagnostics).toMatchObject([
    { range: { start: 6 } },
  ]);
  expect(parseAndPlan("a.ts", 'const = "@enumHelpers";', {}).plan.diagnostics).toEqual([]);
});
