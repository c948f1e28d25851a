import { spawnSync } from "node:child_process";

/** Git sets these for a hook, where they would tie every repository to the one that is being committed to. */
const HOOK_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY)$/;

/** What git prints. Absent if it is not installed, or refuses the folder, as it does one that belongs to another user. */
export function runGit(folder: string, words: string[]): string | undefined {
  const { status, stdout } = spawnSync("git", words, {
    cwd: folder,
    env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !HOOK_VARIABLES.test(name))),
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  return status === 0 ? stdout : undefined;
}
