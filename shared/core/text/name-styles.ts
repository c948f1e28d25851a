import { join } from "./join.ts";
import { isLower, isUpper, lowerCase, upperCase } from "./letter-case.ts";

export const TEXT_STYLES: string[] = [
  "name",
  "value",
  "label",
  "kebab",
  "snake",
  "constant",
  "camel",
  "pascal",
  "lower",
  "upper",
];
export const LABEL_STYLES: string[] = ["name", "sentence", "title"];

const SEPARATOR: i32 = 0;
const UPPER: i32 = 1;
const LOWER: i32 = 2;
const DIGIT: i32 = 3;
const CASELESS: i32 = 4;

function classOf(name: string, index: i32): i32 {
  if (index >= name.length) return SEPARATOR;
  const code = name.charCodeAt(index);
  if (code >= 65 && code <= 90) return UPPER;
  if (code >= 97 && code <= 122) return LOWER;
  if (code >= 48 && code <= 57) return DIGIT;
  if (code <= 160) return SEPARATOR;
  const char = name.charAt(index);
  return isUpper(char) ? UPPER : isLower(char) ? LOWER : CASELESS;
}

/** In `APIsDown` these are plurals. After any other acronym `Is` and `As` are words, as in `HTTPIsUp`. */
const ACRONYMS_IN_I_OR_A = " API CA CLI CTA ETA GUI KPI POI SLA UI URI ";

/** Whether the capital at `index` ends an acronym that began at `start`, and an `s` makes that plural: `IDs`. */
function endsPlural(name: string, start: i32, index: i32, anywhere: boolean): boolean {
  if (name.charAt(index + 1) != "s") return false;
  if (index + 2 == name.length) return true;
  if (!anywhere || classOf(name, index + 2) == LOWER) return false;
  const isWord = name.charAt(index) == "I" || name.charAt(index) == "A";
  return !isWord || ACRONYMS_IN_I_OR_A.includes(` ${name.substring(start, index + 1)} `);
}

/** Splits at separators and case changes. Acronyms stay whole, and digits stay with the word before them. */
function splitWords(name: string, innerPlurals: boolean): string[] {
  const words: string[] = [];
  let start: i32 = 0;
  let hasLetter = false;
  for (let i: i32 = 0; i <= name.length; i++) {
    const kind = classOf(name, i);
    const startsWord =
      kind == UPPER &&
      hasLetter &&
      (classOf(name, i - 1) != UPPER ||
        (classOf(name, i + 1) == LOWER && !endsPlural(name, start, i, innerPlurals)));
    if (kind == SEPARATOR || startsWord) {
      if (i > start) words.push(name.substring(start, i));
      start = kind == SEPARATOR ? i + 1 : i;
      hasLetter = false;
    }
    if (kind != SEPARATOR && kind != DIGIT) hasLetter = true;
  }
  return words;
}

function capitalize(word: string): string {
  return upperCase(word.charAt(0)) + lowerCase(word.substring(1));
}

function styleWord(word: string, style: string, first: boolean, keepAcronyms: boolean): string {
  if (style == "constant") return upperCase(word);
  if (style == "kebab" || style == "snake") return lowerCase(word);
  if (style == "pascal") return capitalize(word);
  if (style == "camel") return first ? lowerCase(word) : capitalize(word);
  const stem = word.length > 2 && word.endsWith("s") ? word.substring(0, word.length - 1) : word;
  if (keepAcronyms && stem == upperCase(stem)) return word;
  return first || style == "title" ? capitalize(word) : lowerCase(word);
}

function separatorOf(style: string): string {
  if (style == "kebab") return "-";
  if (style == "snake" || style == "constant") return "_";
  return style == "sentence" || style == "title" ? " " : "";
}

function applyStyle(name: string, style: string, innerPlurals: boolean): string {
  if (style == "name") return name;
  if (style == "lower") return lowerCase(name);
  if (style == "upper") return upperCase(name);
  const words = splitWords(name, innerPlurals);
  if (words.length == 0) return name;
  // In `NOT_SO_COMPLEX` capitals say nothing about acronyms.
  const keepAcronyms = name != upperCase(name);
  for (let i: i32 = 0; i < words.length; i++) words[i] = styleWord(words[i], style, i == 0, keepAcronyms);
  return join(words, separatorOf(style));
}

/** Writes a name in any `labels` style, or any `text` style but `value` and `label`. */
export function restyle(name: string, style: string): string {
  return applyStyle(name, style, true);
}

/** Texts that users have stored know a plural only at the end of a name: `user-i-ds-missing`. */
export function formerRestyle(name: string, style: string): string {
  return applyStyle(name, style, false);
}
