// Where the words of a name start, and what stands between them.

import { isLower, isUpper } from "./letter-case.ts";

/** A separator, a symbol, or a place outside the name. */
export const NO_WORD: i32 = 0;
export const DIGIT: i32 = 1;
export const UPPER: i32 = 2;
export const LOWER: i32 = 3;
const CASELESS: i32 = 4;

export function classOf(name: string, index: i32): i32 {
  if (index < 0 || index >= name.length) return NO_WORD;
  const code = name.charCodeAt(index);
  if (code >= 65 && code <= 90) return UPPER;
  if (code >= 97 && code <= 122) return LOWER;
  if (code >= 48 && code <= 57) return DIGIT;
  if (code <= 160) return NO_WORD;
  return isUpper(name.charAt(index)) ? UPPER : isLower(name.charAt(index)) ? LOWER : CASELESS;
}

function isLetter(name: string, index: i32): boolean {
  return classOf(name, index) > DIGIT;
}

/** Outside ASCII a symbol counts as a caseless letter, so a capital after it starts a word: `°C`. */
export function isWideSymbol(name: string, index: i32): boolean {
  const code = name.charCodeAt(index);
  return (code > 0xa0 && code < 0xc0) || (code >= 0x2010 && code < 0x2c00);
}

/** In `APIsDown` these are plurals. After any other acronym `Is` and `As` are words, as in `HTTPIsUp`. */
const ACRONYMS_IN_I_OR_A = " API CA CLI CTA ETA GUI KPI POI SLA UI URI ";

/** Whether the capital at `index` ends an acronym that began at `start`, and an `s` makes that plural: `IDs`. */
function endsPlural(name: string, start: i32, index: i32, anywhere: boolean): boolean {
  if (name.charAt(index + 1) != "s") return false;
  if (index + 2 == name.length) return true;
  if (!anywhere || classOf(name, index + 2) == LOWER) return false;
  const isWord = "IA".includes(name.charAt(index));
  return !isWord || ACRONYMS_IN_I_OR_A.includes(` ${name.substring(start, index + 1)} `);
}

/** Whether a change of case at `index` ends the word that began at `start`. An acronym stays whole. */
export function startsWord(name: string, start: i32, index: i32, innerPlurals: boolean): boolean {
  if (classOf(name, index) != UPPER) return false;
  if (classOf(name, index - 1) != UPPER) return true;
  return classOf(name, index + 1) == LOWER && !endsPlural(name, start, index, innerPlurals);
}

/** Whether a cut before `index` would go through a word or a number. `HTTP404` may be cut, and so may a caseless script. */
export function isInsideWord(name: string, index: i32): boolean {
  const before = classOf(name, index - 1);
  const after = classOf(name, index);
  if (after == UPPER) return !startsWord(name, 0, index, true);
  return after == LOWER ? before > DIGIT : after == DIGIT && before == DIGIT;
}

/** Whether a character outside any word only parts two words, unlike those of `C++`, `v1.2`, `18-24` and `A-`. */
export function isSeparator(name: string, index: i32, isBetweenWords: boolean): boolean {
  const char = name.charAt(index);
  const followsLetter = isLetter(name, index - 1);
  if (char == "-") return isBetweenWords && (followsLetter || classOf(name, index + 1) != DIGIT);
  if (char == "." || char == ":") return followsLetter && isLetter(name, index + 1);
  return char == "_" || char.trim() == "";
}

function afterDigits(text: string, start: i32): i32 {
  let end = start;
  while (classOf(text, end) == DIGIT) end++;
  return end > start ? end : -1;
}

function afterInteger(text: string, start: i32): i32 {
  return afterDigits(text, "+-".includes(text.charAt(start)) ? start + 1 : start);
}

/** Whether a name is a number as JavaScript writes one, or has a plus sign before that. */
export function isNumber(name: string): boolean {
  let end = afterInteger(name, 0);
  if (name.charAt(end) == ".") end = afterDigits(name, end + 1);
  if (name.charAt(end) == "e") end = afterInteger(name, end + 1);
  return end == name.length || name == "-Infinity";
}
