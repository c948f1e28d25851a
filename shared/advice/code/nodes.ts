// Questions about a node of Babel's tree and its surroundings.

import type * as t from "@babel/types";
import { isFunction } from "../../host/nodes.ts";
import { walk } from "../../host/walk.ts";

export type Node = t.Node;
export type Cast = t.TSAsExpression | t.TSTypeAssertion;

/** A symbol, so that `walk` does not take the parent for a child. */
const PARENT = Symbol("parent");

type Linked = Node & { [PARENT]?: Node };

/** Lets each node know its parent, and visits it. */
export function linkParents(root: Node, visit: (node: Node) => void): void {
  walk(root, (node, parent) => {
    (node as Linked)[PARENT] = parent;
    visit(node);
    return true;
  });
}

/** Only a program has none. */
export function parentOf(node: Node): Node {
  return (node as Linked)[PARENT]!;
}

/** The node, and those around it from the inside out. */
export function chainOf(node: Node): Node[] {
  const chain: Node[] = [];
  for (let next = node; next; next = parentOf(next)) chain.push(next);
  return chain;
}

export function contains(outer: Node, inner: Node | t.Comment): boolean {
  return outer.start! <= inner.start! && inner.end! <= outer.end!;
}

export function functionAround(node: Node): t.Function | undefined {
  return chainOf(node).slice(1).find(isFunction);
}

export function isCast(node: Node): node is Cast {
  return node.type === "TSAsExpression" || node.type === "TSTypeAssertion";
}

/** Syntax that only the type checker sees. */
export function isWrapper(node: Node): node is Cast | t.TSSatisfiesExpression | t.TSNonNullExpression {
  return isCast(node) || node.type === "TSSatisfiesExpression" || node.type === "TSNonNullExpression";
}

export function withoutCasts(node: Node): Node {
  return isCast(node) ? withoutCasts(node.expression) : node;
}

export function unwrapped(node: Node): Node {
  return isWrapper(node) ? unwrapped(node.expression) : node;
}

/** The node with the casts and other wrappers around it. */
export function wrapped(node: Node): Node {
  const parent = parentOf(node);
  return isWrapper(parent) && parent.expression === node ? wrapped(parent) : node;
}

export function isMember(node: Node): node is t.MemberExpression | t.OptionalMemberExpression {
  return node.type === "MemberExpression" || node.type === "OptionalMemberExpression";
}

export function literalOf(node: Node): string | number | undefined {
  if (node.type === "StringLiteral" || node.type === "NumericLiteral") return node.value;
  if (node.type === "TemplateLiteral" && node.expressions.length === 0) return node.quasis[0].value.cooked;
  const isNegative = node.type === "UnaryExpression" && node.operator === "-";
  return isNegative && node.argument.type === "NumericLiteral" ? -node.argument.value : undefined;
}

export function isNullish(node: Node): boolean {
  return node.type === "NullLiteral" || (node.type === "Identifier" && node.name === "undefined");
}

/** The name of a property or method, unless it has to be computed. */
export function keyOf(node: Node): string | undefined {
  if (node.type !== "ObjectProperty" && node.type !== "ObjectMethod") return undefined;
  return node.key.type === "Identifier" && !node.computed ? node.key.name : literalOf(node.key)?.toString();
}

/** The `name` of `node.name` or `node["name"]`. */
export function propertyOf(node: Node): string | undefined {
  const parent = parentOf(node);
  if (parent.type === "TSQualifiedName") return parent.left === node ? parent.right.name : undefined;
  if (parent.type !== "MemberExpression" || parent.object !== node) return undefined;
  if (parent.computed) return literalOf(parent.property)?.toString();
  return parent.property.type === "Identifier" ? parent.property.name : undefined;
}

/** The call `node.name(...)`. */
export function methodCallOn(node: Node, name = propertyOf(node)): t.CallExpression | undefined {
  const call = name && propertyOf(node) === name ? parentOf(parentOf(node)) : undefined;
  return call?.type === "CallExpression" && call.callee === parentOf(node) ? call : undefined;
}

export function soleArgumentOf(call: t.CallExpression | undefined): Node | undefined {
  const [argument, other] = call?.arguments ?? [];
  return other || argument?.type === "SpreadElement" ? undefined : argument;
}

/** The `a` of `a.b[c]`. */
export function rootOf(node: Node): Node {
  return isMember(node)
    ? rootOf(node.object)
    : node.type === "TSNonNullExpression"
      ? rootOf(node.expression)
      : node;
}

/** Whether it is a name, or `a.b.c`. */
export function isPath(node: Node): boolean {
  if (isMember(node)) return !node.computed && isPath(node.object);
  return node.type === "Identifier" || node.type === "ThisExpression";
}

export function isWritten(node: Node): boolean {
  const target = wrapped(node);
  const parent = parentOf(target);
  if (parent.type === "UnaryExpression") return parent.operator === "delete";
  if (parent.type === "ObjectProperty")
    return parent.value === target && parentOf(parent).type === "ObjectPattern";
  if (/^(Assignment|For(In|Of)Statement)/.test(parent.type))
    return "left" in parent && parent.left === target;
  return /^(UpdateExpression|ArrayPattern|RestElement)$/.test(parent.type);
}

export function isInType(name: Node): boolean {
  return /^TS(TypeReference|TypeQuery|QualifiedName|ExpressionWithTypeArguments)$/.test(parentOf(name).type);
}

/** The `const name = node` that stores a value. */
export function constantHolding(node: Node): (t.VariableDeclarator & { id: t.Identifier }) | undefined {
  const declarator = parentOf(node);
  if (declarator.type !== "VariableDeclarator" || declarator.init !== node) return undefined;
  const { kind } = parentOf(declarator) as t.VariableDeclaration;
  return kind === "const" && declarator.id.type === "Identifier"
    ? (declarator as t.VariableDeclarator & { id: t.Identifier })
    : undefined;
}
