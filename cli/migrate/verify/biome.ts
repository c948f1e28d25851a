// Finds the project's Biome, where it is installed and configured. By default it also checks the order of imports.

import { dirname } from "node:path";
import { nearestFolderWith } from "../../../shared/host/files.ts";
import { groupBy } from "../../group-by.ts";
import { scriptOf } from "../packages.ts";
import { Checker } from "./checker.ts";
import type { Problem } from "./checker.ts";

/** The GitHub format is the same in Biome 1 and 2. The formatter is off, since the project may use another. */
const FLAGS = [
  "--reporter=github",
  "--max-diagnostics=none",
  "--formatter-enabled=false",
  "--no-errors-on-unmatched",
];

const nearestConfigFolder = nearestFolderWith("biome.json", "biome.jsonc");

function parseResults(lines: string[]): Problem[] {
  return lines.flatMap((line) => {
    const [, code, file, message] = /^::(?:error|warning) title=(.*?),file=(.*?),.*?::(.*)/.exec(line) ?? [];
    return code
      ? { file: file.replace(/%[0-7][\dA-F]/g, decodeURIComponent), code, message: `${code}: ${message}` }
      : [];
  });
}

/** A checker for each Biome config that has edited files. */
export function biomeCheckers(edited: string[]): Checker[] {
  return [...groupBy(edited, (path) => nearestConfigFolder(dirname(path)))].flatMap(([cwd, paths]) => {
    const script = cwd && scriptOf("@biomejs/biome", "biome", cwd);
    if (!script) return [];
    return new Checker("Biome", { words: [script, "check", ...FLAGS, ...paths], cwd }, "Biome", parseResults);
  });
}
