import { Char, codeAt, isSpace, skipSpaces } from "../text/chars.ts";
import { quotedEnd, readJsonString } from "../text/escapes.ts";
import { Range } from "../text/source.ts";

/** `key`, `key=word` or `key="a JSON string"`. */
export class Pair extends Range {
  key: string = "";
  value: string = "";
  hasValue: boolean = false;
  isQuoted: boolean = false;
  /** Its quotes or escapes are not JSON's. */
  isMalformed: boolean = false;
}

function wordEnd(text: string, start: i32, end: i32, stop: i32): i32 {
  while (start < end && !isSpace(text.charCodeAt(start)) && text.charCodeAt(start) != stop) start++;
  return start;
}

export function readPairs(text: string, range: Range): Pair[] {
  const pairs: Pair[] = [];
  for (let start = range.start; start < range.end;) {
    const pair = new Pair(start, wordEnd(text, start, range.end, Char.Equals));
    pair.key = text.substring(start, pair.end);
    pair.hasValue = pair.end < range.end && text.charCodeAt(pair.end) == Char.Equals;
    if (pair.hasValue) readValue(text, pair, range.end);
    pairs.push(pair);
    start = skipSpaces(text, pair.end, range.end);
  }
  return pairs;
}

function readValue(text: string, pair: Pair, end: i32): void {
  const start = pair.end + 1;
  pair.isQuoted = start < end && codeAt(text, start) == Char.Quote;
  const closed = pair.isQuoted ? quotedEnd(text, start, end) : start;
  pair.end = closed < 0 ? end : wordEnd(text, closed, end, -1);
  pair.value = text.substring(start, pair.end);
  if (!pair.isQuoted) return;
  const value = closed == pair.end ? readJsonString(text, start, closed) : null;
  if (value === null) pair.isMalformed = true;
  else pair.value = value;
}
