// Vite's templates turn on `erasableSyntaxOnly`, so the first enum that a newcomer writes there fails the build.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createFilesMatcher, parseTsconfig } from "get-tsconfig";
import { attempt } from "../../shared/host/files.ts";
import { planScripts } from "../../shared/host/plan-scripts.ts";
import { codeBlock, shown } from "./show-gap.ts";

function enumNameIn(file: string): string | undefined {
  const text = readFileSync(file, "utf8");
  if (!/^\s*(?:export\s+)?(?:const\s+)?enum\s/m.test(text.replaceAll("*/", "\n"))) return undefined;
  return planScripts(file, text, {}, {})
    .flatMap(({ program }) => program.body)
    .map((statement) => (statement.type === "ExportNamedDeclaration" ? statement.declaration : statement))
    .flatMap((node) => (node?.type === "TSEnumDeclaration" && !node.declare ? [node.id.name] : []))[0];
}

function hintFor(path: string, files: string[]): string | undefined {
  // Most projects stop here, without the cost of following `extends`.
  if (!/"erasableSyntaxOnly"\s*:\s*true/.test(readFileSync(path, "utf8"))) return undefined;
  const config = parseTsconfig(path);
  if (!config.compilerOptions?.erasableSyntaxOnly) return undefined;
  const includes = createFilesMatcher({ path, config });
  for (const file of files) {
    const name = includes(file) && enumNameIn(file);
    if (!name) continue;
    return [
      `hint: ${shown(path)} turns on erasableSyntaxOnly, so TypeScript refuses the enum ${name} in ${shown(file)} (TS1294).`,
      "Write it as an object, which takes the same annotation:",
      codeBlock([
        `export const ${name} = { First: "first", Second: "second" } as const;`,
        `export type ${name} = (typeof ${name})[keyof typeof ${name}];`,
      ]),
      "To keep the enum, change that setting to:",
      codeBlock(['"erasableSyntaxOnly": false']).trimEnd(),
    ].join("\n");
  }
  return undefined;
}

/** `names` are the entries of `folder`, and `files` are annotated files below it. */
export function erasableSyntaxHints(folder: string, names: string[], files: string[]): string[] {
  return names
    .filter((name) => /^tsconfig\b.*\.json$/.test(name))
    .flatMap((name) => attempt(() => hintFor(join(folder, name), files)) ?? []);
}
