import type { EnumModel, Member } from "../../../shared/core/model/model.ts";
import { addSpelling, isSameEntry, listSpellings, retire } from "../entry.ts";
import type { LockEntry, Spelling, Spellings } from "../entry.ts";
import { findBreaks, readRetired } from "./breaks.ts";
import type { Break, Pairing } from "./breaks.ts";
import { describeChanges } from "./changes.ts";
import { CurrentEnum } from "./current.ts";
import { findSuccessors } from "./successors.ts";

export interface Comparison extends Pairing {
  breaks: Break[];
  /** The entry that records the declaration as it is now. If there are breaks, it accepts them. */
  updated: LockEntry;
  /** How `updated` differs from the entry, in words. Empty if the entry is current. */
  changes: string[];
}

/** A spelling that still parses stays locked even if `format` no longer writes it, and one that does not is retired. */
function carrySpellings(pairing: Pairing, updated: LockEntry): void {
  const { entry, current, successors } = pairing;
  const carry = (name: string, form: string, spelling: Spelling, isRetired: boolean): void => {
    const owner = successors.get(name) ?? current.byName.get(name);
    const isStored = current.forms.includes(form);
    if (!isStored && !isRetired) return;
    const readers = !isStored
      ? []
      : isRetired
        ? readRetired(pairing, form, spelling)
        : current.read(form, spelling);
    if (readers.length === 0) return retire(updated, owner?.name ?? name, form, spelling);
    const spellingsOf = (reader: Member): Spellings => updated.members.get(reader.name)!.spellings;
    const isRecorded = readers.some((reader) => spellingsOf(reader).get(form)?.includes(spelling));
    if (form !== "value" && !isRecorded && readers.includes(owner!))
      addSpelling(spellingsOf(owner!), form, spelling);
  };
  for (const [name, spellings] of entry.retired)
    for (const [form, spelling] of listSpellings(spellings)) carry(name, form, spelling, true);
  for (const [name, { spellings }] of entry.members)
    for (const [form, spelling] of listSpellings(spellings)) carry(name, form, spelling, false);
}

/** Compares a lock entry with the stored declaration in `file`. It changes neither, and reads nothing else. */
export function compare(entry: LockEntry, model: EnumModel, file: string): Comparison {
  const current = new CurrentEnum(model);
  const pairing = { entry, current, successors: findSuccessors(entry, current) };
  const updated = current.toEntry(file);
  // This is the usual case, and it needs no parser.
  if (isSameEntry(entry, updated)) return { ...pairing, breaks: [], updated, changes: [] };
  carrySpellings(pairing, updated);
  return {
    ...pairing,
    breaks: findBreaks(pairing),
    updated,
    changes: describeChanges(entry, updated, pairing.successors),
  };
}
