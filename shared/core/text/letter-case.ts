// A text form must be the same in every host, but Wasm and each version of Node know different versions of Unicode,
// and AssemblyScript misplaces the final sigma. So case changes one letter at a time, and only in settled blocks.

import { join } from "./join.ts";

/** Latin, Greek, Cyrillic and Armenian, without their later extensions, and the ligatures and full-width forms. */
function isSettled(text: string): boolean {
  const code = text.charCodeAt(0);
  return code < 0x1000 || (code >= 0x1e00 && code < 0x2000) || code >= 0xfb00;
}

function changeLetter(letter: string, toUpper: boolean): string {
  const changed = toUpper ? letter.toUpperCase() : letter.toLowerCase();
  return isSettled(letter) && isSettled(changed) ? changed : letter;
}

export function isUpper(letter: string): boolean {
  return letter.length > 0 && changeLetter(letter, false) != letter;
}

export function isLower(letter: string): boolean {
  return letter.length > 0 && changeLetter(letter, true) != letter;
}

function isCased(letter: string): boolean {
  return isUpper(letter) || isLower(letter);
}

function changeCase(text: string, toUpper: boolean): string {
  // A word's capital needs no list, which Wasm would never free.
  if (text.length == 1) return changeLetter(text, toUpper);
  let ascii: i32 = 0;
  while (ascii < text.length && text.charCodeAt(ascii) < 128) ascii++;
  if (ascii == text.length) return toUpper ? text.toUpperCase() : text.toLowerCase();
  const letters: string[] = [];
  for (let i: i32 = 0; i < text.length; i++) {
    const letter = text.charAt(i);
    const isFinalSigma =
      letter == "Σ" && !toUpper && isCased(text.charAt(i - 1)) && !isCased(text.charAt(i + 1));
    letters.push(isFinalSigma ? "ς" : changeLetter(letter, toUpper));
  }
  return join(letters, "");
}

export function upperCase(text: string): string {
  return changeCase(text, true);
}

export function lowerCase(text: string): string {
  return changeCase(text, false);
}
