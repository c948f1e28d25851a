// Type-checks the examples of the README and the docs against the built package, and runs them through both plugins.
// examples.ts says how an example states its result.

import { mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { useConsumer } from "../support/consumer.ts";
import { babel, swc } from "../support/hosts.ts";
import { root } from "../support/paths.ts";
import { examplesOf } from "./examples.ts";
import type { Example } from "./examples.ts";
import { checksOf, checkTypes, compileExamples, runExamples } from "./run-examples.ts";

/** Their examples need other tools and libraries, which the end-to-end tests install. */
const TESTED_END_TO_END = ["docs/setup.md", "docs/eslint.md", "docs/recipes.md"];

const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith(".md") && !TESTED_END_TO_END.includes(path))
  .map((path) => [path, examplesOf(readFileSync(join(root, path), "utf8"))] as const)
  .filter(([, examples]) => examples.length > 0);

const block = (code: string): string => "```ts\n" + code + "\n```\n";

const WRONG_TYPE = examplesOf(
  block("// a.ts\nexport const a = 1;\ntype B = string;") +
    "<!-- test: skip -->\n\n" +
    block("a fragment") +
    block('import { a as b } from "./a";\nexport const c: B = a + b;'),
);

const project = useConsumer();

let errorsByPage: Map<string, string[]> | undefined;

function typeErrorsIn(page: string): string[] | undefined {
  errorsByPage ??= checkTypes(project, new Map([...pages, ["wrong-type", WRONG_TYPE]]));
  return errorsByPage.get(page);
}

async function runWith(host: typeof babel, examples: Example[]): Promise<Set<number>> {
  const folder = mkdtempSync(join(project, "run-"));
  await compileExamples(folder, host, examples);
  return runExamples(folder);
}

describe.each(pages)("%s", (page, examples) => {
  test("type-checks", () => {
    expect(typeErrorsIn(page)).toEqual([]);
  });

  test.each([babel, swc])("gives the results that it states, through $name", async (host) => {
    expect(await runWith(host, examples)).toEqual(checksOf(examples));
  });
});

describe("this test", () => {
  test.each([
    "1 + 1; // 3",
    "console.log([1]); // [2]",
    "const a = 1; // 2",
    "1 + 1;\n// => 3",
    "1 + 1; // throws",
    'JSON.parse("{"); // throws RangeError',
  ])("fails for %j", async (code) => {
    await expect(runWith(babel, examplesOf(block(code)))).rejects.toThrow("Line 2: ");
  });

  test("follows names and files across blocks, and finds a type error but not in a skipped block", () => {
    expect(typeErrorsIn("wrong-type")).toEqual(["13: Type 'number' is not assignable to type 'string'."]);
  });
});
