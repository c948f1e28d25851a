// Formats a changed file with the project's own formatter, if the file was formatted before.

import { spawnSync } from "node:child_process";
import { dirname } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { loadPrettier } from "../../shared/host/editing/prettier.ts";
import { scriptOf } from "./packages.ts";
import { hasSameTree } from "./same-tree.ts";

type Format = (text: string) => Promise<string | undefined>;

/** Each reads standard input, and takes the file's path after its last word. */
const COMMANDS = [
  { packageName: "oxfmt", name: "oxfmt", words: ["--stdin-filepath"] },
  // Without colours, Biome 1 prints ASCII in place of symbols such as "✔".
  { packageName: "@biomejs/biome", name: "biome", words: ["format", "--colors=force", "--stdin-file-path"] },
];

async function formattersOf(path: string): Promise<Format[]> {
  // Biome looks for its config from the current folder, and a package may have its own.
  const cwd = dirname(path);
  const commands = COMMANDS.flatMap(({ packageName, name, words }) => {
    const script = scriptOf(packageName, name, cwd);
    const format: Format = async (input) => {
      const options = { cwd, input, encoding: "utf8", maxBuffer: Infinity } as const;
      const { status, stdout } = spawnSync(process.execPath, [script!, ...words, path], options);
      return status === 0 ? stripVTControlCharacters(stdout) : undefined;
    };
    return script ? [format] : [];
  });
  const prettier = await loadPrettier(path);
  return prettier ? [...commands, prettier] : commands;
}

/** Formats `text`, the new version of a file, with the first formatter that would not change the original. */
export async function formatLike(path: string, original: string, text: string): Promise<string> {
  for (const format of await formattersOf(path)) {
    if ((await format(original)) !== original) continue;
    const formatted = await format(text);
    // A formatter's plugin may sort keys, or drop code that it takes for unused.
    return formatted && hasSameTree(path, text, formatted) ? formatted : text;
  }
  return text;
}
