import {
  invalidFlag,
  invalidFlagText,
  mixedSigns,
  unnamedBits,
  wrappedFlag,
} from "../diagnostics/catalogue/flags.ts";
import { elsewhere } from "../diagnostics/problem.ts";
import { TWO_53 } from "../text/decimal.ts";
import { placesOf, unsigned } from "./bits.ts";
import { EnumModel, Member } from "./model.ts";
import { isInteger, TWO_31, TWO_32 } from "../text/numbers.ts";
import { Report } from "../diagnostics/report.ts";
import { ValueKind } from "../values/value.ts";

/** Whether a text would be read as something else in `"A, B"`. `"0"` is the empty set, unless a member is. */
export function breaksList(text: string, hasZero: boolean): boolean {
  if (text.includes(",") || text.includes("|") || text.startsWith(" ") || text.endsWith(" ")) return true;
  return text == "0" && !hasZero;
}

/** `~0`, `~Other` and `0xff` mean "every flag", but also set bits that are none. */
function checkCatchAlls(members: Member[], report: Report): void {
  const named = new Set<i32>();
  const catchAlls: Member[] = [];
  let singles: i32 = 0;
  for (let i: i32 = 0; i < members.length; i++) {
    const places = placesOf(members[i].value.number);
    const count = places.length;
    if (count == 1) singles++;
    if (count > 1 && (members[i].value.number < 0 || places[count - 1] == count - 1))
      catchAlls.push(members[i]);
    else for (let j: i32 = 0; j < count; j++) named.add(places[j]);
  }
  catchAlls.sort(
    (a: Member, b: Member): i32 => Math.sign(unsigned(a.value.number) - unsigned(b.value.number)) as i32,
  );
  for (let i: i32 = 0; i < catchAlls.length; i++) {
    const before = named.size;
    const places = placesOf(catchAlls[i].value.number);
    for (let j: i32 = 0; j < places.length; j++) named.add(places[j]);
    // `Read = 1, Write = 3, Admin = 7` is a ladder, in which each step names one more bit.
    const added = named.size - before;
    const overlaps = added < places.length;
    if (overlaps && (added > 1 || (added == 1 && singles > 1)))
      report.add(unnamedBits(catchAlls[i].name), catchAlls[i].valueRange);
  }
}

export function checkFlags(model: EnumModel, report: Report): void {
  const members = model.members;
  const errorCount = report.errorCount;
  let negative: Member | null = null;
  // A value that is read at load may be zero.
  let hasZero = model.readsAtLoad;
  for (let i: i32 = 0; i < members.length; i++) {
    const value = members[i].value;
    if (value.kind == ValueKind.Number && value.number == 0) hasZero = true;
    if (negative === null && value.number < 0) negative = members[i];
  }
  for (let i: i32 = 0; i < members.length; i++) {
    const member = members[i];
    const value = member.value;
    const number = value.number;
    if (value.isKnown && !isNaN(number)) {
      if (value.kind == ValueKind.String || !isInteger(number) || number < -TWO_31 || number >= TWO_53) {
        report.add(invalidFlag(member.name, value.describe()), member.valueRange);
        continue;
      } else if (value.wrapped) {
        report.add(wrappedFlag(member.name, value.describe()), member.valueRange);
      } else if (negative !== null && number >= TWO_31 && number < TWO_32) {
        const other = elsewhere(negative.name, report.lineOf(negative.valueRange));
        report.add(mixedSigns(member.name, other), member.valueRange);
      }
    }
    const spellings = member.spellings();
    for (let j: i32 = 0; j < spellings.length; j++) {
      const spelling = spellings[j];
      if (breaksList(spelling.text, hasZero))
        report.add(invalidFlagText(member.name, spelling.text), spelling.range);
    }
  }
  if (report.errorCount == errorCount && !model.readsAtLoad) checkCatchAlls(members, report);
}
