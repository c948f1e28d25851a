// ts-node, ts-jest and ts-loader type-check what we give them. So in TypeScript the generated code has no errors of its
// own, and the helpers keep the type that their line gave them.

import type { Constant } from "../../shared/core/emit/insertions.ts";
import { binary, branch, leaf, Node, NodeKind } from "../../shared/core/emit/tree.ts";
import type { EnumModel } from "../../shared/core/model/model.ts";
import type { Line } from "../../shared/host/helpers-line/find-lines.ts";
import { helpersTypes, typeNameOf } from "../../shared/host/helpers-line/helpers-type.ts";
import { styleOf } from "../../shared/host/editing/style.ts";
import { nameOf } from "../../shared/host/nodes.ts";
import type { ParsedFile } from "../../shared/host/parse.ts";

function cast(value: Node, type: string): Node {
  return binary(value, "as", leaf(NodeKind.Global, type));
}

/** Gives `any` to each parameter, and to each object that is read. */
function unchecked(node: Node): Node {
  const children = node.children.map(unchecked);
  const isRead = node.kind === NodeKind.Property || node.kind === NodeKind.Index;
  if (isRead && children[0].kind !== NodeKind.Parameter)
    children[0] = branch(NodeKind.Parentheses, [cast(children[0], "any")]);
  const text = node.kind === NodeKind.Arrow ? node.text.replace(/\w+/g, "$&?: any") : node.text;
  return Object.assign(new Node(node.kind, text, children), { number: node.number, keys: node.keys });
}

/** `alias` names the type of the constant's line, if it had one. */
export function typedConstant(constant: Constant, alias: string | undefined): Constant {
  const value = unchecked(constant.value);
  return { ...constant, value: alias ? cast(cast(value, "unknown"), alias) : value };
}

/** A name for the type of a line, which the file does not have. */
export function aliasOf({ id }: Line, text: string): string {
  let alias = `_${id.name}`;
  while (text.includes(alias)) alias += "_";
  return alias;
}

/** The type of a line. It mentions the function that the line called if that is still imported, or `noUnusedLocals` would report the import. */
export function typeOf(
  { type, value }: Line,
  model: EnumModel,
  script: ParsedFile,
  removedImports: string[],
): string {
  const { text } = script.source;
  const generic = `import("enumsmith").${typeNameOf(model)}`;
  const own = type
    ? text.slice(type.start!, type.end!)
    : helpersTypes(model, generic, script.program, styleOf(script, text, 0))[0];
  const callee = value?.type === "CallExpression" ? nameOf(value.callee) : undefined;
  return callee && !removedImports.includes(callee) ? `[${own}, typeof ${callee}][0]` : own;
}
