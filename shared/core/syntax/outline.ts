import { Char } from "../text/chars.ts";
import {
  expressionEnd,
  isEnumKeyword,
  isPastStatement,
  literalText,
  nameAt,
  startsDeclaration,
} from "./token-patterns.ts";
import { TokenKind, Tokens } from "./tokens.ts";

/** A top-level enum, or one declarator of a top-level variable statement. Positions are token indexes. */
export class Declaration {
  name: string = "";
  nameToken: i32 = 0;
  isEnum: boolean = false;
  isConst: boolean = false;
  isExported: boolean = false;
  isAmbient: boolean = false;
  hasType: boolean = false;
  /** Its statement declares other names too. */
  hasSiblings: boolean = false;
  /** An enum's `{`, or the start of an initializer. Without one it equals `end`. */
  body: i32 = 0;
  end: i32 = 0;
  /** The name of another block of the same enum, or -1. */
  otherBlock: i32 = -1;
}

/** What a file declares, imports and exports at its top level. */
export class Outline {
  declarations: Declaration[] = [];
  byNameToken: Map<i32, Declaration> = new Map<i32, Declaration>();
  /** Each name that has a value, to a token that binds it. `declare const` lines are not among them. */
  bindings: Map<string, i32> = new Map<string, i32>();
  ambientVariables: Map<string, Declaration> = new Map<string, Declaration>();
  /** Names that an `export { ... }` gives to a binding of the same name. */
  selfExports: Set<string> = new Set<string>();
  /** Names that are exported from elsewhere, or for a binding of another name, to their token. */
  otherExports: Map<string, i32> = new Map<string, i32>();
  /** Every name in the file, at any depth, that could be one of the plugin's own. */
  underscoreNames: Set<string> = new Set<string>();
  /** The enums whose helpers the text already holds. */
  generated: Set<string> = new Set<string>();
  hasModuleSyntax: boolean = false;
  hasCommonJsSyntax: boolean = false;
}

class OutlineReader {
  outline: Outline = new Outline();
  enums: Map<string, Declaration> = new Map<string, Declaration>();

  constructor(public tokens: Tokens) {}

  read(): void {
    const tokens = this.tokens;
    for (let i: i32 = 0; i < tokens.list.length; i++) {
      if (tokens.kindAt(i) != TokenKind.Name || tokens.is(i - 1, ".")) continue;
      this.noteName(i);
      if (tokens.at(i).depth > 0) continue;
      if (isEnumKeyword(tokens, i)) this.readEnum(i);
      else if (tokens.is(i, "export")) this.readExport(i + 1);
      else if (!startsDeclaration(tokens, i)) this.readNamedDeclaration(i);
      else if (tokens.is(i, "import")) this.readImport(i + 1);
      else if (!tokens.is(i + 1, "enum")) this.readVariables(i);
    }
  }

  noteName(index: i32): void {
    const tokens = this.tokens;
    const first = tokens.text.charCodeAt(tokens.at(index).start);
    if (first == Char.Underscore || first == Char.Backslash) {
      this.outline.underscoreNames.add(nameAt(tokens, index));
    } else if (tokens.is(index, "enumsmith") && tokens.is(index + 1, ":") && tokens.is(index + 4, "name")) {
      const name = literalText(tokens, index + 6);
      if (name !== null && tokens.kindAt(index + 2) == TokenKind.Number) this.outline.generated.add(name);
    } else if (
      (tokens.is(index, "module") && tokens.is(index + 1, ".") && tokens.is(index + 2, "exports")) ||
      (tokens.is(index, "exports") && tokens.is(index + 1, ".")) ||
      (tokens.is(index, "require") && tokens.is(index + 1, "("))
    ) {
      this.outline.hasCommonJsSyntax = true;
    }
  }

  bind(index: i32): void {
    const name = nameAt(this.tokens, index);
    if (name.length > 0 && !this.outline.bindings.has(name)) this.outline.bindings.set(name, index);
  }

  /** `first` is the first token of the statement that is not `export` or `declare`. */
  record(first: i32, nameToken: i32): Declaration {
    const declaration = new Declaration();
    declaration.name = nameAt(this.tokens, nameToken);
    declaration.nameToken = nameToken;
    declaration.isConst = this.tokens.is(first, "const");
    declaration.isAmbient = this.tokens.is(first - 1, "declare") && !this.tokens.at(first).afterNewline;
    declaration.isExported = this.tokens.is(first - (declaration.isAmbient ? 2 : 1), "export");
    this.outline.declarations.push(declaration);
    this.outline.byNameToken.set(nameToken, declaration);
    return declaration;
  }

  readEnum(keyword: i32): void {
    // The `const` of an `as const` on the line before is not this enum's.
    const isConst = this.tokens.is(keyword - 1, "const") && !this.tokens.is(keyword - 2, "as");
    const declaration = this.record(isConst ? keyword - 1 : keyword, keyword + 1);
    declaration.isEnum = true;
    declaration.body = keyword + 2;
    declaration.end = this.tokens.after(keyword + 2);
    this.bind(keyword + 1);
    if (this.enums.has(declaration.name)) {
      const other = this.enums.get(declaration.name) as Declaration;
      other.otherBlock = declaration.nameToken;
      declaration.otherBlock = other.nameToken;
    }
    this.enums.set(declaration.name, declaration);
  }

  readVariables(keyword: i32): void {
    const tokens = this.tokens;
    for (let target = keyword + 1; tokens.kindAt(target) == TokenKind.Name || tokens.isAny(target, "{[");) {
      let body = tokens.after(target);
      const hasType = tokens.is(body, ":");
      if (hasType) body = expressionEnd(tokens, body + 1, true);
      const end = tokens.is(body, "=") ? expressionEnd(tokens, ++body) : body;
      if (tokens.kindAt(target) == TokenKind.Name) {
        const declaration = this.record(keyword, target);
        declaration.hasType = hasType;
        declaration.hasSiblings = target > keyword + 1 || tokens.is(end, ",");
        declaration.body = body;
        declaration.end = end;
        if (declaration.isAmbient) this.outline.ambientVariables.set(declaration.name, declaration);
        else this.bind(target);
      } else {
        this.readPattern(target);
      }
      if (!tokens.is(end, ",")) break;
      target = end + 1;
    }
  }

  readPattern(open: i32): void {
    const tokens = this.tokens;
    for (let i = open + 1; i < tokens.at(open).last; i++) {
      if (tokens.is(i, "=")) i = expressionEnd(tokens, i + 1) - 1;
      else if (tokens.is(tokens.after(i), ":")) i = tokens.after(i);
      else this.bind(i);
    }
  }

  readImport(start: i32): void {
    const tokens = this.tokens;
    let index = start;
    for (; !isPastStatement(tokens, index) && !tokens.isAny(index, "=;"); index++) {
      const token = tokens.at(index);
      if (token.depth == 0 && token.kind == TokenKind.String) break;
      if (tokens.isAny(index + 1, ",}=") || tokens.is(index + 1, "from")) this.bind(index);
    }
    if (!tokens.is(index, "=") && !tokens.is(start, "type")) this.outline.hasModuleSyntax = true;
  }

  readExport(start: i32): void {
    const tokens = this.tokens;
    if (tokens.is(start, "=")) this.outline.hasCommonJsSyntax = true;
    else this.outline.hasModuleSyntax = true;
    if (tokens.is(start, "*") && tokens.is(start + 1, "as")) {
      this.outline.otherExports.set(nameAt(tokens, start + 2), start + 2);
    }
    if (!tokens.is(start, "{")) return;
    const isLocal = !tokens.is(tokens.after(start), "from");
    for (let i = start + 1; i < tokens.at(start).last; i++) {
      const name = tokens.isAny(i + 1, ",}") ? literalText(tokens, i) : null;
      if (name === null || tokens.is(i - 1, "type")) continue;
      const isRenamed = tokens.is(i - 1, "as") && nameAt(tokens, i - 2) != name;
      if (isLocal && !isRenamed) this.outline.selfExports.add(name);
      else this.outline.otherExports.set(name, i);
    }
  }

  readNamedDeclaration(keyword: i32): void {
    const tokens = this.tokens;
    if (tokens.is(keyword, "namespace") && tokens.isAny(keyword + 2, "{.")) this.bind(keyword + 1);
    if (!tokens.is(keyword, "function") && !tokens.is(keyword, "class")) return;
    // The name of a function or class expression is not bound outside it.
    const before = tokens.is(keyword - 1, "async") ? keyword - 2 : keyword - 1;
    if (tokens.isAny(before, "=,?:|&") || tokens.isOperator(before - 1, "=>")) return;
    this.bind(tokens.is(keyword + 1, "*") ? keyword + 2 : keyword + 1);
  }
}

export function readOutline(tokens: Tokens): Outline {
  const reader = new OutlineReader(tokens);
  reader.read();
  return reader.outline;
}
