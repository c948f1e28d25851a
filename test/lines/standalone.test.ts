import { join } from "node:path";
import { format } from "prettier";
import { expect, test } from "vitest";
import { inProject } from "../cli/support.ts";
import { inFolder, root } from "../support/paths.ts";
import { typeErrors } from "../support/type-errors.ts";
import { ENUM, expectEdit, IMPORT, LINE, review, written } from "./support.ts";

const VALUE_IMPORT = 'import { helpersFor } from "enumsmith";';
const REQUIRE = 'const { helpersFor } = require("enumsmith");';
const ALONE = ENUM.replace("@enumHelpers", "@enumHelpers standalone");
const CALL = 'export const EHelpers = /* @__PURE__ */ helpersFor(E, { name: "E" });';
const OBJECT = "/** @enumHelpers standalone */\nconst E = { A: 1 };";
const LOCAL_CALL = CALL.replace("export ", "");
const BARE = "export enum E { A }";

const ORDER = `/** @enumHelpers standalone text=kebab */
export enum OrderStatus {
  /** @label Awaiting payment */
  Pending,
  InTransit,
}
`;

const CASES = {
  "adds the line and its import": [
    ORDER,
    `${VALUE_IMPORT}\n\n${ORDER}export const OrderStatusHelpers = /* @__PURE__ */ helpersFor(OrderStatus, {
  name: "OrderStatus",
  text: "kebab",
  members: { Pending: { label: "Awaiting payment" } },
});\n`,
  ],
  "gives each argument a line where the call's start is too wide": [
    ORDER.replace("OrderStatus", "InternationalOrderStatus"),
    `${VALUE_IMPORT}\n\n${ORDER.replace("OrderStatus", "InternationalOrderStatus")}export const InternationalOrderStatusHelpers = /* @__PURE__ */ helpersFor(
  InternationalOrderStatus,
  {
    name: "InternationalOrderStatus",
    text: "kebab",
    members: { Pending: { label: "Awaiting payment" } },
  },
);\n`,
  ],
  "keeps a line that an earlier release laid out": `${VALUE_IMPORT}\n/** @enumHelpers standalone */
enum InternationalOrderStatus { A }
const InternationalOrderStatusHelpers = /* @__PURE__ */ helpersFor(InternationalOrderStatus, {
  name: "InternationalOrderStatus",
});\n`,
  "switches to it": [`${IMPORT}\n\n${ALONE}\n${LINE}\n`, `${VALUE_IMPORT}\n\n${ALONE}\n${CALL}\n`],
  "switches back": [`${VALUE_IMPORT}\n\n${ENUM}\n${CALL}\n`, `${IMPORT}\n\n${ENUM}\n${LINE}\n`],
  "switches within a shared import": [
    `import { type EnumHelpers, match } from "enumsmith";\n${ALONE}\n${LINE}\n`,
    `import { match, helpersFor } from "enumsmith";\n${ALONE}\n${CALL}\n`,
  ],
  "keeps an import that other code calls": [
    `${VALUE_IMPORT}\n${ENUM}\n${CALL}\nhelpersFor({});\n`,
    `import { helpersFor, type EnumHelpers } from "enumsmith";\n${ENUM}\n${LINE}\nhelpersFor({});\n`,
  ],
  "moves a line that would run too early, with its comment": [
    `${IMPORT}\n/** Mine. */\n${LINE}\n${ALONE}\n`,
    `${VALUE_IMPORT}\n${ALONE}\n/** Mine. */\n${CALL}\n`,
  ],
  "moves a line that would run too late": [
    `${IMPORT}\n${ALONE}\nuse(EHelpers);\n${LINE}\n`,
    `${VALUE_IMPORT}\n${ALONE}\n${CALL}\nuse(EHelpers);\n`,
  ],
  "takes over a call that a person wrote": [
    `${VALUE_IMPORT}\n${ALONE}\nexport const EHelpers = helpersFor(E) as Mine;\n`,
    `${VALUE_IMPORT}\n${ALONE}\n${CALL}\n`,
  ],
  "keeps a line's type, and keeps it current": [
    `${VALUE_IMPORT}\n${OBJECT}\nconst EHelpers: Old = /* @__PURE__ */ helpersFor(E, { name: "E" });\n`,
    `import { helpersFor, type EnumHelpers } from "enumsmith";\n${OBJECT}\nconst EHelpers: EnumHelpers<typeof E> = /* @__PURE__ */ helpersFor(E, {\n  name: "E",\n});\n`,
  ],
  "renames the import where the name is taken": [
    `${ALONE}\nfunction helpersFor() {}\n`,
    `import { helpersFor as helpersFor2 } from "enumsmith";\n\n${ALONE}\n${CALL.replace("For", "For2")}\nfunction helpersFor() {}\n`,
  ],
  "gives a line its import back": [`${ALONE}\n${CALL}\n`, `${VALUE_IMPORT}\n\n${ALONE}\n${CALL}\n`],
  "writes JavaScript": [`${OBJECT}\n`, `${VALUE_IMPORT}\n\n${OBJECT}\n${LOCAL_CALL}\n`, "a.mjs"],
  "leaves JavaScript no line without the word": [
    `${REQUIRE}\n\n/** @enumHelpers */\nconst E = { A: 1 };\n${LOCAL_CALL}\n`,
    "/** @enumHelpers */\nconst E = { A: 1 };\n",
    "a.cjs",
  ],
  "writes CommonJS": [
    `"use strict";\nconst a = require("a").b;\nconst c = require("./c");\n${OBJECT}\n`,
    `"use strict";\nconst a = require("a").b;\n${REQUIRE}\nconst c = require("./c");\n${OBJECT}\n${LOCAL_CALL}\n`,
    "a.js",
  ],
  "moves a require that would run too late": [
    `${OBJECT}\nconst { match, helpersFor } = require("enumsmith");\n`,
    `${REQUIRE}\n\n${OBJECT}\n${LOCAL_CALL}\nconst { match } = require("enumsmith");\n`,
    "a.cjs",
  ],
  "types a require": [
    `${OBJECT}\nexport = EHelpers;\n`,
    `${REQUIRE.slice(0, -1)} as typeof import("enumsmith");\n\n${OBJECT}\n${LOCAL_CALL}\nexport = EHelpers;\n`,
    "a.cts",
  ],
  "imports in a .cts file that exports": [`${ALONE}\n`, `${VALUE_IMPORT}\n\n${ALONE}\n${CALL}\n`, "a.cts"],
  "removes a line that has lost its annotation": [`${VALUE_IMPORT}\n\n${BARE}\n${CALL}\n`, `${BARE}\n`],
  "removes a line that has lost its enum": [`${VALUE_IMPORT}\n\nf();\n${CALL}\n`, "f();\n"],
  "replaces the line of renamed helpers": [
    `${VALUE_IMPORT}\n${ALONE}\n${CALL.replace("EHelpers", "Old")}\n`,
    `${VALUE_IMPORT}\n${ALONE}\n${CALL}\n`,
  ],
  "keeps a call without the mark": `${VALUE_IMPORT}\n${BARE}\n${CALL.replace("/* @__PURE__ */ ", "")}\n`,
  "keeps a call without a name": `${VALUE_IMPORT}\n${BARE}\n${CALL.replace(', { name: "E" }', "")}\n`,
  "keeps a call on another file's enum": `${VALUE_IMPORT}\nimport { E } from "./e";\n${CALL}\n`,
  "keeps a call whose labels exist nowhere else": `${VALUE_IMPORT}\n${BARE}\n${CALL.replace('"E"', '"E", members: { A: { label: "a" } }')}\n`,
  "keeps a second call on an annotated enum": `${VALUE_IMPORT}\n${ALONE}\n${CALL}\n${CALL.replace("EHelpers", "More")}\n`,
};

test.each(Object.entries(CASES))("%s", (_, given) => expectEdit(given));

const DECLARATIONS = [
  ORDER,
  "/** @enumHelpers standalone */\nconst enum E { A }\n",
  '/** @enumHelpers standalone flags */\nexport const enum Permission { /** @meta level=1 x-y="it\'s" @alias a @alias b */ Read = 1, "may-write" = 2 }\n',
  '/** @enumHelpers standalone */\nexport type Tide = /** @label Low water */ "low" | "high" | -1 | 1e21 | 0;\n',
  '/** @enumHelpers standalone only=is,values name=SideHelpers */\nexport const SIDES = ["left", "right"] as const;\n',
];

test.each(DECLARATIONS)("a formatter's changes are not drift: %j", async (declaration) => {
  const text = written(declaration);
  for (const options of [
    { printWidth: 20, singleQuote: true, semi: false },
    { printWidth: 200, quoteProps: "consistent", objectWrap: "collapse" },
  ]) {
    expect(review(await format(text, { parser: "typescript", ...options })).edits).toEqual([]);
  }
});

test.each([
  ["Awaiting payment */", "Unpaid */"],
  ["text=kebab", "text=snake"],
  ["  InTransit,", "  /** @default */ InTransit,"],
  ["{ Pending: {", "{ [Pending]: {"],
  ["helpersFor(OrderStatus", "helpersFor(Other"],
])("changing %j to %j makes the line stale", (from, to) => {
  expect(review(written(ORDER).replace(from, to)).findings).toHaveLength(1);
});

test("reordering a union makes its line stale", () => {
  const text = written('/** @enumHelpers standalone */\ntype T = "a" | "b";\n');
  expect(review(text.replace('"a" | "b"', '"b" | "a"')).findings).toHaveLength(1);
});

test("a label typed into the line gets a warning and a note, which both point to the comments", () => {
  const text = written(ORDER).replace('"Awaiting payment"', '"Unpaid"');
  const hint = /OrderStatusHelpers is generated.*edit the comments.*not the line/i;
  expect(review(text).findings.map(({ problem }) => problem.detail)).toEqual([expect.stringMatching(hint)]);
  expect(review(ORDER).notes).toEqual([]);
  return inProject({ "a.ts": text }, ({ enumsmith }) => expect(enumsmith("types").stdout).toMatch(hint));
});

const ISOLATED = {
  "package.json": "{}",
  "tsconfig.json": "{}",
  "base.json": '{ "compilerOptions": { "isolatedDeclarations": true, "declaration": true } }',
  "tsconfig.build.json": '{ "extends": "./base.json" }',
};

test("a new line compiles with isolatedDeclarations, if a config of the package has that option", () =>
  inFolder(ISOLATED, (folder) => {
    const listed =
      "/** @enumHelpers standalone */\nexport const O = { A: 1 } as const;\nexport { OHelpers };\n";
    const text = written([...DECLARATIONS, listed].join(""), join(folder, "src/a.ts"));
    const path = join(root, "a.ts");
    const options = { isolatedDeclarations: true, declaration: true, module: 99, moduleResolution: 100 };
    expect(typeErrors({ [path]: text }, { ...options, types: [], lib: ["lib.es2022.d.ts"] })[path]).toEqual(
      [],
    );
  }));

test("an existing line without a type is not stale with isolatedDeclarations", () =>
  inFolder(ISOLATED, (folder) => expect(review(written(ORDER), join(folder, "a.ts")).edits).toEqual([])));
