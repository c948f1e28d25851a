import { basename, dirname } from "node:path";
import { tryGit } from "../git.ts";
import { groupBy } from "../group-by.ts";

const LIST_FILES = ["--literal-pathspecs", "ls-files", "-z", "-v", "--cached", "--modified", "--"];

/** For each file that `git restore` could not bring back as it is now, the reason and what to do. */
export function unrestorable(paths: string[]): Map<string, string> {
  const reasons = new Map<string, string>();
  // Each folder is asked on its own, because it may be in a submodule.
  for (const [folder, group] of groupBy(paths, dirname)) {
    const { output = "", failure } = tryGit(folder, [...LIST_FILES, ...group.map((path) => basename(path))]);
    const entriesByName = groupBy(output.split("\0"), (entry) => entry.slice(2).normalize());
    for (const path of group) {
      const entries = entriesByName.get(basename(path).normalize());
      if (failure && !failure.includes("not a git repository"))
        reasons.set(path, `cannot be looked up in git (${failure}). Fix that, or add --force`);
      else if (!entries) reasons.set(path, "is not in git. Commit it, or add --force");
      // `H` marks a tracked file that git watches for changes, and a change adds another entry.
      else if (!entries.every((entry) => entry.startsWith("H")))
        reasons.set(path, "has changes that git does not have. Commit it, or add --force");
    }
  }
  return reasons;
}
