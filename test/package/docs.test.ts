// Type-checks the `ts` blocks of the README and the docs against the built package, and runs them through both plugins.
//
// - Each block is a module. It sees the top-level names of earlier blocks on its page, and may declare them again.
// - A block whose first line is `// name.ts` can be imported by later ones as "./name".
// - A comment after an expression statement is its result: `expr; // "value"`, or `// => "value"` on the next line.
//   `// throws text` needs an error whose name and message hold that text, in which `...` stands for anything.
//   A comment after `const x = ...;` is checked too if it looks like a value.
// - `<!-- test: skip -->` before a block leaves it out.

import { execFile } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { inConsumer } from "../support/consumer.ts";
import { CHECK_MODULE, examplesOf } from "../library/examples.ts";
import type { Example } from "../library/examples.ts";
import { typeErrors } from "../support/type-errors.ts";
import { babel, swc } from "../support/hosts.ts";
import { root } from "../support/paths.ts";

/** Their blocks configure hosts, and are tested with those hosts. */
const NOT_EXAMPLES = ["docs/setup.md", "docs/bundlers.md", "docs/eslint.md"];

const pages = [...readdirSync(root), ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)]
  .filter((path) => /^(README|docs\/.*)\.md$/.test(path) && !NOT_EXAMPLES.includes(path))
  .map((path) => [path, examplesOf(readFileSync(join(root, path), "utf8"))] as const)
  .filter(([, examples]) => examples.length > 0);

const modulesOf = (examples: Example[]) => [{ name: "check", code: CHECK_MODULE }, ...examples];

/** Each error starts with its line in the page. */
const checkTypes = (examples: Example[]): Promise<string[]> =>
  inConsumer((folder) => {
    const files = Object.fromEntries(
      modulesOf(examples).map(({ name, code }) => [join(folder, `${name}.ts`), code]),
    );
    return Object.values(
      typeErrors(files, { module: ts.ModuleKind.NodeNext, noEmit: true, types: ["node"] }),
    ).flat();
  });

/** Resolves to the lines whose results were checked. */
const runWith = (host: typeof babel, examples: Example[]): Promise<Set<number>> =>
  inConsumer(async (folder) => {
    for (const { name, code } of modulesOf(examples)) {
      const output = await host.compile(code, { fileName: `${name}.ts`, module: "esm", warnings: true });
      expect(output.diagnostics).toEqual([]);
      writeFileSync(join(folder, `${name}.js`), output.code);
    }
    const imports = examples.map(({ name }) => `await import("./${name}.js");`).join("");
    const report = 'console.log("\\n" + JSON.stringify([...(await import("./check.js")).reached]));';
    writeFileSync(join(folder, "main.js"), imports + report);
    const { stdout } = await promisify(execFile)(process.execPath, ["main.js"], { cwd: folder });
    return new Set(JSON.parse(stdout.trimEnd().split("\n").at(-1)!));
  });

describe.each(pages)("%s", (_, examples) => {
  test("type-checks", async () => {
    expect(await checkTypes(examples)).toEqual([]);
  });

  test.each([babel, swc])("gives the results that it states, through $name", async (host) => {
    expect(await runWith(host, examples)).toEqual(new Set(examples.flatMap(({ checks }) => checks)));
  });
});

describe("this test", () => {
  const block = (code: string): string => "```ts\n" + code + "\n```\n";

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

  test("follows names and files across blocks, and finds a type error but not in a skipped block", async () => {
    const page = [
      block("// a.ts\nexport const a = 1;\ntype B = string;"),
      "<!-- test: skip -->\n\n" + block("a fragment"),
      block('import { a as b } from "./a";\nexport const c: B = a + b;'),
    ];
    expect(await checkTypes(examplesOf(page.join("")))).toEqual([
      "13: Type 'number' is not assignable to type 'string'.",
    ]);
  });
});
