// Gives members what follows from the options: labels, texts and descriptions.

import { Options, PLUGIN_OPTIONS } from "../annotations/options.ts";
import { invalidOption, unspelledDefault } from "../diagnostics/catalogue/options.ts";
import { Report } from "../diagnostics/report.ts";
import { DeclarationKind } from "../syntax/declaration.ts";
import { MemberSpelling, spellMembers, withoutPrefix } from "../text/member-spellings.ts";
import { Range } from "../text/source.ts";
import { ValueKind } from "../values/value.ts";
import { EnumModel, Member, Spelling } from "./model.ts";

function textOf(member: Member, styled: string | null, style: string): Spelling | null {
  const value = member.value;
  if (member.ownText !== null) return member.ownText;
  if (styled !== null) return new Spelling(styled, member.nameRange);
  if (!value.isKnown) return null;
  if (style == "" && value.kind == ValueKind.Number) return new Spelling(member.name, member.nameRange);
  return new Spelling(value.toText(), member.valueRange);
}

function describeMembers(members: Member[], options: Options): void {
  const spellings: MemberSpelling[] = [];
  for (let i: i32 = 0; i < members.length; i++) {
    const member = members[i];
    const spelling = new MemberSpelling(member.name);
    const ownText = member.ownText;
    spelling.ownLabel = member.ownLabel;
    if (ownText !== null) spelling.ownText = ownText.text;
    spelling.aliases = member.aliasTexts();
    spellings.push(spelling);
  }
  spellMembers(spellings, options);
  for (let i: i32 = 0; i < members.length; i++) {
    const member = members[i];
    member.label = spellings[i].label;
    member.text = textOf(member, spellings[i].text, options.text);
    member.formerLabel = spellings[i].formerLabel;
    member.formerText = spellings[i].formerText;
    member.description =
      member.ownDescription === null && options.descriptions ? member.prose : member.ownDescription;
  }
}

/** All that the plugin's options can change about a model, as a list to compare. */
function resultsOf(model: EnumModel): (string | null)[] {
  const options = model.options;
  const results: (string | null)[] = [];
  describeMembers(model.members, options);
  results.push(options.ignoreCase ? "ignoreCase" : null);
  results.push(model.hasOpenSpread ? options.labels : null);
  results.push(model.hasOpenSpread ? options.text : null);
  for (let i: i32 = 0; i < model.members.length; i++) {
    const text = model.members[i].text;
    results.push(text === null ? options.text : text.text);
    results.push(model.members[i].label);
    results.push(model.members[i].description);
  }
  return results;
}

/** Tools without a plugin cannot see the project's defaults, so a standalone line must not depend on them. */
function checkDefaults(model: EnumModel, defaults: Options, report: Report): void {
  const options = model.options;
  const without = resultsOf(model);
  for (let i: i32 = 0; i < PLUGIN_OPTIONS.length; i++) {
    const key = PLUGIN_OPTIONS[i];
    options.inherit(defaults, key);
    const results = resultsOf(model);
    options.inherit(new Options(), key);
    let same: i32 = 0;
    while (same < results.length && results[same] == without[same]) same++;
    if (same < results.length)
      report.add(unspelledDefault(defaults.spell(key)), options.places.get("standalone") as Range);
  }
}

function checkPrefix(model: EnumModel, report: Report): void {
  const prefix = model.options.prefix;
  if (prefix.length == 0 || model.hasOpenSpread || model.declared.length == 0) return;
  for (let i: i32 = 0; i < model.declared.length; i++) {
    if (withoutPrefix(model.declared[i].name, prefix) != model.declared[i].name) return;
  }
  const problem = invalidOption("@enumHelpers", "prefix", prefix, "a text that some name starts with");
  report.add(problem, model.options.places.get("prefix") as Range);
}

export function applyOptions(model: EnumModel, defaults: Options, report: Report): void {
  const options = model.options;
  if (options.flags && (model.kind == DeclarationKind.Union || model.kind == DeclarationKind.Array)) {
    const problem = invalidOption("@enumHelpers", "flags", "true", "it only on an enum or an object");
    report.add(problem, options.places.get("flags") as Range);
    options.flags = false;
  }
  checkPrefix(model, report);
  if (options.standalone) checkDefaults(model, defaults, report);
  else for (let i: i32 = 0; i < PLUGIN_OPTIONS.length; i++) options.inherit(defaults, PLUGIN_OPTIONS[i]);
  describeMembers(model.members, options);
}
