// `@meta` values without quotes that are not read as they look.

import { Pair } from "../../annotations/key-value-pairs.ts";
import { changedNumber, metaList, unexpectedString } from "../../diagnostics/catalogue/mistakes.ts";
import { Report } from "../../diagnostics/report.ts";
import { Char, codeAt, isDigit, isNameChar } from "../../text/chars.ts";
import { lowerCase } from "../../text/letter-case.ts";
import { formatNumber } from "../../text/numbers.ts";
import { Range } from "../../text/source.ts";
import { Value, ValueKind } from "../../values/value.ts";
import { checkQuoteMarks, checkSeparators, putInQuotes } from "./punctuation.ts";

const NON_STRINGS: string[] = ["null", "undefined", "True", "False", "TRUE", "FALSE"];

/** The digits of a number from the first to the last that is not 0, without its sign, point and exponent. */
function significantDigits(text: string): string {
  const exponent = lowerCase(text).indexOf("e");
  const digits = (exponent < 0 ? text : text.substring(0, exponent)).replace("-", "").replace(".", "");
  let start: i32 = 0;
  let end = digits.length;
  while (codeAt(digits, start) == Char.Zero) start++;
  while (end > start && codeAt(digits, end - 1) == Char.Zero) end--;
  return digits.substring(start, end);
}

/** Rounding a long fraction such as pi does no harm, but an ID or a version needs every digit. */
function losesDigits(key: string, text: string, number: number): boolean {
  if (!isFinite(number)) return true;
  if (number == 0) return significantDigits(text).length > 0;
  if (!text.includes(".")) return significantDigits(text) != significantDigits(formatNumber(number));
  // The version 1.10 is not 1.1, though the price 1.10 is.
  return lowerCase(key).endsWith("version") && text.endsWith("0") && isDigit(codeAt(text, text.length - 2));
}

/** `red,icon=bell` and `red;icon=bell`, but not the media type `text/html;charset=utf-8`. */
function hasSecondPair(value: string): boolean {
  const equals = value.indexOf("=");
  let start = equals;
  while (isNameChar(codeAt(value, start - 1)) || codeAt(value, start - 1) == Char.Minus) start--;
  if (start == equals || start <= 0) return false;
  const separator = value.charAt(start - 1);
  return separator == "," || (separator == ";" && !value.substring(0, start).includes("/"));
}

function looksLikeNonString(text: string): boolean {
  const isJson = text.length > 2 && "[{".includes(text.charAt(0)) && "\"'".includes(text.charAt(1));
  return isJson || NON_STRINGS.includes(text);
}

/** `value` is what the pair was read as. */
export function checkMetaValue(pair: Pair, value: Value, report: Report): void {
  if (pair.isQuoted) return;
  const text = pair.value;
  const range = new Range(pair.end - text.length, pair.end);
  const owner = "@meta " + pair.key;
  if (value.kind == ValueKind.Number) {
    if (losesDigits(pair.key, text, value.number))
      report.add(changedNumber(pair.key, text, value.toText()), range, putInQuotes(range, text));
  } else if (hasSecondPair(text)) {
    report.add(metaList(pair.key, text), range);
  } else if (looksLikeNonString(text)) {
    report.add(unexpectedString(pair.key, text), range);
  } else if (!checkQuoteMarks(owner, range, report)) {
    checkSeparators(owner, range, report);
  }
}
