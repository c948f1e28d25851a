export enum Char {
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Quote = 34,
  Hash = 35,
  Dollar = 36,
  Apostrophe = 39,
  OpenParenthesis = 40,
  CloseParenthesis = 41,
  Star = 42,
  Plus = 43,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Less = 60,
  Equals = 61,
  Greater = 62,
  At = 64,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Underscore = 95,
  Backtick = 96,
  OpenBrace = 123,
  CloseBrace = 125,
  ByteOrderMark = 0xfeff,
}

/** -1 outside the text, where JavaScript would give `NaN`. */
export function codeAt(text: string, index: i32): i32 {
  return index >= 0 && index < text.length ? text.charCodeAt(index) : -1;
}

export function isDigit(code: i32): boolean {
  return code >= 48 && code <= 57;
}

export function isAsciiLetter(code: i32): boolean {
  return (code >= 65 && code <= 90) || (code >= 97 && code <= 122);
}

/** -1 if the code is not a hexadecimal digit. */
export function hexValue(code: i32): i32 {
  if (isDigit(code)) return code - 48;
  return isAsciiLetter(code) && (code | 32) <= 102 ? (code | 32) - 87 : -1;
}

export function isNewline(code: i32): boolean {
  return code == Char.LineFeed || code == Char.Return;
}

export function isLineTerminator(code: i32): boolean {
  return isNewline(code) || code == 0x2028 || code == 0x2029;
}

export function isSpace(code: i32): boolean {
  if (code < 128) return code == Char.Space || (code >= Char.Tab && code <= Char.Return);
  if (code >= 0x2000 && code <= 0x200b) return true;
  if (code == 0x85 || code == 0xa0 || code == 0x1680 || code == 0x202f || code == 0x205f) return true;
  return code == 0x3000 || code == Char.ByteOrderMark || isLineTerminator(code);
}

/** The host has parsed the file, so anything outside ASCII that is not a space is part of a name. */
export function isNameChar(code: i32): boolean {
  if (code >= 128) return !isSpace(code);
  return isAsciiLetter(code) || isDigit(code) || code == Char.Dollar || code == Char.Underscore;
}

/** Whether a name may be written without quotes in every version of JavaScript. */
export function isPlainKey(name: string): boolean {
  for (let i: i32 = 0; i < name.length; i++) {
    if (name.charCodeAt(i) >= 128 || !isNameChar(name.charCodeAt(i))) return false;
  }
  return name.length > 0 && !isDigit(name.charCodeAt(0));
}

export function skipSpaces(text: string, start: i32, end: i32): i32 {
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  return start;
}

export function trimSpaces(text: string, start: i32, end: i32): i32 {
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return end;
}

export function hasNewline(text: string, start: i32, end: i32): boolean {
  for (let i = start; i < end; i++) if (isNewline(text.charCodeAt(i))) return true;
  return false;
}
