// Checks that a declaration with the option `stored` can be recorded in a lock file.

import { invalidOption } from "../diagnostics/catalogue/options.ts";
import {
  sharedStoredSpelling,
  storedMembersAtLoad,
  storedSpellingBreaksList,
  storedValueAtLoad,
} from "../diagnostics/catalogue/stored.ts";
import { elsewhere } from "../diagnostics/problem.ts";
import { Report } from "../diagnostics/report.ts";
import { join } from "../text/join.ts";
import { Range } from "../text/source.ts";
import { ValueKind } from "../values/value.ts";
import { breaksList } from "./check-flags.ts";
import { EnumModel, Member } from "./model.ts";

export const BUILT_IN_FORMS: string[] = ["value", "text", "name", "label"];

/** All that `by` takes for these members. */
function formsOf(members: Member[]): string[] {
  const forms = BUILT_IN_FORMS.slice(0);
  const seen = new Set<string>();
  for (let i: i32 = 0; i < members.length; i++) {
    for (let j: i32 = 0; j < members[i].meta.length; j++) {
      const key = members[i].meta[j].key;
      if (!seen.has(key)) forms.push(key);
      seen.add(key);
    }
  }
  return forms;
}

function checkForm(model: EnumModel, form: string, report: Report): void {
  const members = model.members;
  const isList = model.options.flags && form != "value";
  let hasZero = false;
  for (let i: i32 = 0; isList && i < members.length; i++) if (members[i].value.number == 0) hasZero = true;
  const owners = new Map<string, Member>();
  for (let i: i32 = 0; i < members.length; i++) {
    const member = members[i];
    const spellings = member.spellingsBy(form);
    if (spellings.length == 0) continue;
    const text = spellings[0].text;
    if (isList && breaksList(text, hasZero))
      report.add(storedSpellingBreaksList(member.name, form, text), spellings[0].range);
    if (!owners.has(text)) owners.set(text, member);
    const owner = owners.get(text) as Member;
    if (owner.value.equals(member.value)) continue;
    const other = elsewhere(owner.name, report.lineOf(owner.nameRange));
    report.add(sharedStoredSpelling(member.name, other, form, text), spellings[0].range);
  }
}

/** The other values that are not known have an error of their own. */
function isReadAtLoad(member: Member, model: EnumModel): boolean {
  return (
    !model.isErased && (member.value.kind == ValueKind.Computed || member.value.kind == ValueKind.Inexact)
  );
}

export function checkStored(model: EnumModel, report: Report): void {
  const place = model.options.places.get("stored") as Range;
  if (model.hasOpenSpread) return report.add(storedMembersAtLoad(model.name), place);
  for (let i: i32 = 0; i < model.members.length; i++) {
    const member = model.members[i];
    const range = member.valueRange;
    if (isReadAtLoad(member, model)) report.add(storedValueAtLoad(member.name), range);
    if (range !== member.nameRange) member.initializer = report.text.substring(range.start, range.end);
  }
  if (model.readsAtLoad) return;
  const known = formsOf(model.members);
  const stored = model.options.stored;
  for (let i: i32 = 0; i < stored.length; i++) {
    if (!known.includes(stored[i])) {
      const expected = `one or more of ${join(known, ", ")}, separated by commas without spaces`;
      return report.add(invalidOption("@enumHelpers", "stored", stored[i], expected), place);
    }
    // Every declaration has its texts checked.
    if (stored[i] != "text") checkForm(model, stored[i], report);
  }
}
