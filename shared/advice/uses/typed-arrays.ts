// A literal does not say which union it is of. The type that the code gives to its array does.

import type { ArrayExpression } from "@babel/types";
import { chainOf, isWrapper, parentOf, unwrapped } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import type { ParsedModule } from "../code/parsed-module.ts";

/** The whole type that a type is part of, with its colon or angle brackets. */
function typeAround(part: Node): Node {
  const isType = (node: Node): boolean =>
    node.type.startsWith("TS") && !isWrapper(node) && !/Declaration$/.test(node.type);
  const chain = chainOf(part);
  return chain[chain.findIndex((node) => !isType(node)) - 1];
}

/** The value that a call such as `useMemo<T>(() => value)` or `ref<T>(value)` gives back. */
function passedThrough(argument: Node | undefined): Node | undefined {
  return argument?.type === "ArrowFunctionExpression" ? argument.body : argument;
}

/** The arrays whose type mentions this one, directly or through a type of the same file. */
export function arraysTypedBy(code: ParsedModule, reference: Node, isIndirect = false): ArrayExpression[] {
  const holder = parentOf(typeAround(reference));
  let value: Node | null | undefined;
  if (isWrapper(holder)) value = holder.expression;
  else if (holder.type === "CallExpression") value = passedThrough(holder.arguments[0]);
  else if (holder.type === "Identifier" && parentOf(holder).type === "VariableDeclarator") {
    const { init } = parentOf(holder) as { init?: Node | null };
    const isMemo = init?.type === "CallExpression" && /useMemo$/.test(code.compact(init.callee));
    value = isMemo ? passedThrough(init.arguments[0]) : init;
  } else if (
    !isIndirect &&
    (holder.type === "TSInterfaceDeclaration" || holder.type === "TSTypeAliasDeclaration")
  ) {
    const isField = chainOf(reference).some(({ type }) => type === "TSPropertySignature");
    const outer = isField ? code.usesOf(holder.id).map(parentOf) : [];
    return outer.flatMap((node) => (node.type === "TSTypeReference" ? arraysTypedBy(code, node, true) : []));
  }
  const array = value && unwrapped(value);
  return array?.type === "ArrayExpression" ? [array] : [];
}
