import { spawnSync } from "node:child_process";

/** Git sets these for a hook, where they would tie every repository to the one that is being committed to. */
const HOOK_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY)$/;

/** What git prints, or else why it failed. For example, it refuses a repository that another user owns. */
export function tryGit(folder: string, words: string[]): { output?: string; failure?: string } {
  const inherited = Object.entries(process.env).filter(([name]) => !HOOK_VARIABLES.test(name));
  const { status, stdout, stderr, error } = spawnSync("git", words, {
    cwd: folder,
    // Callers read its messages, so those must be in English.
    env: { ...Object.fromEntries(inherited), LC_ALL: "C" },
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status === 0) return { output: stdout };
  if (error) return { failure: "git is not installed, or cannot be started" };
  return { failure: stderr.split("\n")[0].replace(/^fatal: /, "") || "git failed" };
}

/** What git prints, or `undefined` if it fails. */
export function runGit(folder: string, words: string[]): string | undefined {
  return tryGit(folder, words).output;
}
