import {
  Char,
  codeAt,
  isAsciiLetter,
  isNameChar,
  isNewline,
  isSpace,
  skipSpaces,
  trimSpaces,
} from "../text/chars.ts";
import { quotedEnd } from "../text/escapes.ts";
import { Range } from "../text/source.ts";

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

/** What comes before a tag on its line. */
export enum Lead {
  Nothing,
  Tag,
  Sentence,
  /** Prose that has not ended, so the tag may only be mentioned. */
  Words,
}

/** Its own range is that of `@name`. */
export class Tag extends Range {
  name: string = "";
  /** Its index among the comment's tags, and that of its line. */
  index: i32 = 0;
  line: i32 = 0;
  lead: Lead = Lead.Nothing;
  /** An unfinished sentence comes right before it, in prose or in the text of another tag. */
  followsWords: boolean = false;
  /** Up to the next tag or the end of the line, without spaces around it. */
  text: Range = new Range(0, 0);
  /** The line below, if that has no tag. */
  nextLine: Range = new Range(0, 0);
}

export class DocComment extends Range {
  /** Opens with two stars, unlike a plain block or a line comment. */
  isDoc: boolean = false;
  tags: Tag[] = [];
  /** Without their margins. */
  lines: Range[] = [];
}

class CommentReader {
  result: DocComment = new DocComment(0, 0);
  inFence: boolean = false;

  constructor(public text: string) {}

  read(comment: Range): void {
    const text = this.text;
    this.result.start = comment.start;
    this.result.end = comment.end;
    const isBlock = codeAt(text, comment.start + 1) == Char.Star;
    this.result.isDoc = isBlock && codeAt(text, comment.start + 2) == Char.Star;
    let start = comment.start + 1;
    let end = isBlock ? comment.end - 2 : comment.end;
    while (start < end && text.charCodeAt(start) == (isBlock ? Char.Star : Char.Slash)) start++;
    if (isBlock) end = this.beforeClosingStars(start, end);
    let previous: Tag | null = null;
    for (let isFirst = true; start < end; isFirst = false) {
      let lineEnd = start;
      while (lineEnd < end && !isNewline(text.charCodeAt(lineEnd))) lineEnd++;
      start = skipSpaces(text, start, lineEnd);
      if (!isFirst && start < lineEnd && text.charCodeAt(start) == Char.Star) {
        start = skipSpaces(text, start + 1, lineEnd);
      }
      const line = new Range(start, trimSpaces(text, start, lineEnd));
      const last = this.readLine(line);
      if (previous !== null && last === null) previous.nextLine = line;
      previous = last;
      start = lineEnd + (text.startsWith("\r\n", lineEnd) ? 2 : 1);
    }
  }

  /** Some people close a block with more than one star. */
  beforeClosingStars(start: i32, end: i32): i32 {
    let stars = end;
    while (stars > start && this.text.charCodeAt(stars - 1) == Char.Star) stars--;
    return isSpace(codeAt(this.text, stars - 1)) ? stars : end;
  }

  /** Returns the line's last tag. */
  readLine(line: Range): Tag | null {
    if (this.text.startsWith("```", line.start)) this.inFence = !this.inFence;
    let start = this.inFence ? line.end : this.findTag(line.start, line.end, "");
    const proseEnd = trimSpaces(this.text, line.start, start);
    this.result.lines.push(line);
    let lead = Lead.Nothing;
    if (start > line.start) lead = this.endsSentence(proseEnd) ? Lead.Sentence : Lead.Words;
    let followsWords = lead == Lead.Words;
    let last: Tag | null = null;
    while (start < line.end) {
      let nameEnd = start + 1;
      while (nameEnd < line.end && isTagChar(this.text.charCodeAt(nameEnd))) nameEnd++;
      const tag = new Tag(start, nameEnd);
      tag.name = this.text.substring(start + 1, nameEnd);
      tag.lead = last === null || lead == Lead.Words ? lead : Lead.Tag;
      const textStart = skipSpaces(this.text, nameEnd, line.end);
      start = this.findTag(textStart, line.end, tag.name);
      tag.text = new Range(textStart, trimSpaces(this.text, textStart, start));
      tag.index = this.result.tags.length;
      tag.line = this.result.lines.length - 1;
      tag.followsWords = followsWords;
      followsWords =
        tag.text.end > textStart
          ? !this.endsSentence(tag.text.end)
          : followsWords || tag.name == "description";
      this.result.tags.push(tag);
      last = tag;
    }
    return last;
  }

  endsSentence(end: i32): boolean {
    return ".!?。".includes(this.text.charAt(end - 1));
  }

  /** Where the next tag starts in the text of the tag `owner`, or in prose if that is ""; otherwise `end`. */
  findTag(start: i32, end: i32, owner: string): i32 {
    const text = this.text;
    let inInlineTag = false;
    for (let i = start; i < end; i++) {
      const code = text.charCodeAt(i);
      const before = codeAt(text, i - 1);
      if (code == Char.Quote && (i == start ? owner.length > 0 : owner == "meta" && before == Char.Equals)) {
        const after = quotedEnd(text, i, end);
        if (after >= 0) i = after - 1;
      } else if (code == Char.Backtick && !isSpace(codeAt(text, i + 1))) {
        let close = i + 1;
        while (close < end && text.charCodeAt(close) != Char.Backtick) close++;
        if (close < end) i = close;
      } else if (code == Char.CloseBrace) {
        inInlineTag = false;
      } else if (code == Char.At && before == Char.OpenBrace) {
        inInlineTag = true;
      } else if (code == Char.At && !inInlineTag && isAsciiLetter(codeAt(text, i + 1))) {
        if (isSpace(before) || (i == start && owner.length == 0)) return i;
      }
    }
    return end;
  }
}

function isTagChar(code: i32): boolean {
  return isNameChar(code) || code == Char.Minus;
}

export function readComment(text: string, comment: Range): DocComment {
  const reader = new CommentReader(text);
  reader.read(comment);
  return reader.result;
}
