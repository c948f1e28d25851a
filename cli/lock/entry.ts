// What a lock file says about one declaration.

/** Only a value can be a number. Every other form is recorded as the string that `format` writes. */
export type Spelling = string | number;

/** By form: "value", "text", "name", "label" or a meta key. No list is empty. */
export type Spellings = Map<string, Spelling[]>;

export interface LockedMember {
  spellings: Spellings;
  /** Another name of the same value: the first of them in alphabetical order. */
  sameAs?: string;
  /** The flags that a flag grants, unless it is a single bit. Empty for zero. */
  includes?: string[];
}

export interface LockEntry {
  /** Relative to the lock file, with `/`. Absent once the whole declaration is retired. */
  file?: string;
  forms: string[];
  isFlags: boolean;
  members: Map<string, LockedMember>;
  /** Spellings that no longer parse, by the name of the member that they meant. */
  retired: Map<string, Spellings>;
}

/** By key: a declaration's name, or its `name=`. */
export type Lock = Map<string, LockEntry>;

export function emptyEntry(): LockEntry {
  return { forms: [], isFlags: false, members: new Map(), retired: new Map() };
}

export function listSpellings(spellings: Spellings | undefined): [form: string, spelling: Spelling][] {
  const list: [string, Spelling][] = [];
  spellings?.forEach((ofForm, form) => ofForm.forEach((spelling) => list.push([form, spelling])));
  return list;
}

export function addSpelling(spellings: Spellings, form: string, spelling: Spelling): void {
  const ofForm = spellings.get(form) ?? [];
  if (!ofForm.includes(spelling)) spellings.set(form, [...ofForm, spelling]);
}

export function retire(entry: LockEntry, name: string, form: string, spelling: Spelling): void {
  const spellings = entry.retired.get(name) ?? new Map();
  addSpelling(spellings, form, spelling);
  entry.retired.set(name, spellings);
}

/** The entry of a declaration that is gone. It keeps every spelling, in case the key is used again. */
export function retireAll(entry: LockEntry): LockEntry {
  const retired = { ...emptyEntry(), retired: structuredClone(entry.retired) };
  for (const [name, { spellings }] of entry.members)
    for (const [form, spelling] of listSpellings(spellings)) retire(retired, name, form, spelling);
  return retired;
}

/** Numbers first, then strings by their code units, so that the order is the same in every locale. */
export function compareSpellings(a: Spelling, b: Spelling): number {
  if (typeof a !== typeof b) return typeof a === "number" ? -1 : 1;
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Neither list may repeat an item. */
export function haveSameItems<T>(a: T[] | undefined, b: T[] | undefined): boolean {
  return a && b ? a.length === b.length && a.every((item) => b.includes(item)) : a === b;
}

function haveSameValues<T>(a: Map<string, T>, b: Map<string, T>, isSame: (a: T, b: T) => boolean): boolean {
  for (const [key, value] of a) if (!b.has(key) || !isSame(value, b.get(key)!)) return false;
  return a.size === b.size;
}

const haveSameSpellings = (a: Spellings, b: Spellings): boolean => haveSameValues(a, b, haveSameItems);

const isSameMember = (a: LockedMember, b: LockedMember): boolean =>
  a.sameAs === b.sameAs &&
  haveSameItems(a.includes, b.includes) &&
  haveSameSpellings(a.spellings, b.spellings);

/** Whether two entries would be written as the same bytes. */
export function isSameEntry(a: LockEntry, b: LockEntry): boolean {
  return (
    a.file === b.file &&
    a.isFlags === b.isFlags &&
    haveSameItems(a.forms, b.forms) &&
    haveSameValues(a.members, b.members, isSameMember) &&
    haveSameValues(a.retired, b.retired, haveSameSpellings)
  );
}
