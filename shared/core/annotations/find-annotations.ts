import {
  alreadyLowered,
  ambientEnum,
  mergedEnum,
  misplacedAnnotation,
  nestedEnum,
} from "../diagnostics/catalogue/declarations.ts";
import {
  annotationInProse,
  misspelledTag,
  notDocComment,
  optionsOnNextLine,
} from "../diagnostics/catalogue/tags.ts";
import { DocComment, Lead, readComment, Tag } from "./doc-comment.ts";
import { looksLikeOptions } from "./options.ts";
import { makeDocComment, respell } from "../diagnostics/fixes.ts";
import { Declaration, DeclarationKind } from "../syntax/declaration.ts";
import { Outline } from "../syntax/outline.ts";
import { Report } from "../diagnostics/report.ts";
import { Range } from "../text/source.ts";
import { intendedWord } from "../text/typos.ts";
import {
  isEnumKeyword,
  isVariableKeyword,
  nameAt,
  isAliasKeyword,
  skipModifiers,
} from "../syntax/token-patterns.ts";
import { Tokens } from "../syntax/tokens.ts";

const ANNOTATION: string[] = ["enumHelpers"];

/** A declaration that is to get helpers. */
export class Annotation {
  /** The text of each `@enumHelpers` tag before it. */
  texts: Range[] = [];

  constructor(
    public declaration: Declaration,
    public tag: Range,
  ) {}
}

/** What follows a comment. */
enum Target {
  Other,
  Definition,
  Nested,
  Lowered,
}

class AnnotationFinder {
  annotations: Annotation[] = [];
  /** What follows the current comment, and the token that names it. */
  target: Target = Target.Other;
  nameToken: i32 = -1;
  /** The token after the last comment that was classified. */
  classified: i32 = -1;

  constructor(
    public tokens: Tokens,
    public outline: Outline,
    public report: Report,
  ) {}

  run(): void {
    const comments = this.tokens.comments;
    const text = this.tokens.text;
    let at = text.indexOf("@");
    for (let i: i32 = 0; i < comments.length && at >= 0; i++) {
      if (at < comments[i].start) at = text.indexOf("@", comments[i].start);
      if (at >= comments[i].end) continue;
      const comment = readComment(text, comments[i]);
      for (let j: i32 = 0; j < comment.tags.length; j++) {
        if (intendedWord(comment.tags[j].name, ANNOTATION).length == 0) continue;
        if (this.classified != comments[i].next) this.classify(comments[i].next);
        if (!this.isDone()) this.consider(comment.tags[j], comment);
      }
    }
  }

  declaration(): Declaration {
    return this.outline.byNameToken.get(this.nameToken) as Declaration;
  }

  classify(next: i32): void {
    const tokens = this.tokens;
    const keyword = skipModifiers(tokens, next);
    const isEnum = isEnumKeyword(tokens, keyword);
    const isAlias = isAliasKeyword(tokens, keyword);
    const name = isEnum || isAlias || isVariableKeyword(tokens, keyword) ? keyword + 1 : keyword;
    this.classified = next;
    this.nameToken = name;
    this.target = Target.Other;
    if (!this.outline.byNameToken.has(name)) {
      const isObject = tokens.is(keyword, "const") && tokens.is(name + 1, "=") && tokens.is(name + 2, "{");
      if (isEnum || isAlias || isObject) this.target = Target.Nested;
      return;
    }
    const declaration = this.declaration();
    if (declaration.kind != DeclarationKind.Variable) this.target = Target.Definition;
    else if (this.isLoweredEnum(declaration)) this.target = Target.Lowered;
  }

  /** `var E; (function (E) {`, `var E = ((E) => {` or `var E = function (E) {`, as compilers write an enum. */
  isLoweredEnum(declaration: Declaration): boolean {
    if (declaration.isConst || declaration.isAmbient) return false;
    let index = declaration.body;
    if (this.tokens.is(index, ";")) index++;
    const first = index;
    while (index < first + 4 && (this.tokens.is(index, "(") || this.tokens.is(index, "function"))) index++;
    return index >= first + 2;
  }

  /** Compilers and bundlers move comments and rename objects, so in their output only an `enum` can still be to do. */
  isDone(): boolean {
    const generated = this.outline.generated;
    if (generated.size == 0) return false;
    return (
      !isEnumKeyword(this.tokens, this.nameToken - 1) || generated.has(nameAt(this.tokens, this.nameToken))
    );
  }

  consider(tag: Tag, comment: DocComment): void {
    const isDoc = comment.isDoc;
    const text = this.tokens.text;
    const hasOptions = looksLikeOptions(text, tag.text);
    const isExact = tag.name == ANNOTATION[0];
    if (this.target == Target.Other) {
      if (isExact && isDoc && hasOptions && tag.lead == Lead.Nothing)
        this.report.add(misplacedAnnotation(), tag);
      return;
    }
    // With words after it, the tag is part of a sentence, unless it heads a line of a doc comment.
    if (!hasOptions && (!isDoc || tag.lead == Lead.Sentence || tag.lead == Lead.Words)) return;
    if (tag.lead == Lead.Words) {
      if (isDoc) this.report.add(annotationInProse(), tag);
    } else if (!isExact) {
      this.report.add(misspelledTag(tag.name, ANNOTATION[0]), tag, respell(tag, "@" + ANNOTATION[0]));
    } else if (!isDoc) {
      this.report.add(notDocComment(tag.name), tag, makeDocComment(text, comment));
    } else {
      const below = tag.nextLine;
      if (below.end > below.start && looksLikeOptions(text, below))
        this.report.add(optionsOnNextLine(), below);
      this.accept(tag);
    }
  }

  accept(tag: Tag): void {
    const name = nameAt(this.tokens, this.nameToken);
    const place = this.tokens.at(this.nameToken);
    if (this.target == Target.Nested) {
      this.report.add(nestedEnum(name, true), place);
      return;
    }
    const declaration = this.declaration();
    if (this.target == Target.Lowered) {
      this.report.add(alreadyLowered(name), tag);
    } else if (declaration.isAmbient) {
      this.report.add(ambientEnum(name, true), place);
    } else if (declaration.otherBlock >= 0) {
      this.report.add(
        mergedEnum(name, this.report.lineOf(this.tokens.at(declaration.otherBlock)), true),
        place,
      );
    } else {
      const list = this.annotations;
      if (list.length == 0 || list[list.length - 1].declaration != declaration) {
        list.push(new Annotation(declaration, tag));
      }
      list[list.length - 1].texts.push(tag.text);
    }
  }
}

/** The annotated declarations, in source order. An annotation that cannot take effect is reported. */
export function findAnnotations(tokens: Tokens, outline: Outline, report: Report): Annotation[] {
  const finder = new AnnotationFinder(tokens, outline, report);
  finder.run();
  return finder.annotations;
}
