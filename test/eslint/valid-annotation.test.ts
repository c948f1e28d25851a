import { expect, test } from "vitest";
import { fixtures } from "../support/fixtures.ts";
import { lint, plugin, tester } from "./support.ts";

const rule = plugin.rules["valid-annotation"];
const ENUM = "enum E { A }";

const suggesting = (code, desc, output) => ({
  code,
  errors: [{ messageId: "diagnostic", suggestions: [{ desc, output }] }],
});

tester.run("valid-annotation", rule, {
  valid: [
    { code: `/** @enumHelpers */ ${ENUM}`, filename: "a.ts" },
    { code: `const text = "/** @enumHelpers nonsense */";`, filename: "a.js" },
    { code: `/** @enumHelpers nonsense */ declare ${ENUM}`, filename: "a.d.ts" },
    { code: `/** @enumHelpers */ ${ENUM}`, settings: { enumsmith: { text: "kebab" } } },
    { code: `/** @enumHelpers nonsense */ ${ENUM}`, filename: "a.mdx" },
  ],
  invalid: [
    suggesting(`/** @enumHelper */ ${ENUM}`, "Change to @enumHelpers", `/** @enumHelpers */ ${ENUM}`),
    suggesting(`/** @enumHelpers flag */ ${ENUM}`, "Change to flags", `/** @enumHelpers flags */ ${ENUM}`),
    suggesting(
      "/** @enumHelpers */ enum E { /** @lable One */ A }",
      "Change to @label",
      "/** @enumHelpers */ enum E { /** @label One */ A }",
    ),
    suggesting(`// @enumHelpers\n${ENUM}`, "Make it a /** */ comment", `/** @enumHelpers */\n${ENUM}`),
    suggesting(
      `\ufeff/* @enumHelpers */ ${ENUM}`,
      "Make it a /** */ comment",
      `\ufeff/** @enumHelpers */ ${ENUM}`,
    ),
    {
      code: `\ufeff"😀";\r\n/** @enumHelpers text={{message}} */ ${ENUM}`,
      errors: [
        { message: /^enumsmith\(invalid-option\): .*\{\{message\}\}/, line: 2, column: 18, endColumn: 34 },
      ],
    },
    {
      code: "/** @enumHelpers */ enum E { Ab, AB }",
      settings: { enumsmith: { text: "lower" } },
      errors: [{ message: /^enumsmith\(duplicate-text\)/, column: 34, endColumn: 36 }],
    },
  ],
});

test.each(fixtures)("gives the build's diagnostics for $name", ({ source, settings, diagnostics }) => {
  const messages = lint(`/${settings.fileName}`, source, {
    settings: { enumsmith: settings.options },
  }).filter(({ ruleId, fatal }) => fatal || ruleId === "enumsmith/valid-annotation");
  expect(messages.map(({ line, column, message }) => `${line}:${column} ${message}\n`).join("")).toBe(
    diagnostics.replace(/^(\S+) (error|warning)/gm, "$1"),
  );
});

test("settings that are no object are refused", () => {
  expect(() => lint("/a.ts", "", { settings: { enumsmith: "kebab" } })).toThrow(
    "settings.enumsmith must be an object",
  );
});
