// Decides which of today's members each locked member has become.

import type { Member } from "../../../shared/core/model/model.ts";
import { ValueKind } from "../../../shared/core/values/value.ts";
import { listSpellings } from "../entry.ts";
import type { LockEntry, Spelling } from "../entry.ts";
import type { CurrentEnum } from "./current.ts";

/** By the locked name. A member that is gone has none. */
export type Successors = Map<string, Member>;

/** One name for all the locked names of a value. */
export function groupOf(entry: LockEntry, name: string): string {
  return entry.members.get(name)?.sameAs ?? name;
}

/** A new member easily gets an old number by accident, also where that number is written as a string. */
function provesRename(member: Member, form: string, spelling: Spelling): boolean {
  const meta = member.metaEntry(form);
  if (meta) return meta.value.kind === ValueKind.String;
  const isOwnNumber = member.value.kind === ValueKind.Number && member.value.toText() === spelling;
  return typeof spelling === "string" && !isOwnNumber;
}

export function findSuccessors(entry: LockEntry, current: CurrentEnum): Successors {
  const successors: Successors = new Map();
  /** Today's member for each group of locked names. */
  const groups = new Map<string, Member>();
  const groupOfSuccessor = new Map<Member, string>();
  const link = (name: string, member: Member): void => {
    successors.set(name, member);
    groups.set(groupOf(entry, name), member);
    groupOfSuccessor.set(member, groupOf(entry, name));
  };
  const storedSpellingsOf = (name: string): [string, Spelling][] =>
    listSpellings(entry.members.get(name)!.spellings).filter(([form]) => current.forms.includes(form));

  const gone: string[] = [];
  for (const name of entry.members.keys()) {
    const member = current.byName.get(name);
    if (member) link(name, member);
    else gone.push(name);
  }
  for (const name of gone) {
    const spellings = storedSpellingsOf(name);
    const group = groupOf(entry, name);
    const renamed = (spellings.length > 0 ? current.read(...spellings[0]) : []).find(
      (member) =>
        !entry.members.has(member.name) &&
        (groupOfSuccessor.get(member) ?? group) === group &&
        spellings.every((spelling) => current.read(...spelling).includes(member)) &&
        spellings.some((spelling) => provesRename(member, ...spelling)),
    );
    if (renamed) link(name, renamed);
  }
  // A second name that is dropped leaves its spellings to the name that stays.
  for (const name of gone) {
    const synonym = groups.get(groupOf(entry, name));
    if (synonym && !successors.has(name)) successors.set(name, synonym);
  }
  return successors;
}
