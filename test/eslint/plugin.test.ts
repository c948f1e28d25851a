import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { plugin } from "./support.ts";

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
