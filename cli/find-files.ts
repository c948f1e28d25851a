import { existsSync, statSync } from "node:fs";
import { relative } from "node:path";
import { convertPathToPattern, globby } from "globby";

const EXTENSIONS = "{ts,tsx,mts,cts,js,jsx,mjs,cjs}";
const SCRIPT = /\.[cm]?[jt]sx?$/;

/** A path that exists is not a glob, even if it looks like one: `app/(shop)/[id]`. */
function toPattern(input: string): string {
  if (!existsSync(input)) return input;
  const path = convertPathToPattern(relative(".", input) || ".");
  return statSync(input).isDirectory() ? `${path}/**/*.${EXTENSIONS}` : path;
}

/** The scripts that the arguments name, sorted. Throws for an argument that names nothing. */
export async function findFiles(inputs: string[]): Promise<string[]> {
  const negations = inputs.filter((input) => input.startsWith("!"));
  const positives = inputs.filter((input) => !input.startsWith("!"));
  const files = new Set<string>();
  for (const input of positives.length > 0 ? positives : ["."]) {
    const matches = await globby([toPattern(input), ...negations], {
      gitignore: true,
      ignore: ["**/node_modules/**"],
      // A link to a file counts, but a link to a folder could lead in a circle.
      followSymbolicLinks: false,
      onlyFiles: false,
    });
    const scripts = matches.filter(
      (match) => SCRIPT.test(match) && statSync(match, { throwIfNoEntry: false })?.isFile(),
    );
    if (scripts.length === 0 && !existsSync(input)) throw new Error(`no script matches '${input}'`);
    for (const script of scripts) files.add(relative(".", script));
  }
  return [...files].sort();
}
