import {
  emptyTag,
  invalidMeta,
  invalidString,
  joinedTag,
  repeatedTag,
  reservedMetaKey,
} from "../diagnostics/catalogue/tags.ts";
import { Char } from "../text/chars.ts";
import { Lead, Tag } from "../annotations/doc-comment.ts";
import { quotedEnd, readJsonString } from "../text/escapes.ts";
import { Member, MetaEntry, Spelling } from "./model.ts";
import { parseJsonNumber } from "../text/numbers.ts";
import { Pair, readPairs } from "../annotations/key-value-pairs.ts";
import { Report } from "../diagnostics/report.ts";
import { Range } from "../text/source.ts";
import { numberValue, stringValue, Value, ValueKind } from "../values/value.ts";

export const MEMBER_TAGS: string[] = [
  "label",
  "description",
  "text",
  "alias",
  "meta",
  "default",
  "exclude",
  "deprecated",
];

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

  read(tag: Tag): void {
    const member = this.member;
    member.hasTags = true;
    const hasText = tag.text.end > tag.text.start;
    if (tag.name == "deprecated") {
      member.isDeprecated = true;
    } else if (tag.name == "default" || tag.name == "exclude") {
      // With words on both sides, it is only mentioned.
      if (hasText && tag.lead == Lead.Words) return;
      if (tag.name == "default") member.defaultTag = tag;
      else member.isExcluded = true;
    } else if (!hasText) {
      this.report.add(emptyTag(tag.name), tag);
    } else if (tag.text.start == tag.end) {
      // In a sentence, `@label,` is only mentioned.
      if (tag.lead != Lead.Words) this.report.add(joinedTag(tag.name), tag);
    } else if (tag.name == "meta") {
      const pairs = readPairs(this.report.text, tag.text);
      for (let i: i32 = 0; i < pairs.length; i++) this.readMeta(pairs[i]);
    } else if (tag.name == "alias") {
      member.aliases.push(new Spelling(this.textOf(tag.text), tag.text));
    } else if (this.isFirst("@" + tag.name, tag)) {
      const text = this.textOf(tag.text);
      if (tag.name == "label") member.ownLabel = text;
      else if (tag.name == "description") member.ownDescription = text;
      else member.ownText = new Spelling(text, tag.text);
    }
  }

  isFirst(what: string, range: Range): boolean {
    const isFirst = !this.seen.has(what);
    if (isFirst) this.seen.set(what, range);
    else this.report.add(repeatedTag(what, this.report.lineOf(this.seen.get(what) as Range)), range);
    return isFirst;
  }

  /** Literal, unless the whole text is one quoted string. */
  textOf(range: Range): string {
    const source = this.report.text;
    const literal = source.substring(range.start, range.end);
    if (literal.charCodeAt(0) != Char.Quote || quotedEnd(source, range.start, range.end) != range.end)
      return literal;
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
      this.member.meta.push(new MetaEntry(pair.key, metaValue(pair), pair));
    }
  }
}
