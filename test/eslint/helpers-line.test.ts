import { expect, test } from "vitest";
import { inProject } from "../cli/support.ts";
import { run } from "../support/execute.ts";
import { babel } from "../support/hosts.ts";
import { fix, folderWith, plugin, tester } from "./support.ts";

const TYPE_IMPORT = 'import type { EnumHelpers } from "enumsmith";\n\n';
const VALUE_IMPORT = 'import { helpersFor } from "enumsmith";\n\n';
const enumWith = (options = "") => `/** @enumHelpers ${options} */\nexport enum E { A, B }\n`;
const LINE = "export declare const EHelpers: EnumHelpers<typeof E>;\n";
const call = (config) => `export const EHelpers = /* @__PURE__ */ helpersFor(E, { ${config} });\n`;

const DECLARED = TYPE_IMPORT + enumWith() + LINE;
const STANDALONE = VALUE_IMPORT + enumWith("standalone") + call('name: "E"');
const windows = (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`;

const MISSING = /No line declares EHelpers/;
const STALE = /The line that declares EHelpers does not match/;
const GENERATED = /is generated from E and its comments.* Edit the comments, not the line/;
const ORPHANED = /No annotation generates EHelpers/;

const CASES = [
  [MISSING, enumWith(), DECLARED],
  [MISSING, windows(enumWith()), windows(DECLARED)],
  [MISSING, enumWith("standalone"), STANDALONE],
  [
    STALE,
    TYPE_IMPORT + enumWith("only=is") + LINE,
    TYPE_IMPORT + enumWith("only=is") + 'export declare const EHelpers: Pick<EnumHelpers<typeof E>, "is">;\n',
  ],
  [GENERATED, VALUE_IMPORT + enumWith("standalone") + call('name: "E", text: "kebab"'), STANDALONE],
  [STALE, TYPE_IMPORT + enumWith("standalone") + LINE, STANDALONE],
  [STALE, VALUE_IMPORT + enumWith() + call('name: "E"'), DECLARED],
  [ORPHANED, `${TYPE_IMPORT}export enum E { A, B }\n${LINE}`, "export enum E { A, B }\n"],
];

tester.run("helpers-line", plugin.rules["helpers-line"], {
  valid: [
    { code: DECLARED, filename: "a.ts" },
    { code: STANDALONE, filename: "a.ts" },
    { code: enumWith("text=nonsense"), filename: "a.ts" },
    { code: "/** @enumHelpers */\nexport const E = { A: 1 };", filename: "a.js" },
    { code: `${VALUE_IMPORT}enum E { A }\nexport const EHelpers = helpersFor(E);`, filename: "a.ts" },
  ],
  invalid: [
    ...CASES.map(([message, code, output]) => ({ code, output, filename: "a.ts", errors: [{ message }] })),
    {
      code: `${TYPE_IMPORT}const first = EHelpers.values[0];\n${enumWith()}${LINE}`,
      output: null,
      filename: "a.ts",
      errors: [{ message: /^enumsmith\(use-before-define\): EHelpers /, line: 3, column: 15 }],
    },
    {
      code: "/** @enumHelpers standalone */\nconst E = { A: 1 };\n",
      output:
        'const { helpersFor } = require("enumsmith");\n\n/** @enumHelpers standalone */\nconst E = { A: 1 };\n' +
        call('name: "E"').replace("export ", ""),
      filename: folderWith({ "package.json": '{ "type": "commonjs" }' }).path("a.js"),
      errors: [{ message: MISSING }],
    },
  ],
});

const SOURCES = [
  ...CASES.map(([, code]) => code),
  `${enumWith()}/** @enumHelpers flags */\nenum F { A = 1 }\n/** @enumHelpers */\ntype U = 'a' | 'b'\n`,
];

test("eslint --fix writes what enumsmith types writes", () =>
  inProject(
    Object.fromEntries(SOURCES.map((text, i) => [`${i}.ts`, text])),
    ({ enumsmith, read, folder }) => {
      enumsmith("types");
      for (const [i, text] of SOURCES.entries())
        expect(fix(`${folder}/${i}.ts`, text)).toEqual({
          fixed: true,
          messages: [],
          output: read(`${i}.ts`),
        });
    },
  ));

test("a fix does not change what the plugin makes of a file", async () => {
  const resultsOf = async (source) => {
    const { E, EHelpers } = await run(babel, source);
    return [E, Object.keys(EHelpers ?? {}), EHelpers?.values, EHelpers?.format?.(1)];
  };
  for (const [, code, output] of CASES) expect(await resultsOf(output)).toEqual(await resultsOf(code));
});
