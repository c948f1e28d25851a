import {
  alreadyLowered,
  ambientEnum,
  mergedEnum,
  misplacedAnnotation,
  nestedEnum,
} from "../diagnostics/catalogue/declarations.ts";
import { Diagnostic, Report } from "../diagnostics/report.ts";
import { Declaration, DeclarationKind } from "../syntax/declaration.ts";
import { Outline } from "../syntax/outline.ts";
import {
  afterVariableType,
  isAliasKeyword,
  isEnumKeyword,
  isPastStatement,
  isVariableKeyword,
  literalIn,
  nameAt,
  skipModifiers,
} from "../syntax/token-patterns.ts";
import { Tokens } from "../syntax/tokens.ts";
import { Range } from "../text/source.ts";

export enum TargetKind {
  Other,
  Definition,
  Nested,
  /** An enum that has been compiled. */
  Lowered,
}

/** What follows a comment. */
export class Target {
  kind: TargetKind = TargetKind.Other;
  /** The token after any modifiers. */
  keyword: i32;
  /** -1 unless it declares or exports a name. */
  nameToken: i32 = -1;
  name: string = "";
  declaration: Declaration | null = null;

  constructor(
    public tokens: Tokens,
    outline: Outline,
    public first: i32,
  ) {
    const keyword = skipModifiers(tokens, first);
    this.keyword = keyword;
    if (
      isEnumKeyword(tokens, keyword) ||
      isAliasKeyword(tokens, keyword) ||
      isVariableKeyword(tokens, keyword)
    ) {
      this.nameToken = keyword + 1;
    } else if (outline.byNameToken.has(keyword)) {
      this.nameToken = keyword;
    } else if (tokens.is(keyword, "exports") && tokens.is(keyword + 1, ".")) {
      this.nameToken = keyword + 2;
    }
    this.name = nameAt(tokens, this.nameToken);
    if (outline.byNameToken.has(this.nameToken)) {
      const declaration = outline.byNameToken.get(this.nameToken) as Declaration;
      this.declaration = declaration;
      if (declaration.kind != DeclarationKind.Variable) this.kind = TargetKind.Definition;
      else if (isLoweredEnum(tokens, declaration)) this.kind = TargetKind.Lowered;
    } else if (
      isEnumKeyword(tokens, keyword) ||
      isAliasKeyword(tokens, keyword) ||
      isConstLiteral(tokens, keyword)
    ) {
      this.kind = TargetKind.Nested;
    }
  }

  /** Why the annotation at `tag` cannot take effect here, if it cannot. */
  faultOf(tag: Range, report: Report): Diagnostic | null {
    const tokens = this.tokens;
    const name = this.name;
    const place = tokens.at(this.nameToken);
    if (this.kind == TargetKind.Other) return new Diagnostic(misplacedAnnotation(), tag);
    if (this.kind == TargetKind.Lowered) return new Diagnostic(alreadyLowered(name), tag);
    const isConstEnum =
      tokens.is(this.keyword, "enum") && this.keyword > this.first && tokens.is(this.keyword - 1, "const");
    const hasObject = !isConstEnum && !tokens.is(this.keyword, "type");
    const declaration = this.declaration;
    if (declaration === null) return new Diagnostic(nestedEnum(name, hasObject), place);
    if (declaration.isAmbient && declaration.kind != DeclarationKind.Union) {
      return new Diagnostic(ambientEnum(name, hasObject), place);
    }
    if (declaration.otherBlock < 0) return null;
    return new Diagnostic(
      mergedEnum(name, report.lineOf(tokens.at(declaration.otherBlock)), hasObject),
      place,
    );
  }
}

function isConstLiteral(tokens: Tokens, keyword: i32): boolean {
  if (!tokens.is(keyword, "const")) return false;
  const equals = afterVariableType(tokens, keyword + 1);
  if (!tokens.is(equals, "=")) return false;
  // Inside a block nothing marks the end of a statement that has no semicolon, so the literal's own line has to.
  let end = tokens.after(equals + 1);
  while (!isPastStatement(tokens, end) && !tokens.at(end).afterNewline && !tokens.isAny(end, ",;)]}")) {
    end = tokens.after(end);
  }
  return literalIn(tokens, equals + 1, end) >= 0;
}

/** `var E; (function (E) {`, `var E = ((E) => {` or `var E = function (E) {`, as compilers write an enum. */
function isLoweredEnum(tokens: Tokens, declaration: Declaration): boolean {
  if (declaration.isConst || declaration.isAmbient) return false;
  let index = declaration.body;
  if (tokens.is(index, ";")) index++;
  const first = index;
  while (index < first + 4 && (tokens.is(index, "(") || tokens.is(index, "function"))) index++;
  return index >= first + 2;
}
