import { readFileSync } from "node:fs";
import { memoize } from "./memoize.ts";
import type { Link } from "./module.ts";
import { attempt, Resolver } from "./resolver.ts";
import { SourceFile } from "./source-file.ts";

/** A longer pause between two files, in milliseconds, means that a person is at work and not a command. */
const LONGEST_PAUSE = 1000;

/** Where an import leads. */
export interface Origin {
  file: SourceFile;
  /** The name that the file has for it, or `*` for the file itself. */
  name: string;
  isTypeOnly: boolean;
  /** The files on the way, from the one that the import names. */
  route: SourceFile[];
}

function readText(path: string): string {
  return attempt(() => readFileSync(path, "utf8")) ?? "";
}

/** Files may export from each other in a circle. */
function isFirstVisit({ path }: SourceFile, name: string, seen: Set<string>): boolean {
  const key = `${name} ${path}`;
  return !seen.has(key) && !!seen.add(key);
}

/**
 * The files around the linted ones. A command lints many files of a project that stands still, so each is read once.
 * In an editor they change at any time, so they are read again whenever linting seems to start over.
 */
export class Project {
  readonly #options: object;
  /** The last version of each file, whose parsing is not repeated while its text is the same. */
  readonly #known = new Map<string, SourceFile>();
  readonly #linted = new Set<string>();
  #lastLint = 0;
  #open = this.#reader();

  constructor(options: object) {
    this.#options = options;
  }

  /** To be called as the linting of each file starts. */
  enter(path: string): void {
    const now = performance.now();
    if (this.#linted.has(path) || now - this.#lastLint > LONGEST_PAUSE) this.#forget();
    this.#linted.add(path);
    this.#lastLint = now;
  }

  /** Follows an import of `importer`, and then the `members` of the namespaces that it leads to. */
  follow(importer: string, link: Link, members: string[]): Origin | undefined {
    return members.reduce(
      (outer, name) => (outer?.name === "*" ? this.exportOf(outer.file, name) : undefined),
      this.#through(importer, link, new Set()),
    );
  }

  /** Whether an origin still holds. If not, the project is read again. */
  confirm({ route }: Origin): boolean {
    const isCurrent = route.every(({ path, text }) => readText(path) === text);
    if (!isCurrent) this.#forget();
    return isCurrent;
  }

  exportOf(file: SourceFile, name: string, seen = new Set<string>()): Origin | undefined {
    if (!isFirstVisit(file, name, seen) || !this.#mayLeadToTag(file, name, new Set())) return undefined;
    const { exports, stars } = file.module;
    const link = exports.get(name);
    if (link && !link.source) return { file, name: link.name, isTypeOnly: link.isTypeOnly, route: [file] };
    for (const next of link ? [link] : name === "default" ? [] : stars) {
      const origin = this.#through(file.path, link ?? { ...next, name }, seen);
      if (origin) return { ...origin, route: [file, ...origin.route] };
    }
    return undefined;
  }

  /** The name "" stands for any. */
  #mayLeadToTag(file: SourceFile, name: string, seen: Set<string>): boolean {
    if (file.hasTag) return true;
    if (file.leads.length === 0 || !isFirstVisit(file, name, seen)) return false;
    const open = this.#open(file.path);
    return file.leads.some(({ source, names, renames }) => {
      const next = (names?.includes(name) ?? true) && open(source);
      return next && this.#mayLeadToTag(next, renames ? "" : name, seen);
    });
  }

  #through(importer: string, { source, name, isTypeOnly }: Link, seen: Set<string>): Origin | undefined {
    const file = this.#open(importer)(source!);
    if (!file) return undefined;
    if (name === "*") return { file, name, isTypeOnly, route: [] };
    const origin = this.exportOf(file, name, seen);
    return origin && { ...origin, isTypeOnly: isTypeOnly || origin.isTypeOnly };
  }

  #forget(): void {
    this.#linted.clear();
    this.#open = this.#reader();
  }

  #reader(): (importer: string) => (specifier: string) => SourceFile | undefined {
    const resolver = new Resolver();
    const read = memoize((path: string) => {
      const text = readText(path);
      if (this.#known.get(path)?.text !== text)
        this.#known.set(path, new SourceFile(path, text, this.#options));
      return this.#known.get(path);
    });
    return memoize((importer: string) =>
      memoize((specifier: string) => {
        const path = resolver.resolve(specifier, importer);
        return path ? read(path) : undefined;
      }),
    );
  }
}

/** The project as it is planned with some defaults, given as JSON. */
export const projectWith: (options: string) => Project = memoize(
  (options: string) => new Project(JSON.parse(options) as object),
);
