// Writes what a declaration's comments say as the config of `helpersFor`.

import { EnumModel, Member } from "../model/model.ts";
import { DeclarationKind } from "../syntax/declaration.ts";
import { parseJsonNumber } from "../text/numbers.ts";
import { metaNode, stringList, trueNode } from "./expressions.ts";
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
  const aliases = member.aliasTexts();
  if (aliases.length > 0)
    config.set("alias", aliases.length == 1 ? stringNode(aliases[0]) : stringList(aliases));
  if (member.meta.length > 0) config.set("meta", metaNode(member.meta));
  setFlag(config, "default", member.defaultTag !== null);
  setFlag(config, "deprecated", member.isDeprecated);
  return config;
}

/**
 * Whether the object's keys might not tell its members in order: JavaScript sorts integer keys, compilers give an
 * unknown value a reverse mapping, and a namespace adds keys of its own.
 */
function needsNames(model: EnumModel): boolean {
  if (model.kind == DeclarationKind.Union || model.kind == DeclarationKind.Array || model.hasOpenSpread)
    return false;
  for (let i: i32 = 0; i < model.declared.length; i++) {
    const member = model.declared[i];
    const isUnknown = !member.value.isKnown && (member.isExcluded || model.kind == DeclarationKind.Enum);
    if (isUnknown || !isNaN(parseJsonNumber(member.name))) return true;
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
    if (!member.isExcluded) names.push(member.name);
    if (tags.keys.length > 0) configs.set(member.name, tags);
  }
  for (let i: i32 = 0; i < model.mergedNames.length; i++) configs.set(model.mergedNames[i], exclusion());
  if (needsNames(model)) config.set("names", stringList(names));
  if (configs.keys.length > 0) config.set("members", configs);
  return config;
}
