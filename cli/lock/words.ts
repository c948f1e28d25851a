// Pieces of the lock's messages.

import { excerpt, quote } from "../../shared/core/text/escapes.ts";
import type { Spelling } from "./entry.ts";

const LONGEST_LIST = 4;

export function showSpelling(spelling: Spelling): string {
  return typeof spelling === "string" ? quote(spelling) : String(spelling);
}

/** A spelling as source code. Unlike in `showSpelling`, it is escaped and never shortened, so that it can be pasted. */
export function asLiteral(spelling: Spelling): string {
  return typeof spelling === "string" ? JSON.stringify(spelling) : String(spelling);
}

/** A tag's text, as it is written in a doc comment. */
export function asTagText(spelling: Spelling): string {
  const text = String(spelling);
  return /^[\w.:/-]+$/.test(text) ? text : asLiteral(text).replaceAll("*/", "*\\/");
}

/** Such as `value 1` or `text "Team"`. */
export function showForm(form: string, spelling: Spelling): string {
  return `${excerpt(form)} ${showSpelling(spelling)}`;
}

/** Such as "A, B and C". A long list ends with the number of the others. */
export function inWords(items: string[]): string {
  const isLong = items.length > LONGEST_LIST;
  const shown = isLong
    ? [...items.slice(0, LONGEST_LIST - 1), `${items.length - LONGEST_LIST + 1} more`]
    : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}
