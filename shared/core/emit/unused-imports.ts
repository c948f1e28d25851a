// A standalone line needs an import of the library, and the code that replaces the line does not. Without a bundler, that
// import would load the whole library for nothing.

import { EnumModel } from "../model/model.ts";
import { Naming } from "../model/naming.ts";
import { Declaration } from "../syntax/declaration.ts";
import { isVariableKeyword, literalText, nameAt } from "../syntax/token-patterns.ts";
import { TokenKind, Tokens } from "../syntax/tokens.ts";
import { LIBRARY_MODULE } from "../text/module-names.ts";
import { Range } from "../text/source.ts";
import { Insertion } from "./insertions.ts";

/** A statement that does nothing but import or require names from the library. */
export class LibraryImport {
  /** The local names. */
  values: string[] = [];
  types: string[] = [];
  /** What stands after each `type` in its braces, such as `EnumHelpers as Helpers`. */
  typeSpecifiers: string[] = [];

  /** `index` is that of the host's statement. */
  constructor(public index: i32) {}
}

function isLibraryName(tokens: Tokens, index: i32): boolean {
  return tokens.kindAt(index) == TokenKind.String && literalText(tokens, index) == LIBRARY_MODULE;
}

/** Whether the tokens from `start` up to `end` are `require("enumsmith")`, perhaps with its type asserted. */
function isRequire(tokens: Tokens, start: i32, end: i32): boolean {
  if (!tokens.is(start, "require") || !tokens.is(start + 1, "(") || !isLibraryName(tokens, start + 2))
    return false;
  const next = tokens.after(start + 1);
  const hasType = tokens.is(next, "as") && tokens.is(next + 1, "typeof") && tokens.is(next + 2, "import");
  return end == (hasType ? tokens.after(next + 3) : next);
}

/** Reads `a`, `a as b`, `a: b` or `type a`. Fails for anything else, such as a default value. */
function readSpecifier(tokens: Tokens, start: i32, end: i32, found: LibraryImport): boolean {
  const isType = tokens.is(start, "type") && (end - start) % 2 == 0;
  const first = isType ? start + 1 : start;
  const isRenamed = end - first == 3 && (tokens.is(first + 1, "as") || tokens.is(first + 1, ":"));
  if (end - first != 1 && !isRenamed) return false;
  const local = nameAt(tokens, end - 1);
  if (isType) {
    found.types.push(local);
    found.typeSpecifiers.push(isRenamed ? `${tokens.textAt(first)} as ${local}` : local);
  } else {
    found.values.push(local);
  }
  return true;
}

/** Reads the name, or the names in the braces, at `target`. */
function readBindings(tokens: Tokens, target: i32, found: LibraryImport): boolean {
  if (!tokens.is(target, "{")) return readSpecifier(tokens, target, tokens.after(target), found);
  const close = tokens.at(target).last;
  for (let start = target + 1; start < close;) {
    let end = start;
    while (end < close && !tokens.is(end, ",")) end++;
    if (!readSpecifier(tokens, start, end, found)) return false;
    start = end + 1;
  }
  return true;
}

/** `statement` is a range of tokens. */
function libraryImportIn(tokens: Tokens, statement: Range, index: i32): LibraryImport | null {
  const first = statement.start;
  const end = tokens.is(statement.end - 1, ";") ? statement.end - 1 : statement.end;
  const target = tokens.is(first + 1, "*") ? first + 3 : first + 1;
  const next = tokens.after(target);
  const isLibrary = tokens.is(first, "import")
    ? tokens.is(next, "from") && isLibraryName(tokens, next + 1)
    : isVariableKeyword(tokens, first) && tokens.is(next, "=") && isRequire(tokens, next + 1, end);
  const found = new LibraryImport(index);
  return isLibrary && readBindings(tokens, target, found) ? found : null;
}

/** How often each name occurs in some ranges of tokens. */
class Mentions {
  counts: Map<string, i32> = new Map<string, i32>();

  constructor(public tokens: Tokens) {}

  add(start: i32, end: i32): Mentions {
    for (let i = start; i < end; i++) {
      const name = nameAt(this.tokens, i);
      if (name.length > 0) this.counts.set(name, this.count(name) + 1);
    }
    return this;
  }

  count(name: string): i32 {
    return this.counts.has(name) ? (this.counts.get(name) as i32) : 0;
  }

  total(names: string[]): i32 {
    let total: i32 = 0;
    for (let i: i32 = 0; i < names.length; i++) total += this.count(names[i]);
    return total;
  }
}

/** The imports of the library whose values only the standalone lines of `models` use, in order. */
export function unusedImports(
  models: EnumModel[],
  statements: Range[],
  naming: Naming,
  insertions: Insertion[],
): LibraryImport[] {
  const tokens = naming.tokens;
  const unused: LibraryImport[] = [];
  const inLines = new Mentions(tokens);
  for (let i: i32 = 0; i < models.length; i++) {
    if (!models[i].hasStandaloneLine) continue;
    const line = naming.lineOf(models[i]) as Declaration;
    inLines.add(line.body, line.end);
  }
  if (inLines.counts.size == 0) return unused;

  const inFile = new Mentions(tokens).add(0, tokens.list.length);
  // A compiler needs the import of an exported name, to tell that it is a type.
  const inExportLists = new Mentions(tokens);
  let staysModule = insertions[0].imports.length > 0;
  for (let i: i32 = 0; i < tokens.list.length; i++) {
    if (tokens.at(i).depth > 0 || !tokens.is(i, "export") || tokens.is(i - 1, ".")) continue;
    staysModule = true;
    if (tokens.is(i + 1, "{")) inExportLists.add(i + 1, tokens.after(i + 1));
    else if (tokens.is(i + 1, "default") || tokens.is(i + 1, "=")) inExportLists.add(i + 2, i + 3);
  }

  for (let i: i32 = 0; i < statements.length; i++) {
    if (statements[i].start < 0) continue;
    const statement = new Range(
      tokens.indexAt(statements[i].start),
      tokens.indexAt(statements[i].end - 1) + 1,
    );
    const found = libraryImportIn(tokens, statement, i);
    if (found === null || inExportLists.total(found.types) > 0) continue;
    // Without the statement, a module could become a script, or the string after it a directive.
    if (tokens.is(statement.start, "import") && !staysModule) continue;
    if (tokens.kindAt(statement.end) == TokenKind.String) continue;
    const replaced = inLines.total(found.values);
    const own = new Mentions(tokens).add(statement.start, statement.end).total(found.values);
    if (replaced > 0 && inFile.total(found.values) == replaced + own) unused.push(found);
  }
  return unused;
}
