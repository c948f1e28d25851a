// A tag's value is taken as it is written, unless it is one JSON string. So punctuation that is syntax in other languages
// ends up in the value.

import { aliasList, strayQuotes, straySeparator } from "../../diagnostics/catalogue/mistakes.ts";
import { respell } from "../../diagnostics/fixes.ts";
import { Fix, Report } from "../../diagnostics/report.ts";
import { Char, codeAt, isDigit, isNameChar, skipSpaces } from "../../text/chars.ts";
import { quotedEnd } from "../../text/escapes.ts";
import { join } from "../../text/join.ts";
import { Range } from "../../text/source.ts";

const QUOTE_MARKS = "\"'`‘’‚“”„";

/** The text between two quote marks that are not a pair of straight double quotes; `null` if it has no such marks. */
function insideQuoteMarks(text: string): string | null {
  const open = text.charAt(0);
  const close = text.charAt(text.length - 1);
  if (text.length < 2 || !QUOTE_MARKS.includes(open) || !QUOTE_MARKS.includes(close)) return null;
  const inside = text.substring(1, text.length - 1);
  // `'a' or 'b'` is a sentence, and `'"` is two symbols.
  return inside.includes(open) || (inside.length == 0 && open != close) ? null : inside;
}

/** `null` for a text that would need escapes. */
export function putInQuotes(range: Range, text: string): Fix | null {
  return text.includes('"') || text.includes("\\") ? null : respell(range, `"${text}"`);
}

/** `'kg'` and `“kg”`. `owner` names the tag for the message. Returns whether it reported them. */
export function checkQuoteMarks(owner: string, range: Range, report: Report): boolean {
  const text = report.text.substring(range.start, range.end);
  const inside = insideQuoteMarks(text);
  if (inside !== null) report.add(strayQuotes(owner, text), range, putInQuotes(range, inside));
  return inside !== null;
}

/** `red,` and `= red`, but not `,` alone or `&amp;`. Returns whether it reported them. */
export function checkSeparators(owner: string, range: Range, report: Report): boolean {
  const text = report.text.substring(range.start, range.end);
  const last = text.charAt(text.length - 1);
  const before = codeAt(text, text.length - 2);
  const endsValue = isNameChar(before) || (before >= 0 && "\"'%)".includes(String.fromCharCode(before)));
  const isTrailing = (last == "," || (last == ";" && !text.startsWith("&"))) && endsValue;
  if (!isTrailing && !text.startsWith("= ") && !text.startsWith(": ")) return false;
  const rest = isTrailing ? text.substring(0, text.length - 1) : text.substring(2).trim();
  report.add(straySeparator(owner, text, isTrailing ? last : text.charAt(0)), range, respell(range, rest));
  return true;
}

/** Not the comma of `1,000`, nor the semicolon of `text/html; charset=utf-8`. */
function isListSeparator(text: string, index: i32, hasEquals: boolean): boolean {
  const char = text.charAt(index);
  if (char == ",") return !isDigit(codeAt(text, index - 1)) || !isDigit(codeAt(text, index + 1));
  return char == "|" || char == "，" || char == "、" || (char == ";" && !hasEquals);
}

/** The items of `a, b`, `a | b` or `"a" "b"`. */
function listItems(text: string): string[] {
  const items: string[] = [];
  const hasEquals = text.includes("=");
  for (let start = skipSpaces(text, 0, text.length); start < text.length;) {
    let end = codeAt(text, start) == Char.Quote ? quotedEnd(text, start, text.length) : -1;
    const isBeforeString = end >= 0 && codeAt(text, skipSpaces(text, end, text.length)) == Char.Quote;
    if (end < 0) end = start;
    while (!isBeforeString && end < text.length && !isListSeparator(text, end, hasEquals)) end++;
    if (end > start) items.push(text.substring(start, end).trim());
    start = skipSpaces(text, isBeforeString ? end : end + 1, text.length);
  }
  return items;
}

/** Returns whether it reported a list. */
function checkAliasList(range: Range, report: Report): boolean {
  const text = report.text.substring(range.start, range.end);
  const isArray = text.startsWith("[") && text.endsWith("]");
  const items = listItems(isArray ? text.substring(1, text.length - 1) : text);
  const isList = items.length > 1 || (isArray && items.length == 1 && insideQuoteMarks(items[0]) !== null);
  if (isList) report.add(aliasList(text), range, respell(range, join(items, " @alias ")));
  return isList;
}

/** Checks the text of a `@label`, `@text`, `@alias` or `@description` that is one line, and is not a JSON string. */
export function checkTagText(tag: string, range: Range, report: Report): void {
  const owner = "@" + tag;
  const first = report.text.charCodeAt(range.start);
  if (tag == "description") {
    // Prose may well be code in backticks, or a quotation in typographic quotes.
    if (first == Char.Apostrophe) checkQuoteMarks(owner, range, report);
    return;
  }
  if (tag == "alias" && checkAliasList(range, report)) return;
  if (checkQuoteMarks(owner, range, report) || checkSeparators(owner, range, report)) return;
  // A label may start with a quotation: `"Big" one`. In a text or an alias, the string is unclosed or has more after it.
  if (tag != "label" && first == Char.Quote && range.end - range.start > 1)
    report.add(strayQuotes(owner, report.text.substring(range.start, range.end)), range);
}
