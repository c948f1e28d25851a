// Finds and edits the lines around an offset.

import { edit } from "./edits.ts";
import type { Edit } from "./edits.ts";

/** What a sticky pattern matches at an offset. */
export function matchAt(text: string, pattern: RegExp, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? "";
}

export function lineStartOf(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
  return start;
}

export function indentationAt(text: string, offset: number): string {
  return matchAt(text, /[ \t]*/y, lineStartOf(text, offset));
}

export function startsLine(text: string, offset: number): boolean {
  return !text.slice(lineStartOf(text, offset), offset).trim();
}

/** The end of the line, if only comments follow on it. A doc comment belongs to the next statement, and does not count. */
export function lineEndAfter(text: string, offset: number): number | undefined {
  const end = offset + matchAt(text, /(?:[ \t]|\/\*(?!\*)(?:(?!\*\/).)*\*\/)*(?:\/\/.*)?/y, offset).length;
  return end === text.length || /[\r\n]/.test(text[end]) ? end : undefined;
}

/** Removes the text of a range, and the lines that it had to itself. */
export function removeLines(text: string, start: number, end: number): Edit | undefined {
  const rest = matchAt(text, /[ \t]*(?:\r\n?|\n)/y, end);
  return startsLine(text, start) && rest
    ? edit(Math.max(lineStartOf(text, start), text[0] === "\ufeff" ? 1 : 0), end + rest.length, "")
    : undefined;
}

/** A line end and the node's indentation if it starts a line, and otherwise `inline`. */
export function separatorLike(text: string, start: number, inline: string): string {
  return startsLine(text, start) ? (/\r\n?|\n/.exec(text)?.[0] ?? "\n") + indentationAt(text, start) : inline;
}

export function hasEmptyLineAfter(text: string, offset: number): boolean {
  return !!matchAt(text, /[ \t]*(?:\r\n|\n|\r(?!\n))[ \t]*[\r\n]/y, offset);
}
