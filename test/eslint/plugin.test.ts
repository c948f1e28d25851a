import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { programOf } from "../support/type-errors.ts";
import { plugin, projectWith, STRICT } from "./support.ts";

test("the rules and the config keep their names, and no rule needs an option", () => {
  expect(plugin.configs.recommended.rules).toEqual({
    "enumsmith/valid-annotation": "error",
    "enumsmith/helpers-line": "error",
    "enumsmith/prefer-helpers": "warn",
  });
  expect(Object.values(plugin.rules).map(({ meta }) => meta.schema)).toEqual([[], [], []]);
});

test.each([
  ["require", async () => plugin],
  ["import", async () => (await import("enumsmith/eslint")).default],
])("each rule links to its heading in the docs, after %s", async (_, load) => {
  for (const [name, { meta }] of Object.entries((await load()).rules)) {
    const url = new URL(meta.docs.url);
    expect(url.hash).toBe(`#${name}`);
    expect(readFileSync(url, "utf8")).toContain(`\n## ${name}\n`);
  }
});

const project = projectWith({});

test("a config file that exports the plugin's objects compiles with declarations", () => {
  const path = project.path("eslint.config.ts");
  const text = `import enumsmith from "enumsmith/eslint";
    export const plugins = { enumsmith };
    export default [enumsmith.configs.recommended];`;
  const program = programOf({ [path]: text }, { ...STRICT, declaration: true, lib: ["lib.es5.d.ts"] });
  const file = program.getSourceFile(path);
  const errors = [...program.getSemanticDiagnostics(file), ...program.getDeclarationDiagnostics(file)];
  expect(errors.map(({ messageText }) => messageText)).toEqual([]);
});
