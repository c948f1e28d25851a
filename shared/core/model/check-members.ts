import {
  duplicateDefault,
  duplicateLabel,
  duplicateText,
  erasedValue,
  flowValue,
  forwardValue,
  inexactValue,
  invalidValue,
  missingValue,
  namedByValue,
  textTooLong,
  tooDeep,
  tooLong,
} from "../diagnostics/catalogue/members.ts";
import { mixedMeta } from "../diagnostics/catalogue/tags.ts";
import { elsewhere } from "../diagnostics/problem.ts";
import { DeclarationKind } from "../syntax/declaration.ts";
import { MAX_STRING_LENGTH } from "../text/limits.ts";
import { EnumModel, Member, MetaEntry, Spelling } from "./model.ts";
import { Problem } from "../diagnostics/problem.ts";
import { Report } from "../diagnostics/report.ts";
import { ValueKind } from "../values/value.ts";

function valueProblem(member: Member, isErased: boolean, source: string): Problem | null {
  const name = member.name;
  const kind = member.value.kind;
  if (kind == ValueKind.Number && isNaN(member.value.number)) return invalidValue(name, "NaN");
  if (kind == ValueKind.Invalid || kind == ValueKind.BigInt) {
    return invalidValue(name, source.substring(member.valueRange.start, member.valueRange.end));
  }
  if (kind == ValueKind.Missing) return missingValue(name);
  if (kind == ValueKind.Forward) return forwardValue(name);
  if (kind == ValueKind.TooDeep) return tooDeep(name);
  if (kind == ValueKind.TooLong) return tooLong(name);
  if (kind == ValueKind.Inexact && isErased) return inexactValue(name);
  return kind == ValueKind.Computed && isErased ? erasedValue(name) : null;
}

function checkValues(model: EnumModel, report: Report): void {
  for (let i: i32 = 0; i < model.members.length; i++) {
    const problem = valueProblem(model.members[i], model.isErased, report.text);
    if (problem !== null) report.add(problem, model.members[i].valueRange);
  }
}

class Claim {
  constructor(
    public member: Member,
    public spelling: Spelling,
  ) {}
}

/** `parse(format(v)) === v` needs each text and alias to belong to one value. The runtime checks those read at load. */
function checkSpellings(model: EnumModel, report: Report): void {
  const claims = new Map<string, Claim>();
  for (let i: i32 = 0; i < model.members.length; i++) {
    const member = model.members[i];
    if (!member.value.isKnown || isNaN(member.value.number)) continue;
    const spellings = member.spellings();
    for (let j: i32 = 0; j < spellings.length; j++) {
      const spelling = spellings[j];
      if (spelling.text.length > MAX_STRING_LENGTH) report.add(textTooLong(member.name), spelling.range);
      if (!claims.has(spelling.text)) claims.set(spelling.text, new Claim(member, spelling));
      const claim = claims.get(spelling.text) as Claim;
      if (claim.member.value.equals(member.value)) continue;
      const other = elsewhere(claim.member.name, report.lineOf(claim.spelling.range));
      const isAlias = spelling !== member.text || claim.spelling !== claim.member.text;
      report.add(duplicateText(member.name, other, spelling.text, isAlias), spelling.range);
    }
  }
}

function hasStyledLabel(member: Member): boolean {
  return member.ownLabel === null && member.label != member.name;
}

/** Labels may repeat, but one that a style makes the same as another was not chosen to. */
function checkLabels(model: EnumModel, report: Report): void {
  // As texts, they have had an error.
  if (model.options.text == "label") return;
  const firsts = new Map<string, Member>();
  for (let i: i32 = 0; i < model.members.length; i++) {
    const member = model.members[i];
    if (!firsts.has(member.label)) firsts.set(member.label, member);
    const first = firsts.get(member.label) as Member;
    if (first == member || (member.value.isKnown && member.value.equals(first.value))) continue;
    if (!hasStyledLabel(first) && !hasStyledLabel(member)) continue;
    const other = elsewhere(first.name, report.lineOf(first.nameRange));
    report.add(duplicateLabel(member.name, other, member.label), member.nameRange);
  }
}

/** An array names its members by their values, which is seldom meant for those of an enum. One warning says so. */
function checkItems(model: EnumModel, report: Report): void {
  for (let i: i32 = 0; i < model.members.length; i++) {
    const member = model.members[i];
    if (member.value.enumName == "" || member.ownLabel !== null) continue;
    const text = report.text.substring(member.nameRange.start, member.nameRange.end);
    return report.add(namedByValue(text, member.value.describe(), member.value.enumName), member.nameRange);
  }
}

function checkDefault(model: EnumModel, report: Report): void {
  let first: string | null = null;
  for (let i: i32 = 0; i < model.members.length; i++) {
    const member = model.members[i];
    const tag = member.defaultTag;
    if (tag === null) continue;
    if (first === null) first = elsewhere(member.name, report.lineOf(tag));
    else report.add(duplicateDefault(member.name, first), tag);
  }
}

function checkMeta(model: EnumModel, report: Report): void {
  const firsts = new Map<string, MetaEntry>();
  for (let i: i32 = 0; i < model.members.length; i++) {
    const entries = model.members[i].meta;
    for (let j: i32 = 0; j < entries.length; j++) {
      const entry = entries[j];
      if (!firsts.has(entry.key)) firsts.set(entry.key, entry);
      const first = firsts.get(entry.key) as MetaEntry;
      if (first.type != entry.type) {
        report.add(mixedMeta(entry.key, entry.type, first.type, report.lineOf(first.range)), entry.range);
      }
    }
  }
}

/** Flow gives a member without an initializer its name as its value. */
export function checkFlowEnum(model: EnumModel, report: Report): void {
  for (let i: i32 = 0; i < model.members.length; i++) {
    const member = model.members[i];
    if (!member.hasInitializer) return report.add(flowValue(member.name), member.nameRange);
  }
}

export function checkMembers(model: EnumModel, report: Report): void {
  checkValues(model, report);
  checkSpellings(model, report);
  checkLabels(model, report);
  if (model.kind == DeclarationKind.Array) checkItems(model, report);
  checkDefault(model, report);
  checkMeta(model, report);
}
