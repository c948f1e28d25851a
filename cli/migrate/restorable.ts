import { realpathSync } from "node:fs";
import { basename, dirname } from "node:path";
import { runGit } from "../git.ts";
import { groupBy } from "./change.ts";

/** Why git could not bring each file back as it is now, for those where it could not. */
export function unrestorable(paths: string[]): Map<string, string> {
  const reasons = new Map<string, string>();
  const files = paths.map((path) => ({ path, real: realpathSync.native(path) }));
  // Each folder is asked on its own, since it may be in a submodule.
  for (const [folder, group] of groupBy(files, ({ real }) => dirname(real))) {
    const names = group.map(({ real }) => basename(real));
    const output = runGit(folder, [
      "--literal-pathspecs",
      "ls-files",
      "-z",
      "-v",
      "--cached",
      "--modified",
      "--",
      ...names,
    ]);
    const states = groupBy(output?.split("\0") ?? [], (entry) => entry.slice(2).normalize());
    group.forEach(({ path }, i) => {
      const entries = states.get(names[i].normalize());
      if (!entries) reasons.set(path, "is not in git");
      // `H` is the tag of a tracked file that git looks at, and a change adds another entry.
      else if (!entries.every((entry) => entry.startsWith("H")))
        reasons.set(path, "has changes that git does not have");
    });
  }
  return reasons;
}
