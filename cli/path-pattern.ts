import { existsSync, realpathSync } from "node:fs";
import { parse, relative, resolve, sep } from "node:path";
import picomatch from "picomatch";

/** A path as the user reaches it, and with its links resolved. */
export interface Place {
  path: string;
  real: string;
}

/** An argument, split into the part that exists and the glob that goes on from there. */
export interface PathPattern {
  base: Place;
  /** None if the whole argument exists. */
  steps: Step[];
  /** As it was written. Empty after a slash. */
  lastName: string;
}

/** `**`, or the test of one name. */
type Step = typeof ANY_DEPTH | ((name: string) => boolean);

const ANY_DEPTH = "**";

const ROOT_WITHOUT_SLASH = sep === "/" ? /^$/ : /^(?:[a-z]:)?$/i;

/** Parentheses that are neither escaped, nor an extglob such as `@(a)`, nor a choice such as `(a|b)`. */
const PLAIN_PARENTHESES = /(?<![\\?*+@!])\(([^()|]*)\)/g;

/** Routers name folders `(shop)` and `[...slug]`, so a step matches such a name as well as what it means as a glob. */
function stepOf(glob: string): Step {
  if (glob === ANY_DEPTH) return ANY_DEPTH;
  if (glob === "*") return () => true;
  const readings = [glob.replace(PLAIN_PARENTHESES, "\\($1\\)"), glob.replace(/(?<!\\)[()[\]]/g, "\\$&")];
  const isMatch = picomatch(readings, { dot: true, nonegate: true, posix: true, windows: false });
  return (name) => name === glob || isMatch(name);
}

/** A choice may hold slashes, so choices are spelled out before a glob is cut into steps. */
function expandBraces(glob: string): string[] {
  const match = /(?<!\\)\{([^{}]*,[^{}]*)\}/.exec(glob);
  if (!match || existsSync(glob)) return [glob];
  const [before, after] = [glob.slice(0, match.index), glob.slice(match.index + match[0].length)];
  return match[1].split(",").flatMap((choice) => expandBraces(before + choice + after));
}

/** A path that exists is not a glob, even if it looks like one: `app/[id]` does not stand for `app/i`. */
function patternOf(glob: string): PathPattern {
  // Glob libraries take a leading `**.ts` for any depth, and people rely on it.
  const names = glob.replace(/^(?:\.\/)?\*\*\./, "**/*.").split("/");
  // A root keeps its slash: without it, `C:` is the current folder of that drive.
  const start = (length: number): string =>
    length === 0 ? "." : names.slice(0, length).join("/").replace(ROOT_WITHOUT_SLASH, "$&/");
  let length = names.length;
  while (length > 0 && !existsSync(start(length))) length--;
  const path = resolve(start(length));
  const rest = names.slice(length).filter((name) => name !== "" && name !== ".");
  return {
    base: { path, real: realpathSync.native(path) },
    steps: rest.map(stepOf),
    lastName: names.at(-1)!,
  };
}

/**
 * On Windows a backslash parts two names. It still escapes in `app/\[id\]/*.ts`, since no name starts with a closing
 * bracket.
 */
function withSlashes(glob: string): string {
  if (sep === "/") return glob;
  return glob.replace(/[^/]+/g, (part) => (/\\[\])}]/.test(part) ? part : part.replaceAll("\\", "/")));
}

export function patternsOf(argument: string): PathPattern[] {
  return expandBraces(withSlashes(argument)).filter(Boolean).map(patternOf);
}

/** How many of the steps may have been taken once the names are used up. */
function progress(steps: Step[], names: string[]): number[] {
  let taken = [0];
  for (const name of names) {
    const next = new Set<number>();
    for (let i of taken) {
      for (; steps[i] === ANY_DEPTH; i++) next.add(i).add(i + 1);
      const step = steps[i];
      if (typeof step === "function" && name !== ".." && step(name)) next.add(i + 1);
    }
    taken = [...next];
  }
  return taken;
}

function namesBetween(base: string, path: string): string[] {
  return relative(base, path).split(sep).filter(Boolean);
}

/** Whether the pattern matches a path below its base. A folder matches all that it holds. */
export function selects({ base, steps }: PathPattern, path: string): boolean {
  return steps.length === 0 || progress(steps, namesBetween(base.path, path)).includes(steps.length);
}

/** Whether a folder below the base is asked for as a whole. A glob that ends in a wildcard asks only for files. */
export function selectsFolder(pattern: PathPattern, path: string): boolean {
  return !/[*?]/.test(pattern.lastName) && selects(pattern, path);
}

/** Whether a folder below the base can hold a match. */
export function leadsInto({ base, steps }: PathPattern, path: string): boolean {
  return steps.length === 0 || progress(steps, namesBetween(base.path, path)).some((i) => i < steps.length);
}

/** Whether the pattern matches a place or a folder around it, by whichever links either was reached. */
export function covers({ base, steps, lastName }: PathPattern, place: Place, isFolder: boolean): boolean {
  // `**/*.test.ts` means such a file anywhere, also outside the current folder.
  const isAnywhere = steps[0] === ANY_DEPTH && base.path === process.cwd();
  // `*.js` is about files, and does not mean a folder such as `chart.js`.
  const whole: Step[] = /\*.*\./.test(lastName) ? steps : [...steps, ANY_DEPTH];
  const isCovered = (from: string, to: string): boolean => {
    // The empty name stands for any entry, so that `lib/**` covers the folder `lib`.
    const names = [...namesBetween(from, to), ...(isFolder ? [""] : [])];
    if (!isAnywhere && (names[0] === ".." || parse(from).root !== parse(to).root)) return false;
    return progress(whole, names).some((i) => i >= steps.length);
  };
  const spellings = ({ path, real }: Place): string[] => (path === real ? [path] : [path, real]);
  return spellings(base).some((from) => spellings(place).some((to) => isCovered(from, to)));
}
