import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/paths.ts";
import { fix, lint, plugin, projectWith, suggested } from "./support.ts";

const settings = { enumsmith: { text: "lower" } };
const FILES = {
  "e.ts": '\ufeff"é😀";\n/** @enumHelpers */\nexport enum E { A = "a" }\n',
  "wrong.ts": "/** @enumHelpers */\nexport enum W { Ab, AB }\n",
  "use.ts": 'import { E } from "./e";\nexport const f = (x: string) => [Object.keys(E).length, x as E];\n',
  "a.vue":
    '<template>{{ E.A }}</template>\n<script setup lang="ts">\nimport { E } from "./e";\nObject.keys(E).length;\n</script>\n',
};
const config = {
  jsPlugins: ["enumsmith/eslint"],
  categories: { correctness: "off" },
  rules: plugin.configs.recommended.rules,
  settings,
};
const project = projectWith({ ...FILES, ".oxlintrc.json": JSON.stringify(config) });

function oxlint(...words) {
  const command = [join(root, "node_modules/oxlint/bin/oxlint"), "--format=json", ...words];
  const { stdout } = spawnSync(process.execPath, command, { cwd: project.root, encoding: "utf8" });
  return JSON.parse(stdout).diagnostics;
}

/** oxlint prints `enumsmith(rule):` itself, so a code goes at the end, unless it is the rule's name. */
const withoutPrefix = (message) =>
  message.replace("enumsmith(helpers-line): ", "").replace(/^enumsmith\((.*?)\): (.*)/, "$2 ($1)");

test("oxlint prints the plugin's name once in each report", () => {
  project.write({ "once.ts": "/** @enumHelpers */\nexport enum E { /** @lable a */ A }\n" });
  const reports = oxlint("once.ts").map(({ code, message }) => `${code}: ${message}`);
  expect(reports.sort()).toEqual([
    "enumsmith(helpers-line): No line declares EHelpers. Run enumsmith types to add it.",
    expect.stringMatching(/^enumsmith\(valid-annotation\): (?!.*enumsmith\().*@lable.* \([a-z-]+\)$/),
  ]);
});

test("oxlint reports and fixes what ESLint does", () => {
  const inEslint = (work) =>
    Object.entries(FILES).map(([name, text]) => [name, work(project.path(name), text, { settings })]);
  const expected = inEslint(lint).flatMap(([name, messages]) =>
    messages.map(({ line, message }) => `${name}:${line} ${withoutPrefix(message)}`),
  );
  const fixed = inEslint(fix);
  expect(expected).toHaveLength(5);

  const found = oxlint(...Object.keys(FILES)).map(
    ({ filename, labels, message }) => `${filename}:${labels[0].span.line} ${message}`,
  );
  expect(found.sort()).toEqual(expected.sort());
  oxlint("--fix", ...Object.keys(FILES));
  for (const [name, { output }] of fixed) expect(readFileSync(project.path(name), "utf8")).toBe(output);
});

test("--fix-suggestions takes the suggestion that does not throw, and none where that could", () => {
  const source = (name, value) =>
    `import { E${name} } from "./e";\nexport const f = (x: string) => ${value};\nexport const g = (x: string) => (x as E).length;\n`;
  const before = source("", "x as E");
  project.write({ "cast.ts": before });
  expect(suggested(before, lint(project.path("cast.ts"), before)[0])).toHaveLength(2);
  oxlint("--fix-suggestions", "cast.ts");
  expect(readFileSync(project.path("cast.ts"), "utf8")).toBe(source(", EHelpers", "EHelpers.tryParse(x)"));
});
