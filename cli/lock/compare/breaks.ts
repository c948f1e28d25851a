// The ways in which a change can break stored data.

import type { Member } from "../../../shared/core/model/model.ts";
import { has } from "../../../shared/runtime/bits.ts";
import { listSpellings } from "../entry.ts";
import type { LockEntry, Spelling } from "../entry.ts";
import { hasWords, valueOf } from "./current.ts";
import type { CurrentEnum } from "./current.ts";
import { groupOf } from "./successors.ts";
import type { Successors } from "./successors.ts";

/** A spelling that meant the locked member `name`, and is now read as `reader`, or not at all. */
export interface Misread {
  name: string;
  form: string;
  spelling: Spelling;
  reader?: Member;
}

export type Break =
  | { kind: "fewer-forms"; forms: string[] }
  | { kind: "no-longer-flags" }
  /** The member is still there, as `member`. */
  | ({ kind: "respelled"; member: Member } & Misread)
  | { kind: "removed"; name: string; misreads: Misread[] }
  | ({ kind: "reused"; reader: Member } & Misread)
  /** `member` has the value of the locked member `owner`. */
  | { kind: "shared-value"; member: Member; owner: Member }
  /** Two names had one value, and now have two. */
  | { kind: "split"; member: Member; other: Member }
  /** The locked flag `name` granted `before`. As `member`, it has `gained` flags, or has lost some, or both. */
  | { kind: "other-flags"; name: string; member: Member; before: string[]; gained: Member[]; lost: string[] }
  /** Without a member for zero, `format` wrote "0". With `member`, that no longer parses. */
  | { kind: "empty-set"; member: Member; form: string };

export interface Pairing {
  entry: LockEntry;
  current: CurrentEnum;
  successors: Successors;
}

function* optionBreaks({ entry, current }: Pairing): Generator<Break> {
  const forms = entry.forms.filter((form) => !current.forms.includes(form));
  if (forms.length > 0) yield { kind: "fewer-forms", forms };
  if (entry.isFlags && !current.isFlags) yield { kind: "no-longer-flags" };
}

/** `All = Read` has a single bit only until a second flag joins it, and the value of a combination is not locked. */
function hasBecomeCombination({ entry, current, successors }: Pairing, name: string): boolean {
  const { spellings } = entry.members.get(name)!;
  const [bit] = spellings.get("value") ?? [];
  const member = successors.get(name);
  if (!member || !current.isComposite(member) || !entry.isFlags || hasWords(spellings)) return false;
  const hadTheBit = (flag: Member): boolean =>
    valueOf(flag) === bit && groupOf(entry, flag.name) === groupOf(entry, name);
  return bit !== undefined && current.flagsIn(member).some(hadTheBit);
}

function* spellingBreaks(pairing: Pairing): Generator<Break> {
  const { entry, current, successors } = pairing;
  for (const [name, { spellings }] of entry.members) {
    if (hasBecomeCombination(pairing, name)) continue;
    const member = successors.get(name);
    const misreads: Misread[] = [];
    for (const [form, spelling] of listSpellings(spellings)) {
      if (!current.forms.includes(form)) continue;
      const readers = current.read(form, spelling);
      if (!member || !readers.includes(member)) misreads.push({ name, form, spelling, reader: readers[0] });
    }
    if (member) for (const misread of misreads) yield { kind: "respelled", member, ...misread };
    else if (misreads.length > 0) yield { kind: "removed", name, misreads };
  }
}

/** The members that a retired spelling now means. A retired bit also comes back inside a new flag of several bits. */
export function readRetired({ entry, current }: Pairing, form: string, spelling: Spelling): Member[] {
  const readers = current.read(form, spelling);
  if (readers.length > 0 || form !== "value" || !current.isFlags) return readers;
  return current.model.members.filter(
    (member) =>
      !entry.members.has(member.name) && !current.isComposite(member) && has(valueOf(member), spelling),
  );
}

function* reuseBreaks(pairing: Pairing): Generator<Break> {
  const { entry, current, successors } = pairing;
  for (const [name, spellings] of entry.retired) {
    const owner = successors.get(name) ?? current.byName.get(name);
    for (const [form, spelling] of listSpellings(spellings)) {
      const readers = current.forms.includes(form) ? readRetired(pairing, form, spelling) : [];
      if (readers.length > 0 && !readers.includes(owner!))
        yield { kind: "reused", name, form, spelling, reader: readers[0] };
    }
  }
}

/** Whether an initializer is `Team`, `Plan.Team` or `Plan["Team"]`. */
function refersTo({ initializer }: Member, { name }: Member): boolean {
  const endings = [`.${name}`, `["${name}"]`, `['${name}']`];
  return initializer === name || endings.some((ending) => initializer.endsWith(ending));
}

/** `successors` holds only members whose spellings are intact, so that one mistake gets one error. */
function* sharedValueBreaks({ entry, current, successors }: Pairing, broken: Set<Member>): Generator<Break> {
  const groups = new Map([...successors].map(([name, member]) => [member, groupOf(entry, name)]));
  for (const owner of current.model.members) {
    const synonyms = current.synonymsOf(owner);
    if (synonyms.length === 1 || current.isComposite(owner)) continue;
    if (owner !== synonyms.find((member) => groups.has(member))) continue;
    const intended = synonyms.filter((member) => groups.get(member) === groups.get(owner));
    // A member can replace a deprecated one, but not by a number that it got from its position alone.
    const deprecated = intended.every((member) => member.isDeprecated) ? [...intended] : [];
    const isReplacement = (member: Member): boolean =>
      deprecated.some((old) => !current.isNumberedByPosition(member) || refersTo(old, member));
    for (const member of synonyms) {
      if (intended.includes(member) || broken.has(member)) continue;
      if (member.isDeprecated || isReplacement(member) || intended.some((other) => refersTo(member, other)))
        intended.push(member);
      else yield { kind: "shared-value", member, owner };
    }
  }
}

function* splitBreaks({ entry, current, successors }: Pairing): Generator<Break> {
  const firsts = new Map<string, Member>();
  const storedGroups = new Set<string>();
  for (const [name, { spellings, includes }] of entry.members)
    if (spellings.size > 0 && !includes) storedGroups.add(groupOf(entry, name));
  for (const [name, member] of successors) {
    const group = groupOf(entry, name);
    const other = firsts.get(group);
    if (!other) firsts.set(group, member);
    else if (storedGroups.has(group) && !current.synonymsOf(member).includes(other))
      yield { kind: "split", member, other };
  }
}

/** A flag that is stored as a word must go on granting the same flags. */
function* flagBreaks({ entry, current, successors }: Pairing, allSuccessors: Successors): Generator<Break> {
  for (const [name, member] of successors) {
    const { spellings, includes: before = [name] } = entry.members.get(name)!;
    if (!hasWords(spellings) || !current.forms.some((form) => form !== "value" && spellings.has(form)))
      continue;
    const flags = current.flagsIn(member);
    const remaining = before.filter((flag) => allSuccessors.has(flag));
    const valuesBefore = remaining.map((flag) => valueOf(allSuccessors.get(flag)!));
    const gained = flags.filter((flag) => !valuesBefore.includes(valueOf(flag)));
    const lost = remaining.filter((_, i) => !flags.some((flag) => valueOf(flag) === valuesBefore[i]));
    if (gained.length + lost.length > 0) yield { kind: "other-flags", name, member, before, gained, lost };
  }
  const [zero] = current.withValue(0);
  if (!zero || [...entry.members.values()].some(({ includes }) => includes?.length === 0)) return;
  for (const form of entry.forms) {
    if (form !== "value" && current.forms.includes(form) && !current.read(form, "0").includes(zero))
      yield { kind: "empty-set", member: zero, form };
  }
}

export function findBreaks(pairing: Pairing): Break[] {
  const { entry, current, successors } = pairing;
  const misspelled = [...spellingBreaks(pairing)];
  const broken = new Set(misspelled.flatMap((found) => (found.kind === "respelled" ? found.member : [])));
  const intact = {
    ...pairing,
    successors: new Map(
      [...successors].filter(([name, member]) => !broken.has(member) && !hasBecomeCombination(pairing, name)),
    ),
  };
  return [
    ...optionBreaks(pairing),
    ...misspelled,
    ...reuseBreaks(pairing),
    ...sharedValueBreaks(intact, broken),
    ...splitBreaks(intact),
    ...(entry.isFlags && current.isFlags ? flagBreaks(intact, successors) : []),
  ];
}
