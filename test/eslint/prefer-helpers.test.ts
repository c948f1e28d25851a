// What the rule says about each form in the declaring file. same-behaviour.test.ts runs its fixes on a larger scale.

import { RuleTester } from "eslint";
import { describe, expect, test } from "vitest";
import { run } from "../support/execute.ts";
import { adapters } from "../support/hosts.ts";
import { plugin, tester } from "./support.ts";

const annotated = (declaration, options = "") => `/** @enumHelpers ${options} */\n${declaration}\n`;

const STRINGS = annotated('enum E { A = "a", B = "b" }');
const NUMBERS = annotated("enum E { A, B }");
const OBJECT = annotated("const E = { A: 1, B: 2 } as const;");
const FLAGS = annotated("const E = { A: 1, B: 2 } as const;", "flags");
const ARRAY = annotated('const E = ["a", "b"] as const;');
const UNION = annotated('type E = "a" | "b";');

const program = (declaration, expression) => `${declaration}export const f = (x: any) => ${expression};`;

const FIXED = [
  [STRINGS, "Object.values(E).includes(x)", "EHelpers.is(x)"],
  [STRINGS, "Object.values(E).includes(x as E)", "EHelpers.is(x)"],
  [STRINGS, "!(Object.values(E) as string[]).includes(x)", "!EHelpers.is(x)"],
  [STRINGS, "Object.values<string>(E).includes((0, x))", "EHelpers.is((0, x))"],
  [STRINGS, "Object.values(E).includes([x /* kept */][0])", "EHelpers.is([x /* kept */][0])"],
  [STRINGS, "typeof(Object.values(E) as string[]).includes(x)", "typeof EHelpers.is(x)"],
  [STRINGS, "Object.keys(E).includes(x)", "EHelpers.isName(x)"],
  [STRINGS, "Object.keys(E).length", "EHelpers.names.length"],
  [STRINGS, "Object.values(E).map((v, i) => v + i)", "EHelpers.values.map((v, i) => v + i)"],
  [STRINGS, "[...Object.values(E)].reverse()", "[...EHelpers.values].reverse()"],
  [STRINGS, "(Object.keys(E) as (keyof typeof E)[]).slice(1)", "EHelpers.names.slice(1)"],
  [NUMBERS, 'Object.values(E).filter((v) => typeof v === "number").join()', "EHelpers.values.join()"],
  [NUMBERS, 'Object.values(E).filter((v) => typeof v == "number").includes(x)', "EHelpers.is(x)"],
  [NUMBERS, "Object.keys(E).filter((k) => isNaN(Number(k))).join()", "EHelpers.names.join()"],
  [NUMBERS, "E[E.B]", "EHelpers.nameOf(E.B)"],
  [NUMBERS, "E[1]", "EHelpers.nameOf(1)"],
  [OBJECT, "Object.values(E).includes(x)", "EHelpers.is(x)"],
  [FLAGS, "Object.values(E).join()", "EHelpers.values.join()"],
  [ARRAY, "(E as readonly string[]).includes(x)", "EHelpers.is(x)"],
  [annotated("const E = Object.freeze({ A: 1 });", "name=Es"), "Object.values(E)[0]", "Es.values[0]"],
].map(([declaration, from, to]) => ({ code: program(declaration, from), output: program(declaration, to) }));

const IS = ["Object.values(E).includes(x)", ["EHelpers.is(x)"]];
const JOIN = ["Object.values(E).join()", ["EHelpers.values.join()"]];
const copies = (template) => ["", ".slice()"].map((end) => template.replace("%", `EHelpers.values${end}`));
const parses = (rest) => [`EHelpers.parse(${rest})`, `EHelpers.tryParse(${rest})`];

const SUGGESTED = [
  [/no reverse mappings/, NUMBERS, ...IS],
  [/no reverse mappings/, annotated('enum E { A = "a", B = A }'), ...IS],
  [/unions of flags/, FLAGS, ...IS],
  [/excluded members/, annotated('enum E { A = "a", /** @exclude */ B = "b" }'), ...IS],
  [/what the namespace adds/, `${STRINGS}namespace E { export const C = "c"; }\n`, ...IS],
  [/neither `as const` nor frozen/, annotated("const E = { A: 1 };"), ...IS],
  [/a shared value once/, annotated('enum E { A = "a", B = "a" }'), ...JOIN],
  [/integer keys first/, annotated('const E = { 2: "b", 1: "a" } as const;'), ...JOIN],
  [/a comment would be lost/, STRINGS, "Object.values(/* all */ E).join()", JOIN[1]],
  [/frozen and shared/, STRINGS, "Object.values(E)", copies("%")],
  [/frozen and shared/, STRINGS, "Object.values(E).map(x)", copies("%.map(x)")],
  [
    /frozen and shared/,
    STRINGS,
    "Object.values(E).map((v, i, all) => all)",
    copies("%.map((v, i, all) => all)"),
  ],
  [/frozen and shared/, STRINGS, "Object.values(E).sort()", ["EHelpers.values.slice().sort()"]],
  [/narrower type/, STRINGS, "Object.keys(E).indexOf(x)", ["EHelpers.names.indexOf(x)"]],
  [
    /order of declaration/,
    NUMBERS,
    'Object.values(E).filter((v) => typeof v === "string").join()',
    ["EHelpers.names.join()"],
  ],
  [/inherited keys/, STRINGS, "!(x in E)", ["!EHelpers.isName(x)"]],
  [/only values/, NUMBERS, "x in E", ["EHelpers.is(x)", "EHelpers.isName(x)"]],
  [/only values/, NUMBERS, "E[x]", ["EHelpers.nameOf(x)", "EHelpers.byName[x]"]],
  [/only values/, annotated("enum E { A }", "only=is"), "x in E", ["EHelpers.is(x)"]],
  [/inherited keys/, STRINGS, "E[x]", ["EHelpers.byName[x]"]],
  [/check the name/, NUMBERS, "E[x as keyof typeof E]", parses('x, { by: "name" }')],
  [/first name/, annotated("enum E { A = 1, B = 1 }"), "E[E.A]", ["EHelpers.nameOf(E.A)"]],
  [/check the value/, STRINGS, "x as E", parses("x")],
  [/check the value/, STRINGS, "<E>x", parses("x")],
  [/check the value/, STRINGS, "x as E | undefined", ["EHelpers.tryParse(x)"]],
  [
    /check the value/,
    annotated("const enum E { A = 'x' }", "text=kebab"),
    "x as E",
    parses("x, { by: 'value' }"),
  ],
  [/check the value/, NUMBERS, "x as unknown as E", parses('x, { by: "value" }')],
  [/check the value/, UNION, "x as E", parses("x")],
  [/check the value/, ARRAY, "x as (typeof E)[number]", parses("x")],
  [/check the value/, `${ARRAY}type One = (typeof E)[number];\n`, "x as One", parses("x")],
  [/before they are defined/, annotated("const E = { A: 1 } as const, other = 1;"), ...IS],
  [/before they are defined/, annotated('enum E { A = "a" }', "standalone"), ...IS],
].map(([message, declaration, from, choices]) => ({
  code: program(declaration, from),
  errors: [
    {
      message,
      suggestions: choices.map((to) => ({ messageId: "replace", output: program(declaration, to) })),
    },
  ],
}));

const LEFT_ALONE = [
  program('enum E { A = "a" }\n', "Object.values(E).includes(x)"),
  program(annotated('enum E { A = "a" }', "only=label"), "Object.values(E).includes(x)"),
  program(annotated('enum E { A = "a" }', "text=nonsense"), "Object.values(E).includes(x)"),
  program(`${STRINGS}const Object = { values: (_: unknown) => [] };\n`, "Object.values(E)"),
  program(STRINGS, "(Object: any) => Object.keys(E)"),
  program(STRINGS, "(E: any) => [Object.keys(E), x in E, E[x]]"),
  program(STRINGS, '[E["A"], E[`A`], E.A as E, "a" as E, x as E[], x as E.A, x as E | number]'),
  program(STRINGS, "[Object.entries(E), Object.values(E.A), E.A in x, x[E.A], E.A[0], E.A.includes(x)]"),
  program(STRINGS, "[[E.A].includes(x as E), EHelpers.parse(x) as E, ((x as E) = E.A)]"),
  program(OBJECT, "[(E[x] = 1), E[x]++, delete E[x], ([E[x]] = x), ({ a: E[x] } = x), E[x]()]"),
  program(NUMBERS, "x as E"),
  program(STRINGS, 'Object.values(E).filter((v) => typeof v === "string")'),
  program(ARRAY, "[E[x], x in E, Object.values(E), E.includes(x, 1), E.includes(...x)]"),
  annotated("const E = { A: 1 } as const, count = Object.keys(E).length;"),
  annotated("enum E { A, B = E[0].length }"),
].map((code) => ({ code, filename: "file.ts" }));

tester.run("prefer-helpers", plugin.rules["prefer-helpers"], {
  valid: LEFT_ALONE,
  invalid: [
    ...FIXED.map((example) => ({ ...example, errors: [{ messageId: "same" }] })),
    ...SUGGESTED,
    {
      code: program(STRINGS, "(EHelpers: unknown) => Object.values(E).includes(x)"),
      errors: [
        {
          message: "E has helpers. Use EHelpers.is(…), once no inner declaration hides that name.",
          line: 3,
          column: 53,
          endColumn: 81,
        },
      ],
    },
  ].map((example) => ({ ...example, filename: "file.ts" })),
});

const script = (expression) =>
  `${annotated("const E = Object.freeze({ A: 1 });")}console.log(${expression});`;

new RuleTester().run("prefer-helpers with ESLint's own parser", plugin.rules["prefer-helpers"], {
  valid: [],
  invalid: ["module", "commonjs", "script"].map((sourceType) => ({
    code: script("Object.values(E).includes(1)"),
    output: script("EHelpers.is(1)"),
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
