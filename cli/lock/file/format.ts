// Writes a lock file. The format is specified in docs/architecture.md.

import { BUILT_IN_FORMS } from "../../../shared/core/model/check-stored.ts";
import { compareSpellings } from "../entry.ts";
import type { Lock, LockedMember, LockEntry, Spelling } from "../entry.ts";

export const LOCK_VERSION = 1;

/** A key, and its value as JSON. The text is put together here because an object would reorder keys such as "10". */
type Field = [key: string, json: string];

const showField = ([key, json]: Field): string => `${JSON.stringify(key)}: ${json}`;
const inlineArray = (items: string[]): string => `[${items.join(", ")}]`;
const inlineObject = (fields: Field[]): string =>
  fields.length === 0 ? "{}" : `{ ${fields.map(showField).join(", ")} }`;

function block(fields: Field[]): string {
  if (fields.length === 0) return "{}";
  return `{\n  ${fields.map(showField).join(",\n").replaceAll("\n", "\n  ")}\n}`;
}

function showSpelling(spelling: Spelling): string {
  const isJson = typeof spelling === "string" || Number.isFinite(spelling);
  return isJson ? JSON.stringify(spelling) : inlineObject([["number", `"${spelling}"`]]);
}

const showSorted = (spellings: Spelling[]): string[] =>
  [...spellings].sort(compareSpellings).map(showSpelling);

/** The built-in forms, then the meta keys. */
function sortForms(forms: string[]): string[] {
  const metaKeys = forms.filter((form) => !BUILT_IN_FORMS.includes(form)).sort(compareSpellings);
  return [...BUILT_IN_FORMS.filter((form) => forms.includes(form)), ...metaKeys];
}

function showMember({ spellings, sameAs, includes }: LockedMember): string {
  const fields: Field[] = [];
  const meta: Field[] = [];
  for (const form of sortForms([...spellings.keys()])) {
    const shown = showSorted(spellings.get(form)!);
    (BUILT_IN_FORMS.includes(form) ? fields : meta).push([
      form,
      shown.length > 1 ? inlineArray(shown) : shown[0],
    ]);
  }
  if (meta.length > 0) fields.push(["meta", inlineObject(meta)]);
  if (sameAs !== undefined) fields.push(["sameAs", JSON.stringify(sameAs)]);
  if (includes) fields.push(["includes", inlineArray(showSorted(includes))]);
  return inlineObject(fields);
}

/** By number, then by name. Two branches that take the same number then change the same line, and git reports it. */
function showMembers(members: [string, LockedMember][]): string {
  const sorted = members.map(([name, member]) => {
    const numbers = (member.spellings.get("value") ?? []).filter((value) => typeof value === "number");
    return { name, member, place: numbers.length > 0 ? Math.min(...numbers) : name };
  });
  sorted.sort((a, b) => compareSpellings(a.place, b.place) || compareSpellings(a.name, b.name));
  return block(sorted.map(({ name, member }) => [name, showMember(member)]));
}

function showEntry({ file, forms, isFlags, members, retired }: LockEntry): string {
  const fields: Field[] = [];
  if (file !== undefined) {
    fields.push(["file", JSON.stringify(file)], ["stored", inlineArray(sortForms(forms).map(showSpelling))]);
    if (isFlags) fields.push(["flags", "true"]);
    fields.push(["members", showMembers([...members])]);
  }
  if (retired.size > 0 || file === undefined)
    fields.push(["retired", showMembers([...retired].map(([name, spellings]) => [name, { spellings }]))]);
  return block(fields);
}

export function formatLock(lock: Lock): string {
  const keys = [...lock.keys()].sort(compareSpellings);
  const declarations = block(keys.map((key) => [key, showEntry(lock.get(key)!)]));
  return `${block([
    ["version", `${LOCK_VERSION}`],
    ["declarations", declarations],
  ])}\n`;
}
