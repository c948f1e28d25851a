// Finds the project's ESLint, where it is installed and configured.

import { randomUUID } from "node:crypto";
import { readdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { ESLint } from "eslint";
import { attempt, nearest } from "../../../shared/host/files.ts";
import { packageFolderOf, readManifest } from "../../../shared/host/manifest.ts";
import { groupBy } from "../../group-by.ts";
import { scriptOf } from "../packages.ts";
import { Checker } from "./checker.ts";
import type { Problem } from "./checker.ts";

const nearestConfig = nearest((folder) => {
  const names = attempt(() => readdirSync(folder)) ?? [];
  if (names.some((name) => /^eslint\.config\.[cm]?[jt]s$/.test(name))) return { cwd: folder, isFlat: true };
  const hasLegacy = names.some((name) => name.startsWith(".eslintrc")) || readManifest(folder)?.eslintConfig;
  // The paths in these configs are relative to the folder in which the package's scripts run.
  return hasLegacy ? { cwd: packageFolderOf(join(folder, "file")) ?? folder, isFlat: false } : undefined;
});

function parseResults(lines: string[]): Problem[] {
  // A config or a plugin may print other lines.
  const json = lines.find((line) => line.startsWith('[{"filePath"'));
  const results = attempt(() => JSON.parse(json!) as ESLint.LintResult[]) ?? [];
  return results.flatMap(({ filePath, messages }) =>
    messages.map(({ ruleId, message }) => ({
      file: filePath,
      // A sorting rule may have reported the old list too. But its fix would reorder the options of the new one.
      code: ruleId?.includes("sort") ? message : String(ruleId),
      message: ruleId ? `${ruleId}: ${message}` : message,
    })),
  );
}

/** A checker for each ESLint config that has edited files. */
export function eslintCheckers(edited: string[]): Checker[] {
  return [...groupBy(edited, (path) => nearestConfig(dirname(path)))].flatMap(([config, paths]) => {
    const script = config && scriptOf("eslint", "eslint", config.cwd);
    if (!script) return [];
    // Without `--cache`, ESLint deletes the cache file. So it gets the name of one that does not exist.
    const words = [script, "--format", "json", "--cache-location", join(tmpdir(), randomUUID()), ...paths];
    const env = config.isFlat ? undefined : { ESLINT_USE_FLAT_CONFIG: "false" };
    return new Checker("ESLint", { words, cwd: config.cwd, env }, "ESLint", parseResults);
  });
}
