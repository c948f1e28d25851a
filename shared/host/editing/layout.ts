// Prints an expression tree for people to read, the way Prettier would by default.

import { NodeKind } from "../../core/emit/tree.ts";
import type { Node } from "../../core/emit/tree.ts";
import { printNode } from "../print.ts";
import { printKey, quote } from "./style.ts";
import type { Style } from "./style.ts";

export const WIDTH = 80;

function labelOf(node: Node, index: number, style: Style): string {
  if (node.kind !== NodeKind.Object) return "";
  const key = node.keys[index];
  // Only as a computed key does this name make a property, and not the prototype.
  return key === "__proto__" ? `[${quote(key, style)}]: ` : `${printKey(key, style)}: `;
}

export function printFlat(node: Node, style: Style): string {
  if (node.kind === NodeKind.String) return quote(node.text, style);
  if (node.kind !== NodeKind.Object && node.kind !== NodeKind.Array) return printNode(node);
  const items = node.children.map((child, i) => labelOf(node, i, style) + printFlat(child, style)).join(", ");
  if (node.kind === NodeKind.Array) return `[${items}]`;
  return items ? `{ ${items} }` : "{}";
}

/** What follows the last item of a list that has a line for each. */
export function lastComma({ trailingComma }: Style): string {
  return trailingComma === false ? "" : ",";
}

/** On one line if it fits beside the `taken` columns of other text, and otherwise one item to a line. */
export function layOut(node: Node, style: Style, indent: string, taken: number): string {
  const flat = printFlat(node, style);
  const fits = style.margin.length + indent.length + taken + flat.length <= WIDTH;
  if (fits || !/^(\[.|\{ )/.test(flat)) return flat;
  const inner = indent + style.indent;
  const items = node.children.map((child, i) => {
    const label = labelOf(node, i, style);
    return `${inner}${label}${layOut(child, style, inner, label.length + ",".length)}`;
  });
  return `${flat[0]}\n${items.join(",\n")}${lastComma(style)}\n${indent}${flat.at(-1)}`;
}
