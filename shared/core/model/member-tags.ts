import {
  cutText,
  defaultWithText,
  emptyTag,
  ignoredFalse,
  invalidMeta,
  invalidString,
  joinedTag,
  repeatedTag,
  reservedMetaKey,
} from "../diagnostics/catalogue/tags.ts";
import { isLower } from "../text/letter-case.ts";
import { Char } from "../text/chars.ts";
import { isMentioned, joinLines, linesOfTag } from "../annotations/comment-text.ts";
import { DocComment, Tag } from "../annotations/doc-comment.ts";
import { quotedEnd, readJsonString } from "../text/escapes.ts";
import { checkMetaValue } from "./mistakes/meta-values.ts";
import { checkTagText } from "./mistakes/punctuation.ts";
import { Member, MetaEntry, Spelling } from "./model.ts";
import { parseJsonNumber } from "../text/numbers.ts";
import { Pair, readPairs } from "../annotations/key-value-pairs.ts";
import { Report } from "../diagnostics/report.ts";
import { Range } from "../text/source.ts";
import { numberValue, stringValue, Value, ValueKind } from "../values/value.ts";

/** The built-in forms of `by`, and the one key that an object literal cannot simply hold. */
const RESERVED_META_KEYS: string[] = ["text", "name", "label", "value", "__proto__"];

function metaValue(pair: Pair): Value {
  if (pair.isQuoted) return stringValue(pair.value);
  if (pair.value == "true" || pair.value == "false") {
    const value = new Value(ValueKind.Boolean);
    value.string = pair.value;
    return value;
  }
  const number = parseJsonNumber(pair.value);
  return isNaN(number) ? stringValue(pair.value) : numberValue(number);
}

/** Writes the tags of one member into it. */
export class TagReader {
  /** Where each thing that may be given once was given. */
  seen: Map<string, Range> = new Map<string, Range>();

  constructor(
    public member: Member,
    public report: Report,
  ) {}

  read(tag: Tag, comment: DocComment): void {
    const member = this.member;
    const hasText = tag.text.end > tag.text.start;
    if (isMentioned(tag)) return;
    member.hasTags = true;
    if (tag.name == "deprecated") {
      member.isDeprecated = true;
      this.checkSwitch(tag);
    } else if (tag.name == "exclude") {
      member.isExcluded = true;
      this.checkSwitch(tag);
    } else if (tag.name == "default") {
      member.defaultTag = tag;
      if (hasText) this.report.add(defaultWithText(member.name), tag);
    } else if (hasText && tag.text.start == tag.end) {
      this.report.add(joinedTag(tag.name), tag);
    } else {
      this.readText(tag, this.linesOf(tag, comment));
    }
  }

  /** Any text after `@exclude` or `@deprecated` is a reason for people to read, even `false`. */
  checkSwitch(tag: Tag): void {
    const text = this.report.text.substring(tag.text.start, tag.text.end);
    if (text.replace("=", "").replace(":", "").trim() == "false")
      this.report.add(ignoredFalse(tag.name, this.member.name), tag.text);
  }

  /** A description runs on to the next tag. Any other text ends with its line, unless it starts below its tag. */
  linesOf(tag: Tag, comment: DocComment): Range[] {
    const isOnTagLine = tag.text.end > tag.text.start;
    if (isOnTagLine && (tag.name != "description" || this.isQuoted(tag.text))) {
      if (this.seemsToContinue(tag)) this.report.add(cutText(tag.name), tag.nextLine);
      return [tag.text];
    }
    const lines = linesOfTag(this.report.text, comment, tag);
    if (tag.name == "description") return lines;
    const mayWrap = tag.name == "label" || tag.name == "meta";
    let count: i32 = 1;
    while (mayWrap && count < lines.length && lines[count].end > lines[count].start) count++;
    return lines.slice(0, count);
  }

  seemsToContinue(tag: Tag): boolean {
    const source = this.report.text;
    const below = tag.nextLine;
    if (below.end == below.start) return false;
    if (tag.name == "meta") return readPairs(source, below)[0].hasValue;
    return tag.name == "label" && !this.isQuoted(tag.text) && isLower(source.charAt(below.start));
  }

  readText(tag: Tag, lines: Range[]): void {
    const member = this.member;
    if (lines.length == 0) return this.report.add(emptyTag(tag.name), tag);
    if (tag.name == "meta") {
      for (let i: i32 = 0; i < lines.length; i++) {
        const pairs = readPairs(this.report.text, lines[i]);
        for (let j: i32 = 0; j < pairs.length; j++) this.readMeta(pairs[j]);
      }
      return;
    }
    if (lines.length == 1 && !this.isQuoted(lines[0]) && !this.seemsToContinue(tag))
      checkTagText(tag.name, lines[0], this.report);
    if (tag.name == "alias") {
      member.aliases.push(new Spelling(this.textOf(lines), lines[0]));
    } else if (this.isFirst("@" + tag.name, tag)) {
      const text = this.textOf(lines);
      if (tag.name == "label") member.ownLabel = text;
      else if (tag.name == "description") member.ownDescription = text;
      else member.ownText = new Spelling(text, lines[0]);
    }
  }

  isFirst(what: string, range: Range): boolean {
    const isFirst = !this.seen.has(what);
    if (isFirst) this.seen.set(what, range);
    else this.report.add(repeatedTag(what, this.report.lineOf(this.seen.get(what) as Range)), range);
    return isFirst;
  }

  isQuoted(range: Range): boolean {
    const source = this.report.text;
    return (
      source.charCodeAt(range.start) == Char.Quote && quotedEnd(source, range.start, range.end) == range.end
    );
  }

  /** Literal, unless the whole text is one quoted string. */
  textOf(lines: Range[]): string {
    const source = this.report.text;
    const range = lines[0];
    const literal = joinLines(source, lines);
    if (lines.length > 1 || !this.isQuoted(range)) return literal;
    const text = readJsonString(source, range.start, range.end);
    if (text !== null) return text;
    this.report.add(invalidString(literal), range);
    return literal;
  }

  readMeta(pair: Pair): void {
    if (pair.isMalformed) {
      this.report.add(invalidString(pair.value), pair);
    } else if (pair.key.length == 0 || (pair.value.length == 0 && !pair.isQuoted)) {
      this.report.add(invalidMeta(this.report.text.substring(pair.start, pair.end)), pair);
    } else if (RESERVED_META_KEYS.includes(pair.key)) {
      this.report.add(reservedMetaKey(pair.key), pair);
    } else if (this.isFirst("@meta " + pair.key, pair)) {
      const value = metaValue(pair);
      checkMetaValue(pair, value, this.report);
      this.member.meta.push(new MetaEntry(pair.key, value, pair));
    }
  }
}
