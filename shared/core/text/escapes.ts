import { Char, codeAt, hexValue, isDigit, isLineTerminator, isPlainKey } from "./chars.ts";
import { join } from "./join.ts";

const SHORT_ESCAPES = "bfnrtv";
const SHORT_VALUES = "\b\f\n\r\t\v";
const LONGEST_QUOTE: i32 = 60;

/** -1 unless the range is a code point in hexadecimal. */
function readHex(text: string, start: i32, end: i32): i32 {
  let value: i32 = start < end ? 0 : -1;
  for (let i = start; i < end; i++) {
    const digit = hexValue(codeAt(text, i));
    value = value * 16 + digit;
    if (digit < 0 || value > 0x10ffff) return -1;
  }
  return value;
}

/** Appends the value of the escape whose letter is at `index`. Returns the index after it, or -1 if it is not valid. */
function readEscape(text: string, index: i32, parts: string[]): i32 {
  const char = text.charAt(index);
  const code = codeAt(text, index);
  if (char == "x" || char == "u") {
    const braced = char == "u" && codeAt(text, index + 1) == Char.OpenBrace;
    const start = index + (braced ? 2 : 1);
    let end = start + (braced ? 0 : char == "x" ? 2 : 4);
    while (braced && hexValue(codeAt(text, end)) >= 0) end++;
    const point = readHex(text, start, end);
    if (point < 0) return -1;
    parts.push(String.fromCodePoint(point));
    return braced ? end + 1 : end;
  }
  // Octal escapes are errors in TypeScript and in modules.
  if (code < 0 || (isDigit(code) && (code != Char.Zero || isDigit(codeAt(text, index + 1))))) return -1;
  if (isLineTerminator(code)) return index + (text.startsWith("\r\n", index) ? 2 : 1);
  const short = SHORT_ESCAPES.indexOf(char);
  parts.push(short >= 0 ? SHORT_VALUES.charAt(short) : code == Char.Zero ? "\0" : char);
  return index + 1;
}

/** The value of the inside of a string, a template part or a name; `null` if it has an invalid escape. */
export function unescape(text: string, start: i32, end: i32): string | null {
  const parts: string[] = [];
  let plain = start;
  for (let i = start; i < end;) {
    const code = text.charCodeAt(i);
    if (code != Char.Backslash && code != Char.Return) {
      i++;
      continue;
    }
    parts.push(text.substring(plain, i));
    if (code == Char.Return) {
      // A template's value is the same whichever line ends its file has.
      parts.push("\n");
      i += codeAt(text, i + 1) == Char.LineFeed ? 2 : 1;
    } else {
      i = readEscape(text, i + 1, parts);
      if (i < 0 || i > end) return null;
    }
    plain = i;
  }
  if (plain == start) return text.substring(start, end > start ? end : start);
  parts.push(text.substring(plain, end));
  return join(parts, "");
}

/** The index after the quote that closes the string at `start`, or -1 if there is none before `end`. */
export function quotedEnd(text: string, start: i32, end: i32): i32 {
  for (let i = start + 1; i < end; i++) {
    if (text.charCodeAt(i) == Char.Quote) return i + 1;
    if (text.charCodeAt(i) == Char.Backslash) i++;
  }
  return -1;
}

/** The value of a range that starts and ends with a quote; `null` if it has an escape that JSON lacks. */
export function readJsonString(text: string, start: i32, end: i32): string | null {
  for (let i = start + 1; i < end - 1; i++) {
    if (text.charCodeAt(i) != Char.Backslash) continue;
    i++;
    if (!'"\\/bfnrtu'.includes(text.charAt(i)) || text.startsWith("u{", i)) return null;
  }
  return unescape(text, start + 1, end - 1);
}

/** Users' text for a message: shortened, on one line, and valid as UTF-8. */
export function excerpt(text: string): string {
  if (text.length <= LONGEST_QUOTE && isPlainKey(text)) return text;
  const parts: string[] = [];
  const end = text.length > LONGEST_QUOTE ? LONGEST_QUOTE : text.length;
  for (let i: i32 = 0; i < end; i++) {
    const code = text.charCodeAt(i);
    const short = SHORT_VALUES.indexOf(text.charAt(i));
    if ((code & 0xfc00) == 0xd800 && i + 1 < end && (text.charCodeAt(i + 1) & 0xfc00) == 0xdc00) {
      parts.push(text.substring(i, i + 2));
      i++;
    } else if (short >= 0) {
      parts.push("\\" + SHORT_ESCAPES.charAt(short));
    } else if (code < Char.Space || isLineTerminator(code) || (code & 0xf800) == 0xd800) {
      parts.push("\\u" + code.toString(16).padStart(4, "0"));
    } else {
      parts.push(text.charAt(i));
    }
  }
  return join(parts, "") + (end < text.length ? "…" : "");
}

export function quote(text: string): string {
  return `"${excerpt(text)}"`;
}
