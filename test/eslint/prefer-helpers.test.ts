// What the rule says about each form in the declaring file. test/sweeps/advice.test.ts runs its advice on a larger scale.

import { RuleTester } from "eslint";
import { describe, expect, test } from "vitest";
import { run } from "../support/execute.ts";
import { adapters } from "../support/hosts.ts";
import { plugin, tester } from "./support.ts";

const annotated = (declaration, options = "") => `/** @enumHelpers ${options} */\n${declaration}\n`;

const STRINGS = annotated('enum E { A = "a", B = "b" }');
const NUMBERS = annotated("enum E { A, B }");
const MIXED = annotated('enum E { A = 1, B = "b" }');
const OBJECT = annotated("const E = { A: 1, B: 2 } as const;");
const CODES = annotated('const E = { 1: "b", 2: "a" } as const;');
const FLAGS = annotated("const E = { A: 1, B: 2 } as const;", "flags");
const ARRAY = annotated('const E = ["a", "b"] as const;');
const UNION = annotated('type E = "a" | "b";');

const program = (declaration, expression) =>
  `${declaration}export const f = (x: any): unknown => ${expression};`;

const IS = ["Object.values(E).includes(x)", "EHelpers.is(x)"];
const JOIN = ["Object.keys(E).join()", "EHelpers.names.join()"];

const FIXED = [
  [STRINGS, ...IS],
  [STRINGS, "Object.values(E).includes(x as E)", "EHelpers.is(x)"],
  [STRINGS, "!(Object.values(E) as string[]).includes(x)", "!EHelpers.is(x)"],
  [STRINGS, "Object.values<string>(E).includes((0, x))", "EHelpers.is((0, x))"],
  [STRINGS, "Object.values(E).includes([x /* kept */][0])", "EHelpers.is([x /* kept */][0])"],
  [STRINGS, "typeof(Object.values(E) as string[]).includes(x)", "typeof EHelpers.is(x)"],
  [STRINGS, "Object.values(E).indexOf(x) === -1", "!EHelpers.is(x)"],
  [STRINGS, "Object.values(E).some((v) => x === v)", "EHelpers.is(x)"],
  [STRINGS, "Object.keys(E).includes(x)", "EHelpers.isName(x)"],
  [STRINGS, "Object.keys(E).length", "EHelpers.names.length"],
  [STRINGS, "(Object.keys(E) as (keyof typeof E)[]).join()", "EHelpers.names.join()"],
  [NUMBERS, 'Object.values(E).filter((v) => typeof v === "number").join()', "EHelpers.values.join()"],
  [NUMBERS, 'Object.values(E).filter((v) => typeof v == "number").includes(x)', "EHelpers.is(x)"],
  [NUMBERS, 'Object.values(E).filter((v) => typeof v === "string").join()', "EHelpers.names.join()"],
  [NUMBERS, "Object.keys(E).filter((k) => isNaN(Number(k))).join()", "EHelpers.names.join()"],
  [OBJECT, ...IS],
  [FLAGS, ...JOIN],
  [ARRAY, "(E as readonly string[]).includes(x)", "EHelpers.is(x)"],
  [`${ARRAY}type One = (typeof E)[number];\n`, "E.includes(x as One)", "EHelpers.is(x as One)"],
  [annotated("const E = { A: 1 } as const, other = 1;"), ...IS],
  [annotated("const E = Object.freeze({ A: 1 });", "name=Es"), "Object.keys(E).length", "Es.names.length"],
].map(([declaration, from, to]) => ({ code: program(declaration, from), output: program(declaration, to) }));

const parses = (rest) => [`EHelpers.tryParse(${rest})`, `EHelpers.parse(${rest})`];
const listed = (end, copy = "") => [`Object.keys(E)${end}`, `EHelpers.names${copy}${end}`];
const CAST = /A cast to E checks nothing.* undefined for bad input\.$/;

/** The message, the declaration, the code, and each suggestion. */
const SUGGESTED = [
  [/no reverse mappings/, NUMBERS, ...IS],
  [/no reverse mappings/, annotated('enum E { A = "a", B = A }'), ...IS],
  [/combinations of flags/, FLAGS, ...IS],
  [/excluded members/, annotated('enum E { A = "a", /** @exclude */ B = "b" }'), ...IS],
  [/what the namespace adds/, `${STRINGS}namespace E { export const C = "c"; }\n`, ...IS],
  [/do not follow changes/, annotated("const E = { A: 1 };"), ...IS],
  [/narrows the type of x/, STRINGS, "Object.values(E).includes(x) && (x as E)", "EHelpers.is(x) && x"],
  [
    /each member once/,
    annotated("enum E { A = 1, B = 1 }"),
    'Object.values(E).filter((v) => typeof v === "number").join()',
    "EHelpers.values.join()",
  ],
  [/integer keys first/, annotated('const E = { 2: "b", 1: "a" } as const;'), ...JOIN],
  [/a comment would be lost/, STRINGS, "Object.keys(/* all */ E).join()", JOIN[1]],
  [/narrower type/, STRINGS, ...listed(".indexOf(x)")],
  [/narrower type/, STRINGS, ...listed(".map((v, i) => v + i)")],
  [/narrower type/, STRINGS, ...listed("", ".slice()")],
  [/narrower type/, STRINGS, ...listed(".map(x)", ".slice()")],
  [/narrower type/, STRINGS, ...listed(".map((v, i, all) => all)", ".slice()")],
  [/narrower type/, STRINGS, ...listed(".sort()", ".slice()")],
  [/narrower type/, STRINGS, "[...(Object.keys(E))as string[]]", "[...EHelpers.names as string[]]"],
  [/inherited keys/, STRINGS, "!(x in E)", "!EHelpers.isName(x)"],
  [/inherited keys/, CODES, "x in E", "EHelpers.isName(String(x))"],
  [
    /inherited keys/,
    NUMBERS,
    "x in E",
    'EHelpers.tryParse(x, { by: ["value", "name"] }) !== undefined',
    "EHelpers.is(x)",
    "EHelpers.isName(x)",
  ],
  [/only numbers/, NUMBERS, "(n: number) => n in E", "(n: number) => EHelpers.is(n)"],
  [/only values/, NUMBERS, "E[x]", "EHelpers.nameOf(x)", "EHelpers.byName[x]"],
  [/inherited keys/, STRINGS, "E[x as keyof typeof E]", ...parses('x, { by: "name" }')],
  [/no reverse mappings/, NUMBERS, "E[x as keyof typeof E]", ...parses('x, { by: "name" }')],
  [/union of the names/, NUMBERS, "E[E.B]", "EHelpers.nameOf(E.B)"],
  [/union of the names/, NUMBERS, "E[1]", "EHelpers.nameOf(1)"],
  [/first name/, annotated("enum E { A = 1, B = 1 }"), "E[E.A]", "EHelpers.nameOf(E.A)"],
  [CAST, STRINGS, "x as E", ...parses("x")],
  [CAST, STRINGS, "<E>x", ...parses("x")],
  [CAST, STRINGS, "x as E | undefined", "EHelpers.tryParse(x)"],
  [CAST, STRINGS, "x as E | null", "EHelpers.tryParse(x) ?? null"],
  [CAST, STRINGS, "(x ?? E.A) as E", "EHelpers.tryParse(x) ?? E.A"],
  [CAST, STRINGS, '(x ?? "a") as E', '(EHelpers.tryParse(x) ?? "a") as E'],
  [CAST, annotated("const enum E { A = 'x' }", "text=kebab"), "x as E", ...parses("x, { by: 'value' }")],
  [CAST, NUMBERS, "x as unknown as E", ...parses('x, { by: "value" }')],
  [CAST, UNION, "x as E", ...parses("x")],
  [CAST, ARRAY, "x as (typeof E)[number]", ...parses("x")],
  [CAST, `${ARRAY}export type One = (typeof E)[number];\n`, "x as One", ...parses("x")],
  [/One is then unused/, `${ARRAY}type One = (typeof E)[number];\n`, "x as One", ...parses("x")],
  [/an excluded member/, annotated('enum E { A = "a", /** @exclude */ B = "b" }'), "x as E", ...parses("x")],
].map(([message, declaration, from, ...choices]) => ({
  code: program(declaration, from),
  errors: [
    {
      message,
      suggestions: choices.map((to) => ({
        messageId: to.includes(".parse(") ? "replaceOrThrow" : "replace",
        output: program(declaration, to),
      })),
    },
  ],
}));

const LEFT_ALONE = [
  program('enum E { A = "a" }\n', IS[0]),
  program(annotated('enum E { A = "a" }', "only=label"), IS[0]),
  program(annotated("enum E { A }", "only=is"), "x in E"),
  program(annotated('enum E { A = "a" }', "text=nonsense"), IS[0]),
  program(`${STRINGS}const Object = { keys: (_: unknown) => [] };\n`, "Object.keys(E)"),
  program(STRINGS, "(Object: any) => Object.keys(E)"),
  program(STRINGS, "(E: any) => [Object.keys(E), x in E, E[x]]"),
  program(STRINGS, '[E["A"], E[`A`], E[x], E.A as E, "a" as E, x as E[], x as E.A, x as E | number]'),
  program(STRINGS, "[Object.entries(E), Object.values(E.A), E.A in x, x[E.A], E.A[0], E.A.includes(x)]"),
  program(STRINGS, "[[E.A].includes(x as E), EHelpers.parse(x) as E, ((x as E) = E.A)]"),
  program(STRINGS, "(isTab(x) ? (x as E) : undefined)"),
  program(STRINGS, "x.map((k) => k).length + EHelpers.names.map((k) => `${E[k as keyof typeof E]}`)"),
  program(STRINGS, "E[x as keyof typeof E].length"),
  program(OBJECT, "[(E[x] = 1), E[x]++, delete E[x], ([E[x]] = x), ({ a: E[x] } = x), E[x]()]"),
  program(NUMBERS, "x as E"),
  program(STRINGS, 'Object.values(E).filter((v) => typeof v === "string")'),
  program(ARRAY, "[E[x], x in E, Object.values(E), E.includes(x, 1), E.includes(...x)]"),
  annotated("const E = { A: 1 } as const, count = Object.keys(E).length;"),
  annotated("enum E { A, B = E[0].length }"),
].map((code) => ({ code, filename: "file.ts" }));

const LATE =
  "E has helpers. You can use EHelpers.tryParse(…) once EHelpers is defined before this code can run.";
const GET = "function get(x: string) { return x as E | undefined; }\n";

/** A message, and no edit. */
const REPORTED = [
  [
    program(STRINGS, `(EHelpers: unknown) => ${IS[0]}`),
    "E has helpers. You can use EHelpers.is(…) once no inner declaration hides EHelpers.",
  ],
  [`const first = get("a");\n${STRINGS}${GET}`, LATE],
  [`const first = outer();\n${UNION}${GET}function outer() { return get("a"); }`, LATE],
  [
    `${annotated("const E = { A: 1 } as const, n = count();")}function count() { return ${JOIN[0]}; }`,
    /once EHelpers is defined/,
  ],
  [program(STRINGS, "(x as E).length"), /^A cast to E checks nothing\. Test the value with EHelpers\.is/],
].map(([code, message]) => ({ code, errors: [{ message }] }));

/** A function that returns a guard would become one. */
const RETURNING = [
  ["const f = (x: any) => %;", "const f = (x: any): boolean => %;"],
  ["const all = list.filter(x => %);", "const all = list.filter((x): boolean => %);"],
  ["function f(x: string /* ) */,) { return %; }", "function f(x: string /* ) */,): boolean { return %; }"],
  ["const f = (x?: string) => x && %;"],
  ["const f: Test = (x) => %;"],
  ["const any = list.some((x) => %);"],
  ["const f = (x: string, on: boolean) => on && %;"],
  ["const f = (x: string) => [%];"],
  ["const f = async (x: string) => %;"],
].map(([from, to = from]) => ({
  code: STRINGS + from.replace("%", IS[0]),
  output: STRINGS + to.replace("%", IS[1]),
}));

tester.run("prefer-helpers", plugin.rules["prefer-helpers"], {
  valid: LEFT_ALONE,
  invalid: [
    ...[...FIXED, ...RETURNING].map((example) => ({ ...example, errors: [{ messageId: "same" }] })),
    ...SUGGESTED,
    ...REPORTED,
    {
      code: `${STRINGS}const f = (x: any) => isShort(x) && Object.values(E).includes(x as E);`,
      output: `${STRINGS}const f = (x: any) => isShort(x) && EHelpers.is(x as E);`,
      errors: [{ messageId: "same", line: 3, column: 37, endColumn: 70 }],
    },
    {
      code: program(MIXED, "(s: string) => EHelpers.is(s) && [s as E]"),
      errors: [
        {
          message: /Remove the cast\. Note that its type may be narrower/,
          suggestions: [
            { messageId: "dropCast", output: program(MIXED, "(s: string) => EHelpers.is(s) && [s]") },
          ],
        },
      ],
    },
    {
      code: `${NUMBERS}start()\nx in E && stop()`,
      errors: [
        {
          messageId: "different",
          suggestions: [
            ';(EHelpers.tryParse(x, { by: ["value", "name"] }) !== undefined)',
            IS[1],
            "EHelpers.isName(x)",
          ].map((to) => ({ messageId: "replace", output: `${NUMBERS}start()\n${to} && stop()` })),
        },
      ],
    },
  ].map((example) => ({ ...example, filename: "file.ts" })),
});

const script = (expression) => `${annotated("const E = Object.freeze({ A: 1 });")}use((x) => ${expression});`;

new RuleTester().run("prefer-helpers with ESLint's own parser", plugin.rules["prefer-helpers"], {
  valid: [],
  invalid: ["module", "commonjs", "script"].map((sourceType) => ({
    code: script(IS[0]),
    output: script(IS[1]),
    filename: "file.js",
    languageOptions: { sourceType },
    errors: [{ messageId: "same" }],
  })),
});

describe.each(adapters)("through $name", (host) => {
  const INPUTS = ["a", "A", "toString", "1", "", 0, 1, 3, undefined];
  const resultsOf = async (source) => INPUTS.map((await run(host, source)).f);

  test("each fix leaves the results as they were", async () => {
    for (const { code, output } of FIXED)
      expect(await resultsOf(output), output).toEqual(await resultsOf(code));
  });
});
