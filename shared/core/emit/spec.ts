// Writes the argument of the generated call. It is a stored format, described by `Spec` in the runtime.

import { EnumModel, Member } from "../model/model.ts";
import { metaNode, oneOrMore, stringList, trueNode, valueNode } from "./expressions.ts";
import { addShapes } from "./shapes.ts";
import { branch, Node, NodeKind, numberNode, stringNode } from "./tree.ts";
import { ValueKind } from "../values/value.ts";

const FORMAT_VERSION: number = 1;

// Each of these gives one member's cell in a column, or `null` where the runtime's default is right.

function nameCell(member: Member): Node | null {
  return stringNode(member.name);
}

function valueCell(member: Member): Node | null {
  return valueNode(member.value);
}

function textCell(member: Member): Node | null {
  const text = member.text;
  return text === null ? null : stringNode(text.text);
}

function unusualTextCell(member: Member): Node | null {
  const text = member.text;
  const usual = member.value.kind == ValueKind.String ? member.value.string : member.name;
  return text !== null && member.value.isKnown && text.text == usual ? null : textCell(member);
}

function labelCell(member: Member): Node | null {
  return member.label == member.name ? null : stringNode(member.label);
}

function formerTextCell(member: Member): Node | null {
  return oneOrMore(member.formerTexts);
}

function formerLabelCell(member: Member): Node | null {
  return oneOrMore(member.formerLabels);
}

function descriptionCell(member: Member): Node | null {
  const description = member.description;
  return description === null ? null : stringNode(description);
}

function aliasesCell(member: Member): Node | null {
  return member.aliases.length == 0 ? null : stringList(member.aliasTexts());
}

function metaCell(member: Member): Node | null {
  return member.meta.length == 0 ? null : metaNode(member.meta);
}

function deprecatedCell(member: Member): Node | null {
  return member.isDeprecated ? trueNode() : null;
}

/** An array if every member has a cell, and otherwise an object keyed by index. */
function column(members: Member[], cell: (member: Member) => Node | null): Node {
  const cells: Node[] = [];
  const indexes: i32[] = [];
  for (let i: i32 = 0; i < members.length; i++) {
    const node = cell(members[i]);
    if (node === null) continue;
    cells.push(node);
    indexes.push(i);
  }
  if (cells.length == members.length) return branch(NodeKind.Array, cells);
  const object = branch(NodeKind.Object, []);
  for (let i: i32 = 0; i < cells.length; i++) object.set(indexes[i].toString(), cells[i]);
  return object;
}

function setUnlessEmpty(spec: Node, key: string, cells: Node): void {
  if (cells.children.length > 0) spec.set(key, cells);
}

/** `BuiltOutput` knows output that already has its helpers by these two properties, in this order. */
export function signature(model: EnumModel): Node {
  const object = branch(NodeKind.Object, []);
  object.set("enumsmith", numberNode(FORMAT_VERSION));
  object.set("name", stringNode(model.name));
  return object;
}

export function specOf(model: EnumModel): Node {
  const members = model.members;
  const textIsValue = model.readsAtLoad && model.options.text == "value";
  const spec = signature(model);
  spec.set("names", column(members, nameCell));
  spec.set("values", column(members, valueCell));
  setUnlessEmpty(spec, "texts", column(members, textIsValue ? textCell : unusualTextCell));
  setUnlessEmpty(spec, "labels", column(members, labelCell));
  setUnlessEmpty(spec, "formerTexts", column(members, formerTextCell));
  setUnlessEmpty(spec, "formerLabels", column(members, formerLabelCell));
  setUnlessEmpty(spec, "descriptions", column(members, descriptionCell));
  setUnlessEmpty(spec, "aliases", column(members, aliasesCell));
  setUnlessEmpty(spec, "meta", column(members, metaCell));
  setUnlessEmpty(spec, "deprecated", column(members, deprecatedCell));
  for (let i: i32 = 0; i < members.length; i++) {
    if (members[i].defaultTag !== null) spec.set("default", numberNode(i as number));
  }
  if (model.options.ignoreCase) spec.set("ignoreCase", trueNode());
  if (textIsValue) spec.set("textIsValue", trueNode());
  addShapes(spec, model);
  return spec;
}
