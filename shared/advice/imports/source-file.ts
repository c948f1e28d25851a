import { attempt } from "../../host/files.ts";
import { TAG_PATTERN } from "../../host/tag-pattern.ts";
import { ParsedModule } from "../code/parsed-module.ts";
import { ModuleSummary } from "./module-summary.ts";
import type { CandidateFinder } from "./module-summary.ts";

/** Text that looks as if the file passed on something of the module `source`. It may be in a comment or a string. */
interface ReExport {
  source: string;
  /** The text that has the exported names. Absent for `export *`. */
  names?: string;
  /** They may have other names in `source`. */
  renames: boolean;
}

const EXPORT =
  /\bexport\s*(?:type\s*)?(\*(?:\s*as\s+\S+)?|\{[^}]*\}|default\s+\S+)(?:\s*from\s*["']([^"']*))?/g;
const IMPORT = /\bimport\b([^"'`;(]*)["']([^"']*)/g;
const LOAD = /\b(?:(?:import|export)\b(?!\s+type\s)[^"'`;()]*?\bfrom|import|require\s*\()\s*["']([^"'\n]*)/g;

function wordsIn(text: string): string[] {
  return text.split(/[\s{},;*]+/).filter((word) => !/^(|as|type|default)$/.test(word));
}

function reExportsIn(text: string): ReExport[] {
  const reExports: ReExport[] = [];
  let local = "";
  for (const [, names, source] of text.matchAll(EXPORT)) {
    if (source === undefined) local += ` ${names}`;
    else reExports.push({ source, names: names === "*" ? undefined : names, renames: /\bas\b/.test(names) });
  }
  const exported = new Set(wordsIn(local));
  for (const [, names, source] of exported.size > 0 ? text.matchAll(IMPORT) : []) {
    if (wordsIn(names).some((word) => exported.has(word)))
      reExports.push({ source, names: local, renames: true });
  }
  return reExports;
}

/** One version of a file on disk. Parsing would be most of the time, so the text first shows if it can pay. */
export class SourceFile {
  /** It may have a declaration that counts. */
  readonly mayDeclare: boolean;
  readonly reExports: ReExport[];
  #sources: string[] | undefined;
  #module: ModuleSummary | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
    readonly options: object,
    readonly candidates: CandidateFinder | undefined,
    /** Why it could not be read. Its text is then empty. */
    readonly failure?: unknown,
  ) {
    this.mayDeclare = TAG_PATTERN.test(text) || !!candidates?.pattern.test(text);
    this.reExports = reExportsIn(text);
  }

  get module(): ModuleSummary {
    return (
      this.#module ?? this.moduleFrom(attempt(() => new ParsedModule(this.path, this.text, this.options)))
    );
  }

  /** The modules that it seems to load, from its text alone. */
  get sources(): string[] {
    return (this.#sources ??= [...this.text.matchAll(LOAD)].map(([, source]) => source));
  }

  /** For a caller that has parsed the text already. */
  moduleFrom(code: ParsedModule | undefined): ModuleSummary {
    return (this.#module ??= new ModuleSummary(code, this.candidates));
  }
}
