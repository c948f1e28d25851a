// Describes how one lock entry differs from another, for `lock` to print and for the warning `stale-lock`.

import { excerpt } from "../../../shared/core/text/escapes.ts";
import { count } from "../../count.ts";
import { haveSameItems, listSpellings } from "../entry.ts";
import type { LockedMember, LockEntry, Spellings } from "../entry.ts";
import { inWords, showForm } from "../words.ts";
import type { Successors } from "./successors.ts";

function onlyIn(spellings: Spellings | undefined, others: Spellings | undefined): string[] {
  return listSpellings(spellings)
    .filter(([form, spelling]) => !others?.get(form)?.includes(spelling))
    .map(([form, spelling]) => showForm(form, spelling));
}

/** Such as `gave Team the text "team"`. Forms that only one of the entries stores have a line of their own. */
function spellingChanges(name: string, before: LockedMember, after: LockedMember, forms: string[]): string[] {
  const inBoth = ({ spellings }: LockedMember): Spellings =>
    new Map([...spellings].filter(([form]) => forms.includes(form)));
  const gained = onlyIn(inBoth(after), before.spellings);
  const lost = onlyIn(inBoth(before), after.spellings);
  if (gained.length === 0) return lost.length > 0 ? [`took the ${inWords(lost)} from ${excerpt(name)}`] : [];
  return [
    `gave ${excerpt(name)} the ${inWords(gained)}${lost.length > 0 ? ` in place of the ${inWords(lost)}` : ""}`,
  ];
}

function memberChanges(before: LockEntry, after: LockEntry, successors: Successors): string[] {
  const changes: string[] = [];
  const forms = before.forms.filter((form) => after.forms.includes(form));
  const seen = new Set<string>();
  for (const [name, locked] of before.members) {
    const newName = successors.get(name)?.name;
    const isRenamed = newName !== undefined && !before.members.has(newName) && !seen.has(newName);
    if (newName !== name && !isRenamed) {
      changes.push(`removed ${excerpt(name)}`);
      continue;
    }
    seen.add(newName);
    if (isRenamed) changes.push(`renamed ${excerpt(name)} to ${excerpt(newName)}`);
    changes.push(...spellingChanges(newName, locked, after.members.get(newName)!, forms));
  }
  for (const name of after.members.keys()) if (!seen.has(name)) changes.push(`added ${excerpt(name)}`);
  return changes;
}

/** Changes to which members share a value or grant a flag, and to what is retired. */
function relationChanges(before: LockEntry, after: LockEntry): string[] {
  const changes: string[] = [];
  for (const [name, { sameAs, includes }] of before.members) {
    const now = after.members.get(name)!;
    if (now.sameAs !== undefined && now.sameAs !== sameAs)
      changes.push(`gave ${excerpt(name)} and ${excerpt(now.sameAs)} the same value`);
    else if (sameAs !== now.sameAs || !haveSameItems(includes, now.includes))
      changes.push(`changed the value of ${excerpt(name)}`);
  }
  for (const [name, spellings] of before.retired) {
    const revived = onlyIn(spellings, after.retired.get(name));
    if (revived.length > 0) changes.push(`used the retired ${inWords(revived)} again`);
  }
  return changes;
}

export function describeChanges(before: LockEntry, after: LockEntry, successors: Successors): string[] {
  if (before.file === undefined)
    return [`added the declaration, with ${count(after.members.size, "member")}`];
  const changes = memberChanges(before, after, successors);
  if (!haveSameItems(before.forms, after.forms))
    changes.push(`changed the option to stored=${after.forms.join()}`);
  if (before.isFlags !== after.isFlags)
    changes.push(`${after.isFlags ? "added" : "removed"} the option flags`);
  // Any of the changes above can change the relations as a side effect, which is not worth a line.
  const described = changes.length > 0 ? changes : relationChanges(before, after);
  return before.file === after.file ? described : [`moved it to ${after.file}`, ...described];
}
