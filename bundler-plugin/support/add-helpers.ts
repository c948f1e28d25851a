import MagicString from "magic-string";
import type { Insertion } from "../../shared/core/emit/insertions.ts";
import type { LibraryImport } from "../../shared/core/emit/unused-imports.ts";
import { LIBRARY_MODULE } from "../../shared/core/text/module-names.ts";
import type { Range } from "../../shared/core/text/source.ts";
import { raise } from "../../shared/host/diagnostics.ts";
import { lineOf } from "../../shared/host/helpers-line/find-lines.ts";
import { isTypeScript } from "../../shared/host/parse.ts";
import type { Hints, ParsedFile } from "../../shared/host/parse.ts";
import { planScripts } from "../../shared/host/plan-scripts.ts";
import { printInsertion } from "../../shared/host/print.ts";
import type { SourceMap } from "./source-map.ts";
import { aliasOf, typedConstant, typeOf } from "./typed-output.ts";

export interface Output {
  code: string;
  map: SourceMap;
}

interface Settings extends Hints {
  /** Goes with the generated code. */
  extraStatement?: string;
}

/** Right after the statement before, so that no comment is parted from the statement that it describes. */
function offsetOf({ index }: Insertion, { source: { statements } }: ParsedFile): number {
  return index > 0 ? statements[index - 1].end : statements[0].start;
}

/** Replaces a statement with `code`, and keeps the line ends that `code` does not have. */
function replace(edited: MagicString, { start, end }: Range, code: string): void {
  const lineEnds = (text: string): string[] => text.match(/\r\n?|\n/g) ?? [];
  const rest = lineEnds(edited.original.slice(start, end)).slice(lineEnds(code).length);
  // The semicolon keeps the statements on either side apart in code that has none.
  edited.update(start, end, `;${code}${rest.join("")}`);
}

/** The core sees one script block of a component. The markup and the other blocks may use its imports too. */
function isUsedOutsideBlock({ values }: LibraryImport, { block }: ParsedFile, text: string): boolean {
  const outside = block ? text.slice(0, block.start) + text.slice(block.end) : "";
  return values.some((name) => outside.includes(name));
}

/** An import leaves its types behind. Gives the names that are no longer imported. */
function removeImports(edited: MagicString, script: ParsedFile): string[] {
  const unused = script.plan.unusedImports.filter((one) => !isUsedOutsideBlock(one, script, edited.original));
  for (const { index, typeSpecifiers } of unused) {
    const types = `import type { ${typeSpecifiers.join(", ")} } from "${LIBRARY_MODULE}";`;
    replace(edited, script.source.statements[index], typeSpecifiers.length > 0 ? types : "");
  }
  return unused.flatMap(({ values }) => values);
}

/** In TypeScript a line leaves its type behind. Gives the names of those types, by the name of the helpers. */
function removeLines(edited: MagicString, script: ParsedFile, removedImports: string[]): Map<string, string> {
  const { removals, unusedImports } = script.plan;
  const aliases = new Map<string, string>();
  for (const index of removals) {
    if (unusedImports.some((unused) => unused.index === index)) continue;
    const line = isTypeScript(script.language) ? lineOf(script.program.body[index]) : undefined;
    const model = script.plan.models.find(({ helpersName }) => helpersName === line?.id.name);
    let code = "";
    if (line && model) {
      const alias = aliasOf(line, edited.original);
      aliases.set(model.helpersName, alias);
      code = `type ${alias} = ${typeOf(line, model, script, removedImports)};`;
    }
    replace(edited, script.source.statements[index], code);
  }
  return aliases;
}

/** `imported` has the names that an earlier block of the same scope took: Svelte refuses to import one twice. */
function edit(edited: MagicString, script: ParsedFile, imported: Set<string>, extra = ""): void {
  const aliases = removeLines(edited, script, removeImports(edited, script));
  for (const insertion of script.plan.insertions) {
    const imports = insertion.imports.filter(({ local }) => !imported.has(local));
    imports.forEach(({ local }) => imported.add(local));
    const constants = isTypeScript(script.language)
      ? insertion.constants.map((constant) => typedConstant(constant, aliases.get(constant.name)))
      : insertion.constants;
    const statements = printInsertion({ ...insertion, imports, constants }, false);
    edited.appendLeft(offsetOf(insertion, script), `; ${statements.join(" ")}${extra}`);
  }
}

/**
 * Adds the helpers of a script or a component as a text edit, or gives nothing if there are none. No line moves, so
 * line numbers stay right even where the map is dropped.
 */
export function addHelpers(
  fileName: string,
  text: string,
  options: object,
  warn: (message: string) => void,
  { extraStatement, ...hints }: Settings = {},
): Output | undefined {
  const scripts = planScripts(fileName, text, options, hints);
  const diagnostics = scripts.flatMap(({ plan }) => plan.diagnostics);
  raise(fileName, text, diagnostics, warn);
  const edited = new MagicString(text);
  const importedByScope: Set<string>[] = [];
  for (const script of scripts)
    edit(edited, script, (importedByScope[script.block?.scope ?? 0] ??= new Set()), extraStatement);
  if (!edited.hasChanged()) return undefined;
  const { names, mappings } = edited.generateMap({ hires: "boundary" });
  return {
    code: edited.toString(),
    map: { version: 3, sources: [fileName], sourcesContent: [text], names, mappings },
  };
}
