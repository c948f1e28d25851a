// Writes what a declaration's comments say as the config of `helpersFor`.

import { EnumModel, Member } from "../model/model.ts";
import { DeclarationKind } from "../syntax/declaration.ts";
import { formatNumber, isInteger, parseJsonNumber, TWO_32 } from "../text/numbers.ts";
import { metaNode, oneOrMore, stringList, trueNode } from "./expressions.ts";
import { branch, Node, NodeKind, stringNode } from "./tree.ts";

function setFlag(object: Node, key: string, isOn: boolean): void {
  if (isOn) object.set(key, trueNode());
}

function setText(object: Node, key: string, text: string | null): void {
  if (text !== null) object.set(key, stringNode(text));
}

function exclusion(): Node {
  const config = branch(NodeKind.Object, []);
  setFlag(config, "exclude", true);
  return config;
}

function memberConfig(member: Member): Node {
  if (member.isExcluded) return exclusion();
  const config = branch(NodeKind.Object, []);
  const text = member.ownText;
  setText(config, "label", member.ownLabel);
  setText(config, "description", member.description);
  if (text !== null) setText(config, "text", text.text);
  const aliases = oneOrMore(member.aliasTexts());
  if (aliases !== null) config.set("alias", aliases);
  if (member.meta.length > 0) config.set("meta", metaNode(member.meta));
  setFlag(config, "default", member.defaultTag !== null);
  setFlag(config, "deprecated", member.isDeprecated);
  return config;
}

/** Whether JavaScript puts the key before all others. */
function isIndex(name: string): boolean {
  const number = parseJsonNumber(name);
  return isInteger(number) && number >= 0 && number < TWO_32 - 1 && formatNumber(number) == name;
}

/** Whether an object with these keys has them in this order: its indexes come first, ascending. */
function keepsOrder(members: Member[]): boolean {
  for (let i: i32 = 1; i < members.length; i++) {
    const previous = members[i - 1].name;
    const name = members[i].name;
    if (isIndex(name) && !(isIndex(previous) && parseJsonNumber(previous) < parseJsonNumber(name)))
      return false;
  }
  return true;
}

/**
 * Whether the keys of what `helpersFor` reads might not tell the members in order. A union is written out as an object,
 * which may sort them. In an enum or an object a number may also pass for a reverse mapping, compilers give an unknown
 * value one, and a namespace adds keys of its own.
 */
function needsNames(model: EnumModel): boolean {
  if (model.kind == DeclarationKind.Array || model.hasOpenSpread) return false;
  if (model.kind == DeclarationKind.Union) return !keepsOrder(model.declared);
  for (let i: i32 = 0; i < model.declared.length; i++) {
    const member = model.declared[i];
    const isUnknown = !member.value.isKnown && (member.isExcluded || model.kind == DeclarationKind.Enum);
    if (isUnknown || (!member.isReverseKey && !isNaN(parseJsonNumber(member.name)))) return true;
  }
  return model.mergedNames.length > 0;
}

export function configOf(model: EnumModel): Node {
  const options = model.options;
  const config = branch(NodeKind.Object, []);
  setText(config, "name", model.name);
  setFlag(config, "flags", options.flags);
  if (options.text != "") setText(config, "text", options.text);
  if (options.labels != "name") setText(config, "labels", options.labels);
  if (options.prefix != "") setText(config, "prefix", options.prefix);
  setFlag(config, "ignoreCase", options.ignoreCase);
  if (options.only.length > 0) config.set("only", stringList(options.only));

  const names: string[] = [];
  const configs = branch(NodeKind.Object, []);
  for (let i: i32 = 0; i < model.declared.length; i++) {
    const member = model.declared[i];
    const tags = memberConfig(member);
    // A union lists its excluded names too, as the lines that users have do.
    if (!member.isExcluded || model.kind == DeclarationKind.Union) names.push(member.name);
    if (tags.keys.length > 0 && !member.isReverseKey) configs.set(member.name, tags);
  }
  for (let i: i32 = 0; i < model.mergedNames.length; i++) configs.set(model.mergedNames[i], exclusion());
  if (needsNames(model)) config.set("names", stringList(names));
  if (configs.keys.length > 0) config.set("members", configs);
  return config;
}
