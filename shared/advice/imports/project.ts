import { readFileSync } from "node:fs";
import { memoize } from "../../host/memoize.ts";
import type { Link } from "../code/imports.ts";
import type { CandidateFinder, Export } from "./module-summary.ts";
import { Resolver } from "./resolver.ts";
import { SourceFile } from "./source-file.ts";

/** A file that a name passes through, and the export that names it there. `export *` names nothing. */
export interface Hop {
  file: SourceFile;
  by?: Export;
}

/** Where an import leads. */
export interface Origin {
  file: SourceFile;
  /** The name that the file has for it, or `*` for the file itself. */
  name: string;
  isTypeOnly: boolean;
  /** From the file that the import names to the declaring one. */
  route: Hop[];
}

interface Step {
  file: SourceFile;
  name: string;
  isTypeOnly: boolean;
  from?: { step: Step; by?: Export };
}

/** No package has such a name, and the path has no extension. */
const SCRIPT_ALIAS = /^(?:[~#]|@\/|\$lib)[^.?]*$/;

function readText(path: string): { text: string; failure?: unknown } {
  try {
    return { text: readFileSync(path, "utf8") };
  } catch (failure) {
    return { text: "", failure };
  }
}

function routeTo(last: Step, by: Export | undefined): Hop[] {
  const route = [{ file: last.file, by }];
  for (let from = last.from; from; from = from.step.from) route.push({ file: from.step.file, by: from.by });
  return route.reverse();
}

/** The files that imports lead to, each read once. Its searches do not recurse, since barrels can nest very deeply. */
export class Project {
  readonly #resolver = new Resolver();
  readonly #resolved = memoize((importer: string) =>
    memoize((specifier: string) => this.#resolver.resolve(specifier, importer)),
  );
  readonly #origins = memoize((file: SourceFile) => memoize((name: string) => this.#search(file, name)));

  /** `known` may have files from an earlier reading. Those whose text is the same are not parsed again. */
  constructor(
    readonly options: object,
    readonly candidates?: CandidateFinder,
    readonly known: Map<string, SourceFile> = new Map(),
  ) {}

  readonly fileAt: (path: string) => SourceFile = memoize((path) => {
    const { text, failure } = readText(path);
    if (this.known.get(path)?.text !== text)
      this.known.set(path, new SourceFile(path, text, this.options, this.candidates, failure));
    return this.known.get(path)!;
  });

  /** Returns `undefined` for an installed package, or an import that leads nowhere. */
  open(importer: string, specifier: string): SourceFile | undefined {
    const path = this.#resolved(importer)(specifier);
    return path ? this.fileAt(path) : undefined;
  }

  platformVariantsOf({ path }: SourceFile, importer: string): SourceFile[] {
    return this.#resolver.platformVariantsOf(path, importer).map(this.fileAt);
  }

  /** Follows an import of `importer`, and then the `members` of the namespaces that it leads to. */
  follow(importer: string, { source, name, isTypeOnly }: Link, members: string[]): Origin | undefined {
    const file = this.open(importer, source!);
    const whole: Origin | undefined = file && { file, name: "*", isTypeOnly, route: [] };
    return (name === "*" ? members : [name, ...members]).reduce((outer, member) => {
      const origin = outer?.name === "*" ? this.exportOf(outer.file, member) : undefined;
      return origin && { ...origin, isTypeOnly: outer!.isTypeOnly || origin.isTypeOnly };
    }, whole);
  }

  exportOf(file: SourceFile, exported: string): Origin | undefined {
    return this.#origins(file)(exported);
  }

  /** Whether loading the file may load `importer`, which then runs before the file has all its exports. */
  mayLoad(file: SourceFile, importer: string): boolean {
    return this.#loaded(file)?.has(importer) ?? true;
  }

  #search(start: SourceFile, exported: string): Origin | undefined {
    const seen = new Set<string>();
    const pending: Step[] = [{ file: start, name: exported, isTypeOnly: false }];
    for (let step = pending.pop(); step; step = pending.pop()) {
      const { file, name } = step;
      // Files may export from each other in a circle.
      if (!file.mayExportEnum || seen.has(`${name} ${file.path}`)) continue;
      seen.add(`${name} ${file.path}`);
      const { exports, stars } = file.module;
      const by = exports.get(name);
      const links = by ? [by] : name === "default" ? [] : stars.map((star) => ({ ...star, name })).reverse();
      for (const link of links) {
        const isTypeOnly = step.isTypeOnly || link.isTypeOnly;
        const next = link.source ? this.open(file.path, link.source) : file;
        if (!next) continue;
        if (!link.source || link.name === "*")
          return { file: next, name: link.name, isTypeOnly, route: routeTo(step, by) };
        pending.push({ file: next, name: link.name, isTypeOnly, from: { step, by } });
      }
    }
    return undefined;
  }

  /** Whether loading the file, with all that it loads, does nothing but define things, and does not load `importer`. */
  isInert(start: SourceFile, importer: string): boolean {
    const files = new Set([start]);
    for (const { path, module } of files) {
      if (path === importer || module.hasSideEffects) return false;
      for (const source of module.loads.filter((name) => name !== "enumsmith")) {
        const next = this.open(path, source);
        if (!next) return false;
        files.add(next);
      }
    }
    return true;
  }

  /** The paths of all that a file loads, or `undefined` if an alias leads to an unknown place. */
  readonly #loaded = memoize((start: SourceFile) => {
    const paths = new Set([start.path]);
    for (const path of paths) {
      for (const source of this.fileAt(path).sources) {
        const next = this.open(path, source);
        if (next) paths.add(next.path);
        else if (SCRIPT_ALIAS.test(source)) return undefined;
      }
    }
    return paths;
  });
}
