import { Char } from "../text/chars.ts";
import { Declaration, DeclarationKind } from "./declaration.ts";
import {
  afterTypeArguments,
  afterVariableType,
  isAliasKeyword,
  literalIn,
  expressionEnd,
  isEnumKeyword,
  isPastStatement,
  literalText,
  nameAt,
  startsDeclaration,
} from "./token-patterns.ts";
import { addNamespaceVariables } from "./namespaces.ts";
import { TokenKind, Tokens } from "./tokens.ts";

/** What a file declares, imports and exports at its top level. */
export class Outline {
  declarations: Declaration[] = [];
  byNameToken: Map<i32, Declaration> = new Map<i32, Declaration>();
  /** Each name that has a value, to a token that binds it. `declare const` lines are not among them. */
  bindings: Map<string, i32> = new Map<string, i32>();
  ambientVariables: Map<string, Declaration> = new Map<string, Declaration>();
  /** The enums and the variables that are not ambient. */
  values: Map<string, Declaration> = new Map<string, Declaration>();
  aliases: Map<string, Declaration> = new Map<string, Declaration>();
  /** Each namespace, to the constants and variables that it exports. */
  namespaces: Map<string, string[]> = new Map<string, string[]>();
  /** What the file calls `helpersFor`. */
  helpersForNames: Set<string> = new Set<string>();
  /** Names that an `export { ... }` gives to a binding of the same name. */
  selfExports: Set<string> = new Set<string>();
  /** Names that are exported from elsewhere, or for a binding of another name, to their token. */
  otherExports: Map<string, i32> = new Map<string, i32>();
  /** Every name in the file, at any depth, that could be one of the plugin's own. */
  underscoreNames: Set<string> = new Set<string>();
  hasModuleSyntax: boolean = false;
  hasCommonJsSyntax: boolean = false;
}

class OutlineReader {
  outline: Outline = new Outline();

  constructor(public tokens: Tokens) {}

  read(): void {
    const tokens = this.tokens;
    for (let i: i32 = 0; i < tokens.list.length; i++) {
      if (tokens.kindAt(i) != TokenKind.Name || tokens.is(i - 1, ".")) continue;
      this.noteName(i);
      if (tokens.at(i).depth > 0) continue;
      if (isEnumKeyword(tokens, i)) this.readEnum(i);
      else if (tokens.is(i, "export")) this.readExport(i + 1);
      else if (isAliasKeyword(tokens, i)) this.readAlias(i);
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
    } else if (tokens.is(index, "helpersFor")) {
      const isRenamed = tokens.is(index + 1, "as") || tokens.is(index + 1, ":");
      this.outline.helpersForNames.add(nameAt(tokens, isRenamed ? index + 2 : index));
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
    declaration.first = declaration.isAmbient ? first - 1 : first;
    declaration.isExported = this.tokens.is(declaration.first - 1, "export");
    if (declaration.isExported) declaration.first--;
    this.outline.declarations.push(declaration);
    this.outline.byNameToken.set(nameToken, declaration);
    return declaration;
  }

  readEnum(keyword: i32): void {
    // The `const` of an `as const` on the line before is not this enum's.
    const isConst = this.tokens.is(keyword - 1, "const") && !this.tokens.is(keyword - 2, "as");
    const declaration = this.record(isConst ? keyword - 1 : keyword, keyword + 1);
    declaration.kind = DeclarationKind.Enum;
    declaration.body = keyword + 2;
    declaration.end = this.tokens.after(keyword + 2);
    declaration.open = declaration.body;
    declaration.close = declaration.end - 1;
    this.bind(keyword + 1);
    const values = this.outline.values;
    const other = values.has(declaration.name) ? (values.get(declaration.name) as Declaration) : null;
    if (other !== null && other.kind == DeclarationKind.Enum) {
      other.otherBlock = declaration.nameToken;
      declaration.otherBlock = other.nameToken;
    }
    values.set(declaration.name, declaration);
  }

  readAlias(keyword: i32): void {
    const tokens = this.tokens;
    const equals = tokens.is(keyword + 2, "<") ? afterTypeArguments(tokens, keyword + 2, true) : keyword + 2;
    if (!tokens.is(equals, "=")) return;
    const declaration = this.record(keyword, keyword + 1);
    declaration.kind = DeclarationKind.Union;
    declaration.body = equals + 1;
    declaration.end = expressionEnd(tokens, equals + 1, true);
    declaration.open = equals;
    declaration.close = declaration.end;
    this.outline.aliases.set(declaration.name, declaration);
  }

  readVariables(keyword: i32): void {
    const tokens = this.tokens;
    for (let target = keyword + 1; tokens.kindAt(target) == TokenKind.Name || tokens.isAny(target, "{[");) {
      let body = afterVariableType(tokens, target);
      const end = tokens.is(body, "=") ? expressionEnd(tokens, ++body) : body;
      if (tokens.kindAt(target) == TokenKind.Name) this.readVariable(keyword, target, body, end);
      else this.readPattern(target);
      if (!tokens.is(end, ",")) break;
      target = end + 1;
    }
  }

  readVariable(keyword: i32, name: i32, body: i32, end: i32): void {
    const tokens = this.tokens;
    const declaration = this.record(keyword, name);
    declaration.hasType = tokens.is(name + 1, ":");
    declaration.hasSiblings = name > keyword + 1 || tokens.is(end, ",");
    declaration.body = body;
    declaration.end = end;
    const open = declaration.isConst ? literalIn(tokens, body, end) : -1;
    if (open >= 0) {
      declaration.kind = tokens.is(open, "{") ? DeclarationKind.Object : DeclarationKind.Array;
      declaration.open = open;
      declaration.close = tokens.at(open).last;
    }
    if (declaration.isAmbient) {
      this.outline.ambientVariables.set(declaration.name, declaration);
    } else {
      this.outline.values.set(declaration.name, declaration);
      this.bind(name);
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

  readNamespace(nameToken: i32): void {
    const tokens = this.tokens;
    const name = nameAt(tokens, nameToken);
    const namespaces = this.outline.namespaces;
    this.bind(nameToken);
    if (!namespaces.has(name)) namespaces.set(name, []);
    addNamespaceVariables(
      tokens,
      nameToken + 1,
      tokens.is(nameToken - 2, "declare"),
      namespaces.get(name) as string[],
    );
  }

  readNamedDeclaration(keyword: i32): void {
    const tokens = this.tokens;
    const isNamespace = tokens.is(keyword, "namespace") || tokens.is(keyword, "module");
    if (isNamespace && tokens.isAny(keyword + 2, "{.")) this.readNamespace(keyword + 1);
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
