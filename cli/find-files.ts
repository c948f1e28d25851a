import { readdirSync, realpathSync, statSync } from "node:fs";
import type { Dirent } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { hasScripts } from "../shared/host/file-names.ts";
import { reasonOf, reportFailure } from "./exit-code.ts";
import { GitIgnores } from "./git-ignores.ts";
import { covers, leadsInto, patternsOf, selects, selectsFolder } from "./path-pattern.ts";
import type { PathPattern, Place } from "./path-pattern.ts";

const NEVER_ENTERED = ["node_modules", ".git"];

export function notAScript(path: string): string {
  return `'${path}' is not a JavaScript, TypeScript, Vue, Svelte or Astro file`;
}

/** Whoever follows a search. */
export interface Observer {
  /** Something that was asked for and will not be read. The search goes on. */
  onFailure: (message: string) => void;
  /** Called before the search looks at a folder, for each whose entries decide the result. */
  onFolder?: (path: string) => void;
}

/** What came of one argument, besides its files. */
type Outcome = "script" | "ignored" | "failure";

const shown = (path: string): string => relative(".", path) || ".";

class Search {
  readonly files = new Set<string>();
  private readonly outcomes = new Set<Outcome>();
  private readonly gitIgnores = new GitIgnores();

  constructor(
    private readonly negations: PathPattern[],
    private readonly observer: Observer,
  ) {}

  /** Adds the scripts of one argument, and says whether it names anything. */
  add(argument: string): boolean {
    const patterns = patternsOf(argument);
    this.outcomes.clear();
    for (const pattern of patterns) this.start(pattern, patterns.length === 1);
    if (this.outcomes.has("script") || this.outcomes.has("failure")) return true;
    if (!this.outcomes.has("ignored")) return patterns.some(({ steps }) => steps.length === 0);
    this.fail(`'${argument}' is skipped: git ignores it, or it is in node_modules`);
    return true;
  }

  private fail(message: string): void {
    this.outcomes.add("failure");
    this.observer.onFailure(message);
  }

  private isExcluded(place: Place, isFolder: boolean): boolean {
    return this.negations.some((negation) => covers(negation, place, isFolder));
  }

  /** A file that is one choice of a glob such as `a.{ts,css}` has not been named. */
  private start(pattern: PathPattern, isNamed: boolean): void {
    const { base, steps } = pattern;
    const stats = statSync(base.path);
    if (this.isExcluded(base, stats.isDirectory())) return;
    const names = shown(base.path).split(sep);
    if (names.some((name) => NEVER_ENTERED.includes(name))) {
      this.outcomes.add("ignored");
    } else if (stats.isDirectory()) {
      if (this.gitIgnores.hasAllOf(base.real)) this.outcomes.add("ignored");
      else this.enter(base, pattern);
    } else if (steps.length === 0) {
      const folder = realpathSync.native(dirname(base.path));
      this.observer.onFolder?.(folder);
      if (stats.isFile() && hasScripts(base.path))
        this.take(base.path, join(folder, basename(base.path)), true);
      else if (isNamed) this.fail(notAScript(shown(base.path)));
    }
  }

  private enter(folder: Place, pattern: PathPattern): void {
    this.observer.onFolder?.(folder.real);
    let entries: Dirent[];
    try {
      entries = readdirSync(folder.path, { withFileTypes: true });
    } catch (error) {
      return this.fail(`cannot read the folder '${shown(folder.path)}': ${reasonOf(error)}`);
    }
    for (const entry of entries) {
      const place = { path: join(folder.path, entry.name), real: join(folder.real, entry.name) };
      // A link to a file counts, but a link to a folder could lead in a circle.
      if (entry.isDirectory()) {
        const isWhole = selectsFolder(pattern, place.path);
        if (NEVER_ENTERED.includes(entry.name) || !(isWhole || leadsInto(pattern, place.path))) continue;
        if (this.isExcluded(place, true) || this.gitIgnores.hasEntry(place.real, true)) continue;
        this.enter(place, isWhole ? { ...pattern, steps: [] } : pattern);
      } else if (hasScripts(entry.name) && selects(pattern, place.path)) {
        if (entry.isFile() || entry.isSymbolicLink())
          this.take(place.path, place.real, entry.isSymbolicLink());
      }
    }
  }

  /** `entry` is the file as git knows it: in its real folder, even if it is a link itself. */
  private take(path: string, entry: string, mayBeLink: boolean): void {
    const real = mayBeLink ? targetOf(entry) : entry;
    if (!real || this.isExcluded({ path, real }, false)) return;
    if (this.gitIgnores.hasEntry(entry, false)) {
      this.outcomes.add("ignored");
      return;
    }
    if (real !== entry) this.observer.onFolder?.(dirname(real));
    this.outcomes.add("script");
    this.files.add(shown(path));
  }
}

/** The file that a link leads to. An editor's lock, such as `.#a.ts`, leads nowhere. */
function targetOf(link: string): string | undefined {
  try {
    return statSync(link, { throwIfNoEntry: false })?.isFile() ? realpathSync.native(link) : undefined;
  } catch {
    // Reading it will fail for the same reason, and say so.
    return link;
  }
}

/** The scripts that the arguments name, sorted, and the arguments that name nothing. */
export function searchFiles(inputs: string[], observer: Observer): { paths: string[]; unmatched: string[] } {
  const positives = inputs.filter((input) => !input.startsWith("!"));
  const negations = inputs.filter((input) => input.startsWith("!")).map((input) => input.slice(1));
  const search = new Search(negations.flatMap(patternsOf), observer);
  const unmatched = (positives.length > 0 ? positives : ["."]).filter((input) => !search.add(input));
  return { paths: [...search.files].sort(), unmatched };
}

/** The scripts that the arguments name, sorted. Throws for an argument that names nothing, before any file is touched. */
export function findFiles(inputs: string[], onFolder?: Observer["onFolder"]): string[] {
  const { paths, unmatched } = searchFiles(inputs, { onFailure: reportFailure, onFolder });
  if (unmatched.length > 0) throw new Error(`no script matches '${unmatched[0]}'`);
  return paths;
}
