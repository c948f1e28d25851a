// Members whose numbers are not what their author expects.

import {
  cancelledFlag,
  countedFlags,
  implicitBits,
  implicitDuplicate,
  implicitZero,
  logicalFlag,
  mistypedBit,
} from "../../diagnostics/catalogue/mistakes.ts";
import { respell } from "../../diagnostics/fixes.ts";
import { elsewhere } from "../../diagnostics/problem.ts";
import { Report } from "../../diagnostics/report.ts";
import { codeAt, isDigit } from "../../text/chars.ts";
import { scale } from "../../text/decimal.ts";
import { join } from "../../text/join.ts";
import { LATEST_REVISION, restyle } from "../../text/name-styles.ts";
import { formatNumber, parseJsonNumber, parseNumber } from "../../text/numbers.ts";
import { ValueKind } from "../../values/value.ts";
import { placesOf } from "../bits.ts";
import { EnumModel, Member } from "../model.ts";

const LAST_WORDS_OF_ZERO: string[] = [
  "none",
  "nothing",
  "empty",
  "zero",
  "null",
  "nil",
  "off",
  "default",
  "normal",
  "invalid",
  "unknown",
  "undefined",
  "unspecified",
  "unset",
  "not-set",
];

/** Whether a name says that it stands for no flags, as `None`, `NoAccess` and `ROLE_UNSPECIFIED` do. */
function namesZero(name: string, prefix: string): boolean {
  const words = `-${restyle(name, prefix, "kebab", LATEST_REVISION)}-`;
  for (let i: i32 = 0; i < LAST_WORDS_OF_ZERO.length; i++) {
    if (words.endsWith(`-${LAST_WORDS_OF_ZERO[i]}-`)) return true;
  }
  return words.startsWith("-no-") || words.startsWith("-none-");
}

function initializerOf(member: Member, report: Report): string {
  return report.text.substring(member.valueRange.start, member.valueRange.end);
}

/** A lower bit that is free may have belonged to a removed flag, and still be set in stored data. */
function bitAbove(members: Member[]): number {
  let bit: number = 1;
  for (let i: i32 = 0; i < members.length; i++) {
    while (isFinite(bit) && bit <= members[i].value.number) bit *= 2;
  }
  return bit;
}

function reportDuplicate(member: Member, other: Member, report: Report): void {
  const place = elsewhere(other.name, report.lineOf(other.nameRange));
  report.add(implicitDuplicate(member.name, member.value.toText(), place), member.nameRange);
}

/** `Pro` in `{ Free = 0, Pro, Team = 1 }`. A second name that is meant refers to the first, or one of them is deprecated. */
function wasInsertedBefore(member: Member, later: Member, report: Report): boolean {
  if (member.hasInitializer || member.isDeprecated || later.isDeprecated) return false;
  const initializer = initializerOf(later, report);
  return isDigit(codeAt(initializer, 0)) && parseNumber(initializer) == member.value.number;
}

/** A member without an initializer is one more than the member before it, whatever that number already means. */
function checkImplicitValues(model: EnumModel, report: Report): void {
  const members = model.declared;
  const isFlags = model.options.flags;
  const owners = new Map<number, Member>();
  let freeBit: number = isFlags ? bitAbove(model.members) : 0;
  for (let i: i32 = 0; i < members.length; i++) {
    const member = members[i];
    if (member.isExcluded || member.value.kind != ValueKind.Number) continue;
    // Adding 0 turns -0 into 0, which a Map in AssemblyScript would keep apart.
    const number = member.value.number + 0;
    if (!owners.has(number)) owners.set(number, member);
    const owner = owners.get(number) as Member;
    if (member.hasInitializer) {
      if (members[0].hasInitializer && wasInsertedBefore(owner, member, report))
        reportDuplicate(owner, member, report);
    } else if (isFlags && i > 0 && placesOf(number).length > 1) {
      const value = member.value.toText();
      report.add(
        implicitBits(member.name, value, members[i - 1].name, formatNumber(freeBit)),
        member.nameRange,
      );
      freeBit *= 2;
    } else if (owner != member) {
      reportDuplicate(member, owner, report);
    } else if (isFlags && number == 0 && !namesZero(member.name, model.options.prefix)) {
      report.add(implicitZero(member.name), member.nameRange);
    }
  }
}

/** The single bit that `2 ^ 3` or `0x16` was meant to be; "" for any other initializer. */
function intendedBit(initializer: string): string {
  if (initializer.startsWith("0x")) {
    const digits = initializer.substring(2);
    const decimal = parseJsonNumber(digits);
    return decimal >= 16 && !digits.includes("e") && placesOf(decimal).length == 1 ? digits : "";
  }
  const caret = initializer.indexOf("^");
  if (caret < 0 || initializer.substring(0, caret).trim() != "2") return "";
  const exponent = initializer.substring(caret + 1).trim();
  return parseJsonNumber(exponent) >= 0 ? `2 ** ${exponent}` : "";
}

function hasFlagForEachBit(values: Set<number>, number: number): boolean {
  const places = placesOf(number);
  for (let i: i32 = 0; i < places.length; i++) if (!values.has(scale(1, places[i]))) return false;
  return true;
}

function checkInitializers(model: EnumModel, report: Report): void {
  const values = new Set<number>();
  for (let i: i32 = 0; i < model.members.length; i++) values.add(model.members[i].value.number);
  for (let i: i32 = 0; i < model.members.length; i++) {
    const member = model.members[i];
    if (!member.hasInitializer || member.value.kind != ValueKind.Number) continue;
    const number = member.value.number;
    const initializer = initializerOf(member, report);
    const intended = intendedBit(initializer);
    if (intended.length > 0) {
      // `0x16` is also how a mask of the flags 2, 4 and 16 is written.
      if (initializer.startsWith("0x") && hasFlagForEachBit(values, number)) continue;
      const problem = mistypedBit(member.name, initializer, member.value.toText(), intended);
      report.add(problem, member.valueRange, respell(member.valueRange, intended));
    } else if (number == 0 && (initializer.includes("&") || initializer.includes(">>"))) {
      // `All & ~Hidden` is a mask that happens to be empty.
      if (initializer.includes("~") || namesZero(member.name, model.options.prefix)) continue;
      report.add(cancelledFlag(member.name, initializer), member.valueRange);
    }
  }
}

/** `Read || Write`, where every operand is a member or a number. `setting || 4` is a real fallback. */
function checkLogicalOperators(model: EnumModel, report: Report): void {
  const names = new Set<string>();
  for (let i: i32 = 0; i < model.members.length; i++) {
    const member = model.members[i];
    const initializer = member.hasInitializer ? initializerOf(member, report) : "";
    const operands = initializer.split(initializer.includes("||") ? "||" : "&&");
    let areFlags = operands.length > 1;
    for (let j: i32 = 0; areFlags && j < operands.length; j++) {
      operands[j] = operands[j].trim();
      areFlags = names.has(operands[j].replace(model.name + ".", "")) || parseJsonNumber(operands[j]) > 0;
    }
    if (areFlags) {
      const intended = join(operands, " | ");
      const fix = respell(member.valueRange, intended);
      report.add(logicalFlag(member.name, initializer, intended), member.valueRange, fix);
    }
    names.add(member.name);
  }
}

/** `1, 2, 3, 4` may have one combination among three flags, and `1` to `7` may list every combination, as Unix modes do. */
function checkCounting(members: Member[], report: Report): void {
  const counted: Member[] = [];
  for (let i: i32 = 0; i < members.length; i++) {
    if (members[i].value.kind == ValueKind.Number && members[i].value.number == 0) continue;
    counted.push(members[i]);
    if (initializerOf(members[i], report) != counted.length.toString()) return;
  }
  if (counted.length < 5 || placesOf((counted.length + 1) as number).length == 1) return;
  report.add(countedFlags(counted[2].name, counted[0].name, counted[1].name), counted[2].valueRange);
}

export function checkNumbering(model: EnumModel, report: Report): void {
  checkImplicitValues(model, report);
  if (!model.options.flags) return;
  checkInitializers(model, report);
  checkLogicalOperators(model, report);
  checkCounting(model.members, report);
}
