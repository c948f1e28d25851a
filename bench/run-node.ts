import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { require } from "./compile.ts";

export const ENUMSMITH: string = resolve(require("enumsmith/package.json").bin.enumsmith);

const TELL_MEMORY =
  'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

/** Runs Node, which must succeed and print no error, and gives the process's peak memory. */
export function runNode(cwd: string, words: string[]): number {
  const { status, stderr } = spawnSync(process.execPath, ["--import", TELL_MEMORY, ...words], {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(`${words[0]} failed: ${stderr}`);
  return Number(stderr);
}
