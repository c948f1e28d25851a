import { TAG_PATTERN } from "../../host/tag-pattern.ts";
import { Code } from "../code/code.ts";
import { CANDIDATE_PATTERN } from "./candidates.ts";
import { Module } from "./module.ts";
import type { Reach } from "./module.ts";
import { attempt } from "./resolver.ts";

/** Text that looks as if the file passed on something of the module `source`. It may be in a comment or a string. */
interface Lead {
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

function leadsIn(text: string): Lead[] {
  const leads: Lead[] = [];
  let local = "";
  for (const [, names, source] of text.matchAll(EXPORT)) {
    if (source === undefined) local += ` ${names}`;
    else leads.push({ source, names: names === "*" ? undefined : names, renames: /\bas\b/.test(names) });
  }
  const exported = new Set(wordsIn(local));
  for (const [, names, source] of exported.size > 0 ? text.matchAll(IMPORT) : []) {
    if (wordsIn(names).some((word) => exported.has(word)))
      leads.push({ source, names: local, renames: true });
  }
  return leads;
}

/** One version of a file on disk. Parsing would be most of the time, so the text first shows if it can pay. */
export class SourceFile {
  /** It may have a declaration that is within reach. */
  readonly mayDeclare: boolean;
  readonly leads: Lead[];
  #module: Module | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
    readonly options: object,
    readonly reach: Reach,
    /** Why it could not be read. Its text is then empty. */
    readonly failure?: unknown,
  ) {
    this.mayDeclare = TAG_PATTERN.test(text) || (reach === "all" && CANDIDATE_PATTERN.test(text));
    this.leads = leadsIn(text);
  }

  get module(): Module {
    return this.#module ?? this.moduleFrom(attempt(() => new Code(this.path, this.text, this.options)));
  }

  /** The modules that it seems to load, from its text alone. */
  get sources(): string[] {
    return [...this.text.matchAll(LOAD)].map(([, source]) => source);
  }

  /** For a caller that has parsed the text already. */
  moduleFrom(code: Code | undefined): Module {
    return (this.#module ??= new Module(code, this.reach));
  }
}
