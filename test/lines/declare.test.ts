import { format } from "prettier";
import { expect, test } from "vitest";
import { ENUM, expectEdit, IMPORT, LINE, review, written } from "./support.ts";

const FLAGS = "/** @enumHelpers flags */\nenum F { A = 1 }";
const FLAGS_LINE = "declare const FHelpers: FlagsHelpers<typeof F>;";
const RICH = `/** @enumHelpers name=Units */
export enum Unit {
  /** @meta code="02" level=3 x-y=true */
  Lbs,
  /** @meta code="03" */
  Kgs,
  /** @exclude @meta other=1 */
  Hidden,
  /** @exclude */
  AlsoHidden,
}
`;

const CASES = {
  "adds the line and its import": [`${ENUM}\n`, `${IMPORT}\n\n${ENUM}\n${LINE}\n`],
  "writes meta data and excluded members": [
    RICH,
    `${IMPORT}\n\n${RICH}export declare const Units: EnumHelpers<Omit<typeof Unit, "Hidden" | "AlsoHidden">, { code: string; level?: number; "x-y"?: boolean }>;\n`,
  ],
  "keeps quotes, and leaves out semicolons": [
    `import a from 'a' // why\n\n${ENUM} // note\n`,
    `import a from 'a' // why\nimport type { EnumHelpers } from 'enumsmith'\n\n${ENUM} // note\n${LINE.slice(0, -1)}\n`,
  ],
  "keeps a byte-order mark, CRLF and no final newline": [`${ENUM}`, `${IMPORT}\n\n${ENUM}\n${LINE}`].map(
    (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
  ),
  "stays below a directive": [
    `"use client";\n\n${ENUM}\n`,
    `"use client";\n\n${IMPORT}\n\n${ENUM}\n${LINE}\n`,
  ],
  "stays below a shebang and header comments": [
    `#!/usr/bin/env node\n// A header.\n\n// @ts-nocheck\n// About E.\n${ENUM}\n`,
    `#!/usr/bin/env node\n// A header.\n\n// @ts-nocheck\n\n${IMPORT}\n// About E.\n${ENUM}\n${LINE}\n`,
  ],
  "joins a type import": [
    `${IMPORT}\n${ENUM}\n${LINE}\n${FLAGS}\n`,
    `import type { EnumHelpers, FlagsHelpers } from "enumsmith";\n${ENUM}\n${LINE}\n${FLAGS}\n${FLAGS_LINE}\n`,
  ],
  "joins a value import": [
    `import { match /* why */, options, } from "enumsmith";\n${ENUM}\n`,
    `import { match /* why */, options, type EnumHelpers, } from "enumsmith";\n${ENUM}\n${LINE}\n`,
  ],
  "uses the file's own name for the type": `import type { EnumHelpers as H } from "enumsmith";\n${ENUM}\ndeclare const EHelpers: H<typeof E>;\n`,
  "swaps the type, and keeps the line's comment and export": [
    `${IMPORT}\n${FLAGS}\n/** Mine. */\nexport declare const FHelpers: EnumHelpers<typeof F>;\n`,
    `import type { FlagsHelpers } from "enumsmith";\n${FLAGS}\n/** Mine. */\nexport ${FLAGS_LINE}\n`,
  ],
  "keeps an import that something else uses": [
    `${IMPORT}\n${FLAGS}\ndeclare const FHelpers: EnumHelpers<typeof F>;\ntype T = EnumHelpers<{}>;\n`,
    `import type { EnumHelpers, FlagsHelpers } from "enumsmith";\n${FLAGS}\n${FLAGS_LINE}\ntype T = EnumHelpers<{}>;\n`,
  ],
  "renames a type that has the helpers' own name": [
    "/** @enumHelpers flags */\nexport enum Flags { A }\n",
    'import type { FlagsHelpers as FlagsHelpersType } from "enumsmith";\n\n/** @enumHelpers flags */\nexport enum Flags { A }\nexport declare const FlagsHelpers: FlagsHelpersType<typeof Flags>;\n',
  ],
  "does not export what a list exports": [
    `${ENUM}\nexport { EHelpers };\n`,
    `${IMPORT}\n\n${ENUM}\n${LINE.replace("export ", "")}\nexport { EHelpers };\n`,
  ],
  "breaks a shared line": [`${ENUM} use();\n`, `${IMPORT}\n\n${ENUM}\n${LINE}\n use();\n`],
  "removes a line that has lost its annotation": [
    `${IMPORT}\nexport enum E { A }\n${LINE}\n`,
    "export enum E { A }\n",
  ],
  "removes only its own name from an import": [
    `import { type EnumHelpers, match, type FlagsHelpers } from "enumsmith";\nenum E {}\n${LINE}\nenum F {}\n${FLAGS_LINE}\n`,
    'import { match } from "enumsmith";\nenum E {}\nenum F {}\n',
  ],
  "keeps a line that is about another file's enum": `${IMPORT}\nimport { E } from "./e";\n${LINE}\n`,
  "keeps a line whose annotation is misspelled": `${IMPORT}\n// @enumHelpers\nenum E { A }\n${LINE}\n`,
  "removes a line beside a warning that is about something else": [
    `/** @enumHelpers */\nexport enum F { A = 0, B, C = 1 }\nexport declare const FHelpers: EnumHelpers<typeof F>;\n${IMPORT}\nenum E { A }\n${LINE}\n`,
    `/** @enumHelpers */\nexport enum F { A = 0, B, C = 1 }\nexport declare const FHelpers: EnumHelpers<typeof F>;\n${IMPORT}\nenum E { A }\n`,
  ],
  "goes after the semicolon of an enum": [`${ENUM}; // note\n`, `${IMPORT}\n\n${ENUM}; // note\n${LINE}\n`],
  "leaves the next annotation with its enum": [
    `${ENUM} ${FLAGS}\n`,
    `import type { EnumHelpers, FlagsHelpers } from "enumsmith";\n\n${ENUM}\n${LINE}\n ${FLAGS}\n${FLAGS_LINE}\n`,
  ],
  "leaves a semicolon that guards the next line there": [
    "/** @enumHelpers */\nexport const O = { A: 1 } // note\n;[1].map(f)\n",
    `${IMPORT.slice(0, -1)}\n\n/** @enumHelpers */\nexport const O = { A: 1 } // note\nexport declare const OHelpers: EnumHelpers<typeof O>\n;[1].map(f)\n`,
  ],
  "ends a line that the next one would continue": [
    `${IMPORT.slice(0, -1)}\n${ENUM}\n[1].map(f)\n`,
    `${IMPORT.slice(0, -1)}\n${ENUM}\n${LINE}\n[1].map(f)\n`,
  ],
  "keeps apart the statements around a removed line": [
    `${IMPORT}\nenum E { A }\nf()\n${LINE}\n[1].map(f)\n`,
    "enum E { A }\nf()\n;\n[1].map(f)\n",
  ],
  "gives a line its import back": [`${ENUM}\n${LINE}\n`, `${IMPORT}\n\n${ENUM}\n${LINE}\n`],
  "imports after the packages": [
    `import a from "a";\nimport z from "@z/z";\n\nimport b from "@/b";\nimport "c/c.css";\n${ENUM}\n`,
    `import a from "a";\nimport z from "@z/z";\n${IMPORT}\n\nimport b from "@/b";\nimport "c/c.css";\n${ENUM}\n${LINE}\n`,
  ],
  "imports before the project's files and their comments": [
    `// Copyright\n// @ts-expect-error\nimport b from "../b";\n${ENUM}\n`,
    `// Copyright\n${IMPORT}\n// @ts-expect-error\nimport b from "../b";\n${ENUM}\n${LINE}\n`,
  ],
  "keeps Prettier's pragma first": [
    `/** @format */\n${ENUM}\n`,
    `/** @format */\n\n${IMPORT}\n${ENUM}\n${LINE}\n`,
  ],
  "removes an orphaned line of the newer types": [
    'import type { UnionHelpers } from "enumsmith";\n\ntype T = "a";\ndeclare const H: Pick<UnionHelpers<T> & { readonly defaultValue: T }, "is">;\n',
    'type T = "a";\n',
  ],
  "keeps a line about another file's union":
    'import type { UnionHelpers } from "enumsmith";\nimport type { T } from "./t";\ndeclare const H: UnionHelpers<T>;\n',
  "writes nothing in JavaScript": [
    ...Array(2).fill("/** @enumHelpers */\nexport const O = { A: 1 };\n"),
    "a.js",
  ],
  "writes nothing in a declaration file": [
    ...Array(2).fill(`${IMPORT}\ndeclare enum E { A }\n${LINE}\n`),
    "a.d.ts",
  ],
};

test.each(Object.entries(CASES))("%s", (_, given) => expectEdit(given));

const TYPES = [
  [
    'const T = { /** @exclude */ 1: "a", /** @exclude */ "2": "b" };',
    "",
    'EnumHelpers<Omit<typeof T, "1" | 1 | "2">>',
  ],
  ['type T = "a" | "b";', "", "UnionHelpers<T>"],
  ['const T = ["a", "b"] as const;', "", "UnionHelpers<(typeof T)[number]>"],
  ['type T = "a" | /** @exclude */ "1" | /** @exclude */ -2;', "", 'UnionHelpers<Exclude<T, "1" | -2>>'],
  [
    "const T = [/** @meta n=1 */ 1, /** @exclude */ 2] as const;",
    "",
    "UnionHelpers<Exclude<(typeof T)[number], 2>, { n: number }>",
  ],
  ["enum T { /** @default */ A }", "", "EnumHelpers<typeof T> & { readonly defaultValue: T }"],
  [
    "const T = { /** @default */ A: 1 };",
    "",
    "EnumHelpers<typeof T> & { readonly defaultValue: string | number }",
  ],
  ["enum T { /** @default */ A }", "only=is,values", 'Pick<EnumHelpers<typeof T>, "is" | "values">'],
  [
    "enum T { /** @default */ A }",
    "only=defaultValue",
    'Pick<EnumHelpers<typeof T> & { readonly defaultValue: T }, "defaultValue">',
  ],
  [
    "enum T { A }\nnamespace T { export const MAX = 5, all = [T.A]; export function f() {} }",
    "",
    'EnumHelpers<Omit<typeof T, "MAX">>',
  ],
  [
    'const T = { ...Base, /** @meta n=1 */ A: 1 } as const;\nimport { Base } from "./base";',
    "",
    "EnumHelpers<typeof T, { n?: number }>",
  ],
];

test.each(TYPES)("%s with the options %j is %s", async (declaration, options, type) => {
  const text = written(`/** @enumHelpers ${options} */\n${declaration}\nexport {};\n`);
  expect(text).toContain(`\ndeclare const THelpers: ${type};\n`);
  const reformatted = await format(text, {
    parser: "typescript",
    printWidth: 20,
    singleQuote: true,
    semi: false,
  });
  expect(review(reformatted).edits).toEqual([]);
});

const withLine = (members, type, options = "") =>
  `${IMPORT}\n/** @enumHelpers ${options} */\nenum E { ${members} }\ndeclare const EHelpers: ${type};\n`;

test("a line that does not mention the default is true, and is made more precise", () => {
  const text = withLine("/** @default */ A", "EnumHelpers<typeof E>");
  expect(review(text).findings).toEqual([]);
  expect(written(text)).toContain("EnumHelpers<typeof E> & { readonly defaultValue: E };");
});

test("a merged variable of unknown type is omitted, but a line that keeps it passes", () => {
  const text = `${withLine("A", "EnumHelpers<typeof E>")}namespace E { export const parse = memoize(f); }`;
  expect(review(text).findings).toEqual([]);
  expect(written(text)).toContain('EnumHelpers<Omit<typeof E, "parse">>;');
});

test.each([
  withLine("A, /** @exclude */ B, /** @exclude */ C", "(EnumHelpers<Omit<typeof E, | `C` | 'B'>>)"),
  withLine("/** @meta b=1 a=true */ A", "EnumHelpers<typeof E, { readonly 'a': boolean, b: number }>"),
  `${withLine("A", "EnumHelpers<typeof E>")}namespace E { export const parse = () => E.A, all = Object.values(E); }`,
])("%j is up to date", (text) => {
  expect(review(text)).toMatchObject({ findings: [], edits: [] });
});

test.each([
  withLine("A", "EnumHelpers<typeof E> & { readonly defaultValue: E }"),
  withLine("A", "EnumHelpers<typeof E>", "only=is"),
  withLine("A", 'Pick<EnumHelpers<typeof E>, "is" | "parse">', "only=is"),
  withLine("A", "EnumHelpers<typeof E>", "flags"),
  withLine("A, /** @exclude */ B", "EnumHelpers<typeof E>"),
  withLine("/** @meta a=1 */ A, B", "EnumHelpers<typeof E, { a: number }>"),
  withLine("/** @meta a=1 */ A", "EnumHelpers<typeof E>"),
  ...["= -5", "= E.A", "= Object.keys(E).length", ": string = f()", ": E = f()"].map(
    (rest) => `${withLine("A", "EnumHelpers<typeof E>")}namespace E { export const X ${rest}; }`,
  ),
])("%j is stale", (text) => {
  expect(review(text).findings.map(({ problem }) => problem.detail)).toEqual([
    expect.stringContaining("does not match its annotation"),
  ]);
  expect(written(text)).not.toBe(text);
});

test("a finding marks the name that it is about", () => {
  const text = `${IMPORT}\ndeclare const Gone: EnumHelpers<typeof G>;\n${ENUM}\n${FLAGS}\ndeclare const FHelpers: 1;`;
  const shown = review(text).findings.map(({ problem, range }) => [
    text.slice(range.start, range.end),
    problem.detail,
  ]);
  expect(shown).toEqual([
    ["Gone", expect.stringContaining("No annotation generates")],
    ["E", expect.stringContaining("No line declares")],
    ["FHelpers", expect.stringContaining("does not match its annotation")],
  ]);
});
