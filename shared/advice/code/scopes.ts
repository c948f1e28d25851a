// Which identifiers declare a name, and where it then holds. Types and values count as one space, which errs on the
// side of taking a name for hidden.

import { isFunction } from "../../host/nodes.ts";
import { chainOf, parentOf } from "./nodes.ts";
import type { Node } from "./nodes.ts";

const BLOCK = /^(Program|BlockStatement|StaticBlock|TSModuleBlock|(For(In|Of)?|Switch)Statement)$/;

/** The fields whose identifier is a property, a label or another module's name. */
const NOT_A_VARIABLE = ["key", "property", "label", "imported", "exported", "meta"];

function holds(parent: Node, field: string, node: Node): boolean {
  const value = (parent as unknown as Record<string, unknown>)[field];
  return Array.isArray(value) ? value.includes(node) : value === node;
}

/** The whole pattern that a name is bound by. */
export function patternOf(node: Node): Node {
  const parent = parentOf(node);
  const isPart =
    parent.type === "ObjectProperty"
      ? parent.value === node && parentOf(parent).type === "ObjectPattern"
      : parent.type === "AssignmentPattern"
        ? parent.left === node
        : /^(ArrayPattern|ObjectPattern|RestElement|TSParameterProperty)$/.test(parent.type);
  return isPart ? patternOf(parent) : node;
}

/** The node in which the name holds, if this is where it is declared. */
export function scopeDeclaredBy(name: Node): Node | undefined {
  if (name.type === "TSTypeParameter") return parentOf(parentOf(name));
  const pattern = patternOf(name);
  const holder = parentOf(pattern);
  if (["params", "param", "parameters"].some((field) => holds(holder, field, pattern))) return holder;
  if (/^Import\w*Specifier$/.test(holder.type))
    return holds(holder, "local", name) ? parentOf(parentOf(holder)) : undefined;
  if (!holds(holder, "id", pattern)) return undefined;
  if (/Expression$/.test(holder.type)) return holder;
  const around = chainOf(holder).slice(1);
  if (holder.type === "TSEnumMember" || holder.type === "PrivateName") return holder;
  const isHoisted = around[0].type === "VariableDeclaration" && around[0].kind === "var";
  return around.find((node) =>
    isHoisted
      ? isFunction(node) || /^(Program|StaticBlock|TSModuleBlock)$/.test(node.type)
      : BLOCK.test(node.type),
  );
}

/** Whether an identifier that declares nothing stands for a variable or a type. */
export function isReference(name: Node): boolean {
  const parent = parentOf(name);
  if (parent.type === "TSQualifiedName") return parent.left === name;
  if (parent.type === "JSXAttribute" || parent.type === "JSXNamespacedName") return false;
  if (parent.type === "ExportSpecifier" && "source" in parentOf(parent)) {
    return parent.local === name && !(parentOf(parent) as { source?: unknown }).source;
  }
  return (
    ("computed" in parent && !!parent.computed) || !NOT_A_VARIABLE.some((field) => holds(parent, field, name))
  );
}
