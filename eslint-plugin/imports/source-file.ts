import { TAG_PATTERN } from "../../shared/host/tag-pattern.ts";
import { planFile } from "../linted-file.ts";
import { readModule } from "./module.ts";
import type { Module } from "./module.ts";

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

/** One version of a file on disk. Parsing would be most of the plugin's time, so the text first shows if it can pay. */
export class SourceFile {
  readonly hasTag: boolean;
  readonly leads: Lead[];
  #module: Module | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
    readonly options: object,
  ) {
    this.hasTag = TAG_PATTERN.test(text);
    this.leads = leadsIn(text);
  }

  get module(): Module {
    return (this.#module ??= readModule(planFile(this.path, this.text, this.options)));
  }
}
