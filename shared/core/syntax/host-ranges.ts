// What the lexer checks before it takes a host's word on a range.

import { Char, codeAt, hasNewline, isNameChar } from "../text/chars.ts";
import { Range } from "../text/source.ts";

function byStart(a: Range, b: Range): i32 {
  return a.start != b.start ? a.start - b.start : b.end - a.end;
}

/** The ranges that are from the source, in order, less those inside another. */
export function outermost(ranges: Range[]): Range[] {
  const sorted = ranges.slice(0).sort(byStart);
  const result: Range[] = [];
  let end: i32 = 0;
  for (let i: i32 = 0; i < sorted.length; i++) {
    if (sorted[i].start < end || sorted[i].end <= sorted[i].start) continue;
    result.push(sorted[i]);
    end = sorted[i].end;
  }
  return result;
}

/** Whether a range could be a regular expression. */
export function isRegex(text: string, range: Range): boolean {
  const second = codeAt(text, range.start + 1);
  if (codeAt(text, range.start) != Char.Slash || second == Char.Slash || second == Char.Star) return false;
  let end = range.end;
  while (end > range.start && isNameChar(codeAt(text, end - 1))) end--;
  return end > range.start + 2 && codeAt(text, end - 1) == Char.Slash && !hasNewline(text, range.start, end);
}

export function isJsxText(text: string, range: Range): boolean {
  const before = codeAt(text, range.start - 1);
  const after = codeAt(text, range.end);
  if (before != Char.Greater && before != Char.CloseBrace) return false;
  for (let i = range.start; i < range.end; i++) {
    if (codeAt(text, i) == Char.Less || codeAt(text, i) == Char.OpenBrace) return false;
  }
  return after == Char.Less || after == Char.OpenBrace;
}

/** A JSX attribute's string has no escapes and may span lines. The lexer finds the end of any other by itself. */
export function isAttributeString(text: string, range: Range): boolean {
  const quote = codeAt(text, range.start);
  if (quote != Char.Quote && quote != Char.Apostrophe) return false;
  let end = range.start + 1;
  while (end < range.end && codeAt(text, end) != quote) end++;
  return end == range.end - 1;
}
