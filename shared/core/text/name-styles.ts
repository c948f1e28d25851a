import { join } from "./join.ts";
import { lowerCase, upperCase } from "./letter-case.ts";
import {
  classOf,
  DIGIT,
  isInsideWord,
  isNumber,
  isSeparator,
  isWideSymbol,
  NO_WORD,
  startsWord,
} from "./words.ts";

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

// Users store what a style writes, so a correction is a new revision, and the earlier ones can still be run.
// Revision 0 knows a plural only at the end of a name: `user-i-ds-missing`.
const INNER_PLURALS: i32 = 1;
/** Numbers stay whole, labels keep their symbols, and a prefix ends where a word does. */
export const LATEST_REVISION: i32 = 2;

/** Where a name starts without the prefix. A name that is all prefix keeps it, since nothing would be left. */
export function afterPrefix(name: string, prefix: string, revision: i32): i32 {
  if (name == prefix || !name.startsWith(prefix)) return 0;
  return revision == LATEST_REVISION && isInsideWord(name, prefix.length) ? 0 : prefix.length;
}

function capitalize(word: string): string {
  return upperCase(word.charAt(0)) + lowerCase(word.substring(1));
}

function styleWord(word: string, style: string, isFirst: boolean): string {
  if (style == "constant") return upperCase(word);
  const hasCapital = style == "pascal" || style == "title" || style == (isFirst ? "sentence" : "camel");
  return hasCapital ? capitalize(word) : lowerCase(word);
}

function isAcronym(word: string): boolean {
  const stem = word.length > 2 && word.endsWith("s") ? word.substring(0, word.length - 1) : word;
  return stem == upperCase(stem);
}

function separatorOf(style: string): string {
  if (LABEL_STYLES.includes(style)) return " ";
  return style == "kebab" ? "-" : style == "snake" || style == "constant" ? "_" : "";
}

/** Whether the word at `start` is like the `s` of `owner's`. */
function followsApostrophe(name: string, start: i32): boolean {
  return classOf(name, start - 2) != NO_WORD && "'’".includes(name.charAt(start - 1));
}

/** Styles each word from `from` on. Digits stay with the word before them. */
function styleWords(name: string, from: i32, style: string, revision: i32): string {
  const rest = name.substring(from);
  let end = name.length;
  while (end > from && classOf(name, end - 1) == NO_WORD) end--;
  if (end == from) return rest;
  const separator = separatorOf(style);
  const keepsSymbols = separator == " " && revision == LATEST_REVISION;
  // In `NOT_SO_COMPLEX` capitals say nothing about acronyms.
  const keepsAcronyms = separator == " " && rest != upperCase(rest);

  const parts: string[] = [];
  /** What goes before the next word or symbol. */
  let gap = "";
  let start = from;
  let isFirst = true;
  let hasLetter = false;
  for (let i = from; i <= name.length; i++) {
    const kind = classOf(name, i);
    if (kind == NO_WORD || (hasLetter && startsWord(name, start, i, revision >= INNER_PLURALS))) {
      if (i > start) {
        let word = name.substring(start, i);
        // Right after a symbol, the `s` of `owner's` and the `A` of `N/A` are no new words.
        const isJoined = keepsSymbols && !isFirst && gap == "";
        if (isJoined && followsApostrophe(name, start)) word = keepsAcronyms ? word : lowerCase(word);
        else if (!(isJoined && word.length == 1) && !(keepsAcronyms && isAcronym(word)))
          word = styleWord(word, style, isFirst);
        parts.push(gap + word);
        gap = "";
        isFirst = false;
      }
      const endsPrefix = i == from && classOf(name, i - 1) != NO_WORD;
      if (kind == NO_WORD && keepsSymbols && !endsPrefix && !isSeparator(name, i, !isFirst && i < end)) {
        parts.push(gap + name.charAt(i));
        gap = "";
      } else if (parts.length > 0 && !(keepsSymbols && kind != NO_WORD && isWideSymbol(name, i - 1))) {
        gap = separator;
      }
      start = kind == NO_WORD ? i + 1 : i;
      hasLetter = false;
    }
    if (kind > DIGIT) hasLetter = true;
  }
  return join(parts, "");
}

/** Writes a name without its prefix, in any `labels` style, or any `text` style but `value` and `label`. */
export function restyle(name: string, prefix: string, style: string, revision: i32): string {
  if (revision == LATEST_REVISION && isNumber(name)) return name;
  const from = afterPrefix(name, prefix, revision);
  const rest = name.substring(from);
  if (style == "name") return rest;
  if (style == "lower") return lowerCase(rest);
  return style == "upper" ? upperCase(rest) : styleWords(name, from, style, revision);
}
