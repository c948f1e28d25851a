import {
  danglingTag,
  misspelledTag,
  notDocComment,
  tagOnGroup,
  trailingTag,
} from "../diagnostics/catalogue/tags.ts";
import { hasNewline } from "../text/chars.ts";
import { proseOf } from "../annotations/comment-text.ts";
import { DocComment, Lead, MEMBER_TAGS, readComment, Tag } from "../annotations/doc-comment.ts";
import { TagReader } from "./member-tags.ts";
import { Entry } from "../values/entries.ts";
import { Member } from "./model.ts";
import { Report } from "../diagnostics/report.ts";
import { intendedWord } from "../text/typos.ts";
import { makeDocComment, respell } from "../diagnostics/fixes.ts";
import { Declaration, DeclarationKind } from "../syntax/declaration.ts";
import { TokenKind, Tokens } from "../syntax/tokens.ts";

/** Other tools' tags that are one letter away from ours. */
const FOREIGN_TAGS: string[] = ["beta", "test", "next"];

/** The member tag that an unknown one was meant to be, or "". */
function intendedTag(tag: Tag, source: string): string {
  if (tag.name == "aliases") return "alias";
  if (tag.name == "metadata" && source.substring(tag.text.start, tag.text.end).includes("=")) return "meta";
  return intendedWord(tag.name, MEMBER_TAGS);
}

/** Decides which member each comment in a declaration's body belongs to, and reads it. */
export class MemberComments {
  /** The index of the next comment to read. */
  next: i32;
  previousName: string | null = null;
  /** The token after the previous entry. */
  previousEnd: i32 = 0;

  constructor(
    public tokens: Tokens,
    public declaration: Declaration,
    public report: Report,
  ) {
    this.next = tokens.at(declaration.open).commentCount;
  }

  /** Reads the comments up to the end of `entry`. */
  read(entry: Entry, member: Member): void {
    const tokens = this.tokens;
    this.skipTrailing(entry.first);
    if (this.next < tokens.at(entry.first).commentCount) {
      const reader = new TagReader(member, this.report);
      while (this.next < tokens.at(entry.first).commentCount) {
        const comment = readComment(tokens.text, tokens.comments[this.next++]);
        const tags = this.tagsOf(comment);
        for (let i: i32 = 0; i < tags.length; i++) reader.read(tags[i], comment);
        const prose = comment.isDoc ? proseOf(tokens.text, comment) : "";
        if (prose.length > 0) member.prose = prose;
      }
    }
    this.skipInside(entry, member.name);
  }

  /** Reads the comments up to the end of a spread, or of the name of another union. */
  readGroup(entry: Entry): void {
    const tokens = this.tokens;
    const range = tokens.span(entry.first, entry.end);
    const group = tokens.text.substring(range.start, range.end);
    this.skipTrailing(entry.first);
    while (this.next < tokens.at(entry.first).commentCount) {
      const tags = this.tagsOf(readComment(tokens.text, tokens.comments[this.next++]));
      if (tags.length > 0) this.report.add(tagOnGroup(tags[0].name, group), tags[0]);
    }
    this.skipInside(entry, group);
  }

  /** Reads the comments after the last entry. */
  finish(): void {
    const tokens = this.tokens;
    const close = this.declaration.close;
    const isUnion = this.declaration.kind == DeclarationKind.Union;
    const hasSemicolon = isUnion && tokens.is(close, ";");
    // Below a union's last line, a comment belongs to the next statement.
    this.skipTrailing(hasSemicolon ? close + 1 : close);
    while (!isUnion && this.next < tokens.at(close).commentCount) this.skip(null);
  }

  skipInside(entry: Entry, name: string): void {
    this.previousName = name;
    this.previousEnd = entry.end;
    while (this.next < this.tokens.at(entry.end - 1).commentCount) this.skip(name);
  }

  /** Passes over the comments that are on the previous member's line, unless the token `first` is there too. */
  skipTrailing(first: i32): void {
    const tokens = this.tokens;
    const token = tokens.at(first);
    if (this.previousName === null) return;
    // A comment may stand before a union's bar, but not before a comma.
    const isBeforeBar = this.declaration.kind == DeclarationKind.Union && first < this.declaration.close;
    const last = isBeforeBar ? this.previousEnd - 1 : first - 1;
    const isLast = tokens.isAny(first, "}]") || token.kind == TokenKind.End;
    while (this.next < tokens.at(last).commentCount) this.skip(this.previousName);
    for (let end = tokens.at(last).end; this.next < token.commentCount;) {
      const comment = tokens.comments[this.next];
      if (hasNewline(tokens.text, end, comment.start)) break;
      if (!isLast && !hasNewline(tokens.text, comment.end, token.start)) break;
      end = comment.end;
      this.skip(this.previousName);
    }
  }

  /** Passes over a comment that belongs to no member. `after` names the member that it trails. */
  skip(after: string | null): void {
    const tags = this.tagsOf(readComment(this.tokens.text, this.tokens.comments[this.next++]));
    if (tags.length == 0) return;
    this.report.add(after === null ? danglingTag(tags[0].name) : trailingTag(tags[0].name, after), tags[0]);
  }

  /** The member tags that take effect in a comment. Near misses are reported. */
  tagsOf(comment: DocComment): Tag[] {
    const tags: Tag[] = [];
    for (let i: i32 = 0; i < comment.tags.length; i++) {
      const tag = comment.tags[i];
      const isKnown = MEMBER_TAGS.includes(tag.name);
      if (isKnown && comment.isDoc) {
        tags.push(tag);
      } else if (isKnown) {
        if (tag.lead == Lead.Nothing)
          this.report.add(notDocComment(tag.name), tag, makeDocComment(this.tokens.text, comment));
      } else if (comment.isDoc && tag.lead != Lead.Words && !FOREIGN_TAGS.includes(tag.name)) {
        const intended = intendedTag(tag, this.tokens.text);
        if (intended.length > 0)
          this.report.add(misspelledTag(tag.name, intended), tag, respell(tag, "@" + intended));
      }
    }
    return tags;
  }
}
