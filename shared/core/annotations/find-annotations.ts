import { optionAsTag } from "../diagnostics/catalogue/options.ts";
import {
  annotationInProse,
  misspelledTag,
  notDocComment,
  optionsOnNextLine,
} from "../diagnostics/catalogue/tags.ts";
import { makeDocComment, respell } from "../diagnostics/fixes.ts";
import { Report } from "../diagnostics/report.ts";
import { Declaration } from "../syntax/declaration.ts";
import { Outline } from "../syntax/outline.ts";
import { Tokens } from "../syntax/tokens.ts";
import { intendedWord } from "../text/typos.ts";
import { BuiltOutput } from "./built-output.ts";
import { DocComment, Lead, readComment, Tag } from "./doc-comment.ts";
import { Pair, readPairs } from "./key-value-pairs.ts";
import { ANNOTATION_OPTIONS, looksLikeOptions, Options } from "./options.ts";
import { Target, TargetKind } from "./targets.ts";

const ANNOTATION: string[] = ["enumHelpers"];

/** A declaration that is to get helpers. */
export class Annotation {
  options: Options = new Options();

  /** `pairs` are those of `tag`. Further tags before the same declaration add to the options. */
  constructor(
    public tag: Tag,
    public pairs: Pair[],
    public target: Target,
  ) {
    this.options.read(pairs);
  }

  get declaration(): Declaration {
    return this.target.declaration as Declaration;
  }

  /** The tag ends a sentence, so it may be only a mention, and must not fail a build. */
  get isInProse(): boolean {
    return this.tag.lead == Lead.Words;
  }
}

class AnnotationFinder {
  annotations: Annotation[] = [];
  built: BuiltOutput;

  constructor(
    public tokens: Tokens,
    public outline: Outline,
    fileName: string,
    public report: Report,
  ) {
    this.built = new BuiltOutput(tokens, outline, fileName);
  }

  run(): void {
    const comments = this.tokens.comments;
    const text = this.tokens.text;
    let target: Target | null = null;
    let at = text.indexOf("@");
    for (let i: i32 = 0; i < comments.length && at >= 0; i++) {
      if (at < comments[i].start) at = text.indexOf("@", comments[i].start);
      if (at >= comments[i].end) continue;
      const comment = readComment(text, comments[i]);
      for (let j: i32 = 0; j < comment.tags.length; j++) {
        const tag = comment.tags[j];
        if (intendedWord(tag.name, ANNOTATION).length == 0) continue;
        if (target === null || target.first != comments[i].next) {
          target = new Target(this.tokens, this.outline, comments[i].next);
        }
        const annotation = new Annotation(tag, readPairs(text, tag.text), target as Target);
        if (!this.built.isDone(annotation.target, annotation.options)) this.consider(annotation, comment);
      }
    }
  }

  consider(annotation: Annotation, comment: DocComment): void {
    const tag = annotation.tag;
    const text = this.tokens.text;
    const isDoc = comment.isDoc;
    const hasOptions = looksLikeOptions(annotation.pairs);
    const isExact = tag.name == ANNOTATION[0];
    if (annotation.target.kind == TargetKind.Other) {
      if (isExact && isDoc && hasOptions && tag.lead == Lead.Nothing) this.accept(annotation);
      return;
    }
    // With words after it, the tag is part of a sentence, unless it heads a line of a doc comment.
    if (!hasOptions && (!isDoc || tag.lead == Lead.Sentence || tag.lead == Lead.Words)) return;
    if (tag.lead == Lead.Words && !isDoc) return;
    if (!isExact) {
      this.report.add(misspelledTag(tag.name, ANNOTATION[0]), tag, respell(tag, "@" + ANNOTATION[0]));
    } else if (!isDoc) {
      this.report.add(notDocComment(tag.name), tag, makeDocComment(text, comment));
    } else {
      const below = tag.nextLine;
      if (below.end > below.start && looksLikeOptions(readPairs(text, below)))
        this.report.add(optionsOnNextLine(), below);
      this.checkOtherTags(annotation, comment);
      this.accept(annotation);
    }
  }

  /** Reports an option that is written as a tag, such as `@flags`. `@name` is a tag of JSDoc. */
  checkOtherTags(annotation: Annotation, comment: DocComment): void {
    for (let i: i32 = 0; i < comment.tags.length; i++) {
      const tag = comment.tags[i];
      if (tag.lead == Lead.Words || tag.name == "name" || !ANNOTATION_OPTIONS.includes(tag.name)) continue;
      if (!annotation.options.places.has(tag.name)) this.report.add(optionAsTag(tag.name), tag);
    }
  }

  accept(annotation: Annotation): void {
    const tag = annotation.tag;
    const fault = annotation.target.faultOf(tag, this.report);
    if (fault === null) this.add(annotation);
    else if (annotation.isInProse) this.report.add(annotationInProse(fault.problem.detail), tag);
    else this.report.add(fault.problem, fault.range);
  }

  /** Beside a tag that stands by itself, one in a sentence is a mention. */
  add(annotation: Annotation): void {
    const list = this.annotations;
    const last = list.length > 0 ? list[list.length - 1] : null;
    if (last === null || last.declaration != annotation.declaration) {
      list.push(annotation);
    } else if (last.isInProse == annotation.isInProse) {
      last.options.read(annotation.pairs);
    } else if (annotation.isInProse) {
      this.passOver(annotation.tag);
    } else {
      this.passOver(last.tag);
      list[list.length - 1] = annotation;
    }
  }

  passOver(tag: Tag): void {
    if (tag.text.end > tag.text.start)
      this.report.add(annotationInProse("The declaration already has another @enumHelpers."), tag);
  }
}

/** The annotated declarations, in source order. An annotation that cannot take effect is reported. */
export function findAnnotations(
  tokens: Tokens,
  outline: Outline,
  fileName: string,
  report: Report,
): Annotation[] {
  const finder = new AnnotationFinder(tokens, outline, fileName, report);
  finder.run();
  return finder.annotations;
}
