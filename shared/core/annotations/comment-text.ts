// The texts of a doc comment that may run over several lines: its prose, and a description.

import { trimSpaces } from "../text/chars.ts";
import { join } from "../text/join.ts";
import { Range } from "../text/source.ts";
import { DocComment, Lead, MEMBER_TAGS, Tag } from "./doc-comment.ts";

/** The tags of JSDoc, TSDoc and TypeDoc that people put on a member. */
const KNOWN_TAGS =
  " alpha author beta category const constant defaultValue desc enum enumHelpers example experimental group hidden" +
  " ignore inheritDoc internal link member memberof name note param private privateRemarks protected public readonly" +
  " remarks return returns see since summary throws todo type version ";

/** With words on both sides, or punctuation after it, one of our tags is only mentioned. */
export function isMentioned(tag: Tag): boolean {
  if (tag.lead != Lead.Words || tag.name == "deprecated" || tag.text.end == tag.text.start) return false;
  return tag.text.start == tag.end || tag.name == "default" || tag.name == "exclude";
}

/** In the middle of a sentence, an `@word` that no tool knows is part of the sentence. */
function endsText(tag: Tag): boolean {
  if (MEMBER_TAGS.includes(tag.name)) return !isMentioned(tag);
  return !tag.followsWords || KNOWN_TAGS.includes(` ${tag.name} `);
}

/** From `start` on the line `line`, up to the first tag from `nextTag` on that ends a text. */
function linesFrom(text: string, comment: DocComment, line: i32, start: i32, nextTag: i32): Range[] {
  const tags = comment.tags;
  while (nextTag < tags.length && !endsText(tags[nextTag])) nextTag++;
  const end = nextTag < tags.length ? tags[nextTag].start : comment.end;
  const lines: Range[] = [];
  for (let i = line; i < comment.lines.length && comment.lines[i].start < end; i++) {
    const whole = comment.lines[i];
    const from = start > whole.start ? start : whole.start;
    const to = trimSpaces(text, from, end < whole.end ? end : whole.end);
    // Empty lines at the start separate nothing.
    if (to > from || lines.length > 0) lines.push(new Range(from, to > from ? to : from));
  }
  while (lines.length > 0 && lines[lines.length - 1].end == lines[lines.length - 1].start) lines.pop();
  return lines;
}

/** The lines of a tag's text, as JSDoc reads it. */
export function linesOfTag(text: string, comment: DocComment, tag: Tag): Range[] {
  return linesFrom(text, comment, tag.line, tag.text.start, tag.index + 1);
}

/** Lines are joined with a space, and paragraphs with an empty line. */
export function joinLines(text: string, lines: Range[]): string {
  const parts: string[] = [];
  let separator = " ";
  for (let i: i32 = 0; i < lines.length; i++) {
    if (lines[i].end == lines[i].start) {
      separator = "\n\n";
      continue;
    }
    if (parts.length > 0) parts.push(separator);
    parts.push(text.substring(lines[i].start, lines[i].end));
    separator = " ";
  }
  return join(parts, "");
}

export function proseOf(text: string, comment: DocComment): string {
  return joinLines(text, linesFrom(text, comment, 0, 0, 0));
}
