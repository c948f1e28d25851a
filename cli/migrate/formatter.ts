// Has the project's own formatter lay out a changed file, if it had nothing to say about the file before.

import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import type * as Prettier from "prettier";
import { Code } from "../../shared/advice/code/code.ts";
import { memoize } from "../../shared/advice/imports/memoize.ts";
import { attempt } from "../../shared/advice/imports/resolver.ts";
import { commandOf, installed } from "./packages.ts";

type Format = (text: string) => Promise<string | undefined>;

/** Each reads standard input, and finds its config by the path. */
const COMMANDS = [
  { name: "oxfmt", command: "oxfmt", words: [], flag: "--stdin-filepath" },
  { name: "@biomejs/biome", command: "biome", words: ["format"], flag: "--stdin-file-path" },
];

function formattersOf(path: string): Format[] {
  const folder = dirname(path);
  const commands = COMMANDS.flatMap(({ name, command, words, flag }): Format[] => {
    const script = commandOf(name, command, folder);
    const format: Format = async (input) => {
      const { status, stdout } = spawnSync(process.execPath, [script!, ...words, `${flag}=${path}`], {
        input,
        encoding: "utf8",
        maxBuffer: Infinity,
      });
      return status === 0 ? stdout : undefined;
    };
    return script ? [format] : [];
  });
  const withPrettier: Format = async (text) => {
    try {
      const prettier = createRequire(path)("prettier") as typeof Prettier;
      const config = await prettier.resolveConfig(path, { editorconfig: true });
      return await prettier.format(text, { ...config, filepath: path });
    } catch {
      // It is misconfigured, or too old for the syntax. The edits are right without it.
      return undefined;
    }
  };
  return installed("prettier", folder) ? [...commands, withPrettier] : commands;
}

function wordsOf(text: string): string {
  return [...new Set(text.match(/[\p{ID_Continue}$]+/gu))].sort().join();
}

/** Gives a function that formats new versions of one file. Its other lines stay, since they were formatted already. */
export function formatterFor(path: string, original: string): (text: string) => Promise<string> {
  const owner = memoize(async () => {
    for (const format of formattersOf(path)) if ((await format(original)) === original) return format;
    return undefined;
  });
  return memoize(async (text: string) => {
    const formatted = await (await owner(undefined))?.(text);
    // A plugin may drop code that it takes for unused.
    const isWhole =
      formatted && wordsOf(formatted) === wordsOf(text) && attempt(() => new Code(path, formatted, {}));
    return isWhole ? formatted : text;
  });
}
