import { execFile } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import ts from "typescript";
import { expect } from "vitest";
import type { babel } from "../support/hosts.ts";
import { typeErrors } from "../support/type-errors.ts";
import { CHECK_MODULE } from "./examples.ts";
import type { Example } from "./examples.ts";

const modulesOf = (examples: Example[]): Example[] => [
  { name: "check", extension: "ts", code: CHECK_MODULE, checks: [] },
  ...examples,
];

/**
 * Type-checks the examples of several pages in one program, each page in a new folder inside `project`. Gives each
 * page's errors, which start with their line in the page.
 */
export function checkTypes(project: string, pages: Map<string, Example[]>): Map<string, string[]> {
  const sources = [...pages].flatMap(([page, examples]) => {
    const folder = join(project, page);
    // TypeScript resolves no import into a folder that does not exist.
    mkdirSync(folder, { recursive: true });
    return modulesOf(examples).map(({ name, extension, code }) => ({
      page,
      path: join(folder, `${name}.${extension}`),
      code,
    }));
  });
  const errors = typeErrors(Object.fromEntries(sources.map(({ path, code }) => [path, code])), {
    module: ts.ModuleKind.NodeNext,
    jsx: ts.JsxEmit.ReactJSX,
    noEmit: true,
    types: ["node"],
    configFilePath: join(project, "tsconfig.json"),
  });
  const errorsOf = (page: string): string[] =>
    sources.filter((source) => source.page == page).flatMap(({ path }) => errors[path]);
  return new Map([...pages.keys()].map((page) => [page, errorsOf(page)]));
}

/** Compiles the examples into `folder`, where `page.js` runs them in order and has all their exports. */
export async function compileExamples(
  folder: string,
  host: typeof babel,
  examples: Example[],
): Promise<void> {
  mkdirSync(folder, { recursive: true });
  for (const { name, extension, code } of modulesOf(examples)) {
    const output = await host.compile(code, {
      fileName: `${name}.${extension}`,
      module: "esm",
      warnings: code.includes("@enumHelpers"),
    });
    expect(output.diagnostics).toEqual([]);
    writeFileSync(join(folder, `${name}.js`), output.code);
  }
  const imports = examples.map(({ name }) => `await import("./${name}.js")`).join(", ");
  writeFileSync(join(folder, "page.js"), `export default Object.assign({}, ${imports});`);
}

/** Runs compiled examples, and resolves to the lines whose results were checked. Rejects if one of them is wrong. */
export async function runExamples(folder: string): Promise<Set<number>> {
  const main = `
    await import("./page.js");
    const { reached } = await import("./check.js");
    console.log("\\n" + JSON.stringify([...reached]));`;
  writeFileSync(join(folder, "main.js"), main);
  const { stdout } = await promisify(execFile)(process.execPath, ["main.js"], { cwd: folder });
  return new Set(JSON.parse(stdout.trimEnd().split("\n").at(-1)!));
}

/** The lines that state a result. */
export const checksOf = (examples: Example[]): Set<number> =>
  new Set(examples.flatMap(({ checks }) => checks));
