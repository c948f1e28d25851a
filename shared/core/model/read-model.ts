import { duplicateMember, tooManyMembers, unsupportedMember } from "../diagnostics/catalogue/members.ts";
import { excludedDefault } from "../diagnostics/catalogue/tags.ts";
import { MAX_MEMBERS } from "../text/limits.ts";
import { MemberComments } from "./member-comments.ts";
import { Entry } from "../values/entries.ts";
import { EnumModel, Member, Spelling } from "./model.ts";
import { Options } from "../annotations/options.ts";
import { Declaration } from "../syntax/outline.ts";
import { Report } from "../diagnostics/report.ts";
import { Range } from "../text/source.ts";
import { objectLiteralIn } from "../syntax/token-patterns.ts";
import { Tokens } from "../syntax/tokens.ts";
import { ValueKind } from "../values/value.ts";
import { restyle } from "../text/name-styles.ts";

/** The text of a member without `@text`. */
function styledText(member: Member, style: string): Spelling | null {
  const value = member.value;
  if (style == "label") return new Spelling(member.label, member.nameRange);
  if (style != "" && style != "value") return new Spelling(restyle(member.name, style), member.nameRange);
  if (!value.isKnown) return null;
  if (style == "" && value.kind == ValueKind.Number) return new Spelling(member.name, member.nameRange);
  return new Spelling(value.toText(), member.valueRange);
}

export function readModel(
  tokens: Tokens,
  declaration: Declaration,
  entries: Entry[],
  options: Options,
  report: Report,
): EnumModel {
  const model = new EnumModel(declaration.name, options);
  model.helpersName = options.name.length > 0 ? options.name : declaration.name + "Helpers";
  model.isErased = declaration.isEnum && declaration.isConst;
  model.end = tokens.at(declaration.end - 1).end;
  if (entries.length > MAX_MEMBERS) {
    report.add(tooManyMembers(declaration.name), tokens.at(entries[MAX_MEMBERS].first));
    return model;
  }
  const open = declaration.isEnum
    ? declaration.body
    : objectLiteralIn(tokens, declaration.body, declaration.end);
  const comments = new MemberComments(tokens, open, options.descriptions, report);
  const places = new Map<string, Range>();
  for (let i: i32 = 0; i < entries.length; i++) {
    const entry = entries[i];
    const nameRange = tokens.span(entry.first, tokens.after(entry.first));
    const valueRange = entry.body < entry.end ? tokens.span(entry.body, entry.end) : nameRange;
    const member = new Member(entry.name, nameRange, entry.value, valueRange);
    member.label = restyle(entry.name, options.labels);
    comments.read(entry, member);
    const defaultTag = member.defaultTag;
    if (member.isExcluded && defaultTag !== null) report.add(excludedDefault(member.name), defaultTag);
    if (!entry.isPlain) {
      const whole = tokens.span(entry.first, entry.end > entry.first ? entry.end : entry.first + 1);
      report.add(unsupportedMember(tokens.text.substring(whole.start, whole.end)), whole);
    } else if (places.has(member.name)) {
      report.add(duplicateMember(member.name, report.lineOf(places.get(member.name) as Range)), nameRange);
    } else {
      places.set(member.name, nameRange);
      if (member.text === null) member.text = styledText(member, options.text);
      if (member.isExcluded) model.excludedNames.push(member.name);
      else model.members.push(member);
    }
  }
  comments.finish(tokens.at(open).last);
  return model;
}
