import { danglingTag, misspelledTag, notDocComment, trailingTag } from "../diagnostics/catalogue/tags.ts";
import { hasNewline } from "../text/chars.ts";
import { DocComment, Lead, proseOf, readComment, Tag } from "../annotations/doc-comment.ts";
import { MEMBER_TAGS, TagReader } from "./member-tags.ts";
import { Entry } from "../values/entries.ts";
import { Member } from "./model.ts";
import { Report } from "../diagnostics/report.ts";
import { intendedWord } from "../text/typos.ts";
import { Tokens } from "../syntax/tokens.ts";

/** Other tools' tags that are one letter away from ours. */
const FOREIGN_TAGS: string[] = ["beta", "test", "next"];

/** Decides which member each comment in an enum's body belongs to, and reads it. */
export class MemberComments {
  /** The index of the next comment to read. */
  next: i32;
  previousName: string | null = null;

  constructor(
    public tokens: Tokens,
    open: i32,
    public keepsProse: boolean,
    public report: Report,
  ) {
    this.next = tokens.at(open).commentCount;
  }

  /** Reads the comments up to the end of `entry`. */
  read(entry: Entry, member: Member): void {
    const tokens = this.tokens;
    this.skipTrailing(entry.first);
    let prose = "";
    if (this.next < tokens.at(entry.first).commentCount) {
      const reader = new TagReader(member, this.report);
      while (this.next < tokens.at(entry.first).commentCount) {
        const comment = readComment(tokens.text, tokens.comments[this.next++]);
        const tags = this.tagsOf(comment);
        for (let i: i32 = 0; i < tags.length; i++) reader.read(tags[i]);
        const text = this.keepsProse && comment.isDoc ? proseOf(tokens.text, comment) : "";
        if (text.length > 0) prose = text;
      }
    }
    if (member.description === null && prose.length > 0) member.description = prose;
    this.previousName = member.name;
    while (this.next < tokens.at(entry.end - 1).commentCount) this.skip(this.previousName);
  }

  /** Reads the comments up to the closing brace. */
  finish(close: i32): void {
    this.skipTrailing(close);
    while (this.next < this.tokens.at(close).commentCount) this.skip(null);
  }

  /** Passes over the comments that are on the previous member's line, unless the token `first` is there too. */
  skipTrailing(first: i32): void {
    const tokens = this.tokens;
    const token = tokens.at(first);
    if (this.previousName === null) return;
    while (this.next < tokens.at(first - 1).commentCount) this.skip(this.previousName);
    for (let end = tokens.at(first - 1).end; this.next < token.commentCount;) {
      const comment = tokens.comments[this.next];
      if (hasNewline(tokens.text, end, comment.start)) break;
      if (!tokens.is(first, "}") && !hasNewline(tokens.text, comment.end, token.start)) break;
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
        if (tag.lead == Lead.Nothing) this.report.add(notDocComment(tag.name), tag);
      } else if (comment.isDoc && tag.lead != Lead.Words && !FOREIGN_TAGS.includes(tag.name)) {
        const intended = intendedWord(tag.name, MEMBER_TAGS);
        if (intended.length > 0) this.report.add(misspelledTag(tag.name, intended), tag);
      }
    }
    return tags;
  }
}
