// Finds the project's Biome and oxlint, where they are installed and configured. Both print GitHub's format.

import { dirname } from "node:path";
import { nearestFolderWith } from "../../../shared/host/files.ts";
import { groupBy } from "../../group-by.ts";
import { scriptOf } from "../packages.ts";
import { Checker } from "./checker.ts";
import type { Problem } from "./checker.ts";

const LINTERS = [
  {
    name: "Biome",
    packageName: "@biomejs/biome",
    command: "biome",
    configFolderOf: nearestFolderWith("biome.json", "biome.jsonc"),
    // `check` also covers the order of imports. The formatter is off, since the project may use another.
    words: [
      "check",
      "--reporter=github",
      "--max-diagnostics=none",
      "--formatter-enabled=false",
      "--no-errors-on-unmatched",
    ],
  },
  {
    name: "oxlint",
    packageName: "oxlint",
    command: "oxlint",
    configFolderOf: nearestFolderWith(
      ".oxlintrc.json",
      ".oxlintrc.jsonc",
      "oxlint.config.ts",
      "oxlint.config.mts",
    ),
    words: ["--format=github"],
  },
];

const SORTS_KEYS = /sort(?:ed)?-?(?:keys|objects)/i;

function parseResults(lines: string[]): Problem[] {
  return lines.flatMap((line) => {
    const [, fields, text] = /^::(?:error|warning) (.*?)::(?:.*?:\d+:\d+: )?(.*)/.exec(line) ?? [];
    const { title, file } = Object.fromEntries(fields?.split(",").map((field) => field.split(/=(.*)/)) ?? []);
    if (!title || !file) return [];
    return {
      file: file.replace(/%[0-7][\dA-F]/g, decodeURIComponent),
      // A sorting rule may have reported the old list too, in the same words. Only the position tells the two apart.
      code: SORTS_KEYS.test(title) ? fields : title,
      message: `${title}: ${text}`,
    };
  });
}

/** A checker for each config that has edited files. */
export function nativeLinters(edited: string[]): Checker[] {
  return LINTERS.flatMap(({ name, packageName, command, configFolderOf, words }) =>
    [...groupBy(edited, (path) => configFolderOf(dirname(path)))].flatMap(([cwd, paths]) => {
      const script = cwd && scriptOf(packageName, command, cwd);
      if (!script) return [];
      return new Checker(name, { words: [script, ...words, ...paths], cwd }, name, parseResults);
    }),
  );
}
