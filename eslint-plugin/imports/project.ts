import { readFileSync } from "node:fs";
import { TAG_PATTERN } from "../../shared/host/tag-pattern.ts";
import { planScripts } from "../linted-file.ts";
import { memoize } from "./memoize.ts";
import { readModule } from "./module.ts";
import type { Link, Module } from "./module.ts";
import { attempt, Resolver } from "./resolver.ts";

/** A longer pause between two files, in milliseconds, means that a person is at work and not a command. */
const LONGEST_PAUSE = 1000;

/** The exports that can pass on what another file declares. */
const FORWARDING = /\bexport\s*(?:type\s*)?(?:\*|\{[^}]*|default\s+[^\s;]+\s*(?:;|$))/gm;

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

/** A file on disk. It is parsed only if its text shows that this could find something. */
class SourceFile {
  readonly #forwarding: string;
  readonly #mayHaveAnyName: boolean;
  #module: Module | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
    readonly options: object,
  ) {
    this.#forwarding = text.match(FORWARDING)?.join() ?? "";
    this.#mayHaveAnyName = this.#forwarding.includes("*") || TAG_PATTERN.test(text);
  }

  get module(): Module {
    return (this.#module ??= readModule(planScripts(this.path, this.text, this.options)));
  }

  mayLeadToAnnotation(name: string): boolean {
    return this.#mayHaveAnyName || this.#forwarding.includes(name);
  }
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
    if (!file.mayLeadToAnnotation(name)) return undefined;
    const key = `${name} ${file.path}`;
    if (seen.has(key)) return undefined;
    seen.add(key);
    const { exports, stars } = file.module;
    const link = exports.get(name);
    if (link && !link.source) return { file, name: link.name, isTypeOnly: link.isTypeOnly, route: [file] };
    for (const next of link ? [link] : name === "default" ? [] : stars) {
      const origin = this.#through(file.path, link ?? { ...next, name }, seen);
      if (origin) return { ...origin, route: [file, ...origin.route] };
    }
    return undefined;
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
