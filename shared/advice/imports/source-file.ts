import { attempt } from "../../host/files.ts";
import { TAG_PATTERN } from "../../host/tag-pattern.ts";
import { ParsedModule } from "../code/parsed-module.ts";
import { ModuleSummary } from "./module-summary.ts";
import type { CandidateFinder } from "./module-summary.ts";

const EXPORT_FROM = /\bexport\s*(?:type\s*)?(?:\*|\{[^}]*\}\s*from\b)/;
const EXPORTED_NAMES = /\bexport\s*(?:type\s*)?(\{[^}]*\}|default\s+\S+)/g;
const IMPORTED_NAMES = /\bimport\b([^"'`;(]*)["']/g;
const LOAD = /\b(?:(?:import|export)\b(?!\s+type\s)[^"'`;()]*?\bfrom|import|require\s*\()\s*["']([^"'\n]*)/g;

function namesIn(text: string, pattern: RegExp): string[] {
  const words = [...text.matchAll(pattern)].flatMap(([, names]) => names.split(/[\s{},;*]+/));
  return words.filter((word) => !/^(|as|type|default)$/.test(word));
}

/** Whether the text looks as if it exported something of another module. It may be in a comment or a string. */
function mayReExport(text: string): boolean {
  const exported = new Set(namesIn(text, EXPORTED_NAMES));
  return EXPORT_FROM.test(text) || namesIn(text, IMPORTED_NAMES).some((name) => exported.has(name));
}

/** One version of a file on disk. Parsing would be most of the time, so the text first shows if it can pay. */
export class SourceFile {
  /** It may declare an enum, or re-export one. */
  readonly mayExportEnum: boolean;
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
    this.mayExportEnum = TAG_PATTERN.test(text) || !!candidates?.pattern.test(text) || mayReExport(text);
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
