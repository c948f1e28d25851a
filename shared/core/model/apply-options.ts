// Gives members what follows from the options: labels, texts and descriptions.

import { Options, PLUGIN_OPTIONS } from "../annotations/options.ts";
import {
  flagsWithoutNames,
  prefixInsideWord,
  unspelledDefault,
  unusedPrefix,
} from "../diagnostics/catalogue/options.ts";
import { storedStyleFromPlugin } from "../diagnostics/catalogue/stored.ts";
import { Report } from "../diagnostics/report.ts";
import { DeclarationKind } from "../syntax/declaration.ts";
import { Form, spellMembers } from "../text/member-spellings.ts";
import { afterPrefix, LATEST_REVISION } from "../text/name-styles.ts";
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
  const names: string[] = [];
  const labels: Form[] = [];
  const texts: Form[] = [];
  for (let i: i32 = 0; i < members.length; i++) {
    const member = members[i];
    const ownText = member.ownText;
    names.push(member.name);
    labels.push(new Form(member.ownLabel, []));
    texts.push(new Form(ownText === null ? null : ownText.text, member.aliasTexts()));
  }
  spellMembers(names, labels, texts, options);
  for (let i: i32 = 0; i < members.length; i++) {
    const member = members[i];
    member.label = labels[i].current as string;
    member.text = textOf(member, texts[i].current, options.text);
    member.formerLabels = labels[i].formers;
    member.formerTexts = texts[i].formers;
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

function areSame(a: (string | null)[], b: (string | null)[]): boolean {
  for (let i: i32 = 0; i < a.length; i++) if (a[i] != b[i]) return false;
  return true;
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
    if (!areSame(results, without))
      report.add(unspelledDefault(defaults.spell(key)), options.places.get("standalone") as Range);
  }
}

/** The texts and labels that are stored, as a list to compare. */
function storedResultsOf(model: EnumModel): (string | null)[] {
  const stored = model.options.stored;
  const results: (string | null)[] = [];
  describeMembers(model.members, model.options);
  for (let i: i32 = 0; i < model.members.length; i++) {
    const text = model.members[i].text;
    if (stored.includes("text")) results.push(text === null ? null : text.text);
    if (stored.includes("label")) results.push(model.members[i].label);
  }
  return results;
}

/** `enumsmith lock` cannot see the plugin's options, so a stored spelling must not depend on them. */
function inheritForStored(model: EnumModel, defaults: Options, report: Report): void {
  let before = storedResultsOf(model);
  for (let i: i32 = 0; i < PLUGIN_OPTIONS.length; i++) {
    const key = PLUGIN_OPTIONS[i];
    model.options.inherit(defaults, key);
    const after = storedResultsOf(model);
    if (!areSame(before, after))
      report.add(storedStyleFromPlugin(defaults.spell(key)), model.options.places.get("stored") as Range);
    before = after;
  }
}

function someHasPrefix(members: Member[], prefix: string, revision: i32): boolean {
  for (let i: i32 = 0; i < members.length; i++)
    if (afterPrefix(members[i].name, prefix, revision) > 0) return true;
  return false;
}

function checkPrefix(model: EnumModel, report: Report): void {
  const prefix = model.options.prefix;
  if (prefix.length == 0 || model.hasOpenSpread || model.declared.length == 0) return;
  if (someHasPrefix(model.declared, prefix, LATEST_REVISION)) return;
  const problem = someHasPrefix(model.declared, prefix, 0) ? prefixInsideWord(prefix) : unusedPrefix(prefix);
  report.add(problem, model.options.places.get("prefix") as Range);
}

export function applyOptions(model: EnumModel, defaults: Options, report: Report): void {
  const options = model.options;
  if (options.flags && (model.kind == DeclarationKind.Union || model.kind == DeclarationKind.Array)) {
    report.add(flagsWithoutNames(), options.places.get("flags") as Range);
    options.flags = false;
  }
  checkPrefix(model, report);
  if (options.standalone) checkDefaults(model, defaults, report);
  else if (options.stored.length > 0 && defaults.hasStyle) inheritForStored(model, defaults, report);
  else for (let i: i32 = 0; i < PLUGIN_OPTIONS.length; i++) options.inherit(defaults, PLUGIN_OPTIONS[i]);
  describeMembers(model.members, options);
}
