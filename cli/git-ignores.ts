import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import ignore from "ignore";
import { runGit } from "./git.ts";

/** What is ignored among the entries of one folder. Paths are absolute, with their links resolved. */
interface Rules {
  /** Who made them. Git's answer already holds for every folder of its repository. */
  origin: "git" | "repository" | "folder";
  ignores: (path: string, isFolder: boolean) => boolean;
}

const NOTHING: Rules = { origin: "folder", ignores: () => false };
const EVERYTHING: Rules = { origin: "git", ignores: () => true };

function askGit(root: string): Rules | undefined {
  const output = runGit(root, [
    "ls-files",
    "-z",
    "--others",
    "--ignored",
    "--exclude-standard",
    "--directory",
  ]);
  if (output === undefined) return undefined;
  // On macOS, git and the file system may spell an accent differently.
  const listed = output.split("\0").filter(Boolean);
  const ignored = new Set(listed.map((path) => resolve(root, path).normalize()));
  // Git also lists a folder that merely has nothing but ignored entries so far, and then lists those too.
  for (const path of [...ignored]) ignored.delete(dirname(path));
  return { origin: "git", ignores: (path) => ignored.has(path.normalize()) };
}

/** `outer`, overruled by an ignore file whose patterns start from `folder`. */
function withIgnoreFile(outer: Rules, folder: string, name: string): Rules {
  let text: string;
  try {
    text = readFileSync(join(folder, name), "utf8");
  } catch {
    // Git passes over an ignore file that it cannot read, too.
    return outer;
  }
  const ignorecase = process.platform === "darwin" || process.platform === "win32";
  const patterns = ignore({ ignorecase, allowRelativePaths: true }).add(text);
  return {
    origin: outer.origin,
    ignores(path, isFolder) {
      const names = relative(folder, path).split(sep);
      // The folders on the way are not ignored. If these patterns say so, a deeper file has overruled them.
      for (let depth = 1; depth < names.length; depth++) {
        const parent = `${names.slice(0, depth).join("/")}/`;
        if (patterns.ignores(parent)) patterns.add(`!/${parent.replace(/[\\*?[\]]/g, "\\$&")}`);
      }
      const { ignored, unignored } = patterns.test(names.join("/") + (isFolder ? "/" : ""));
      return ignored || (!unignored && outer.ignores(path, isFolder));
    },
  };
}

/** What git ignores, each repository by its own rules. Where git cannot say, the ignore files are read instead. */
export class GitIgnores {
  private readonly rules = new Map<string, Rules>();

  /** For an entry that a search comes across. */
  hasEntry(path: string, isFolder: boolean): boolean {
    return this.rulesIn(dirname(path)).ignores(path, isFolder);
  }

  /** For a folder that a search starts from. A repository there is one in its own right, whatever surrounds it. */
  hasAllOf(folder: string): boolean {
    return this.rulesIn(folder) === EVERYTHING;
  }

  private rulesIn(folder: string): Rules {
    if (!this.rules.has(folder)) this.rules.set(folder, this.readRules(folder));
    return this.rules.get(folder)!;
  }

  private readRules(folder: string): Rules {
    if (existsSync(join(folder, ".git"))) {
      const excluded = withIgnoreFile({ ...NOTHING, origin: "repository" }, folder, ".git/info/exclude");
      return askGit(folder) ?? withIgnoreFile(excluded, folder, ".gitignore");
    }
    const outer = dirname(folder) === folder ? NOTHING : this.rulesIn(dirname(folder));
    if (outer.ignores(folder, true)) return EVERYTHING;
    // Outside a repository, an ignore file above the current folder belongs to something else, such as a home folder.
    const isForeign = outer.origin === "folder" && /^\.\.([\\/]\.\.)*$/.test(relative(".", folder));
    return outer.origin === "git" || isForeign ? outer : withIgnoreFile(outer, folder, ".gitignore");
  }
}
