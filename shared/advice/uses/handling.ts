// What code goes on to do with a list.

import { constantHolding, isWritten, methodCallOn, parentOf, propertyOf, wrapped } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import type { ParsedModule } from "../code/parsed-module.ts";

const WITHOUT_CALLBACK = [
  "at",
  "concat",
  "entries",
  "includes",
  "indexOf",
  "join",
  "slice",
  "toReversed",
  "toSorted",
];
const WITH_CALLBACK = [
  "every",
  "filter",
  "find",
  "findIndex",
  "findLast",
  "flatMap",
  "forEach",
  "map",
  "reduce",
  "reduceRight",
  "some",
];

/** A callback gets the list itself after the element and its index, and a reducer gets one argument more. */
function letsListOut(method: string, [callback]: Node[]): boolean {
  if (callback?.type !== "ArrowFunctionExpression") return true;
  const { params } = callback;
  return params.length > (method.startsWith("reduce") ? 3 : 2) || params.at(-1)?.type === "RestElement";
}

/** The references to the constant that stores a value, if the file has them all. */
export function usesOfStored(code: ParsedModule, node: Node): Node[] | undefined {
  const declarator = constantHolding(node);
  if (!declarator || parentOf(parentOf(declarator)).type === "ExportNamedDeclaration") return undefined;
  return code.isInMarkup(declarator.id.name) ? undefined : code.usesOf(declarator.id);
}

/** Whether a frozen list that others share would serve as well as a new one. */
export function isOnlyRead(code: ParsedModule, node: Node): boolean {
  const list = wrapped(node);
  const parent = parentOf(list);
  if (parent.type === "ForOfStatement" || parent.type === "SpreadElement") return true;
  if (parent.type === "NewExpression") return code.textOf(parent.callee) === "Set";
  if (parent.type === "VariableDeclarator" && parent.id.type === "ArrayPattern") return true;
  if (parent.type !== "MemberExpression" || parent.object !== list)
    return (
      usesOfStored(code, list)?.every((use) => !constantHolding(wrapped(use)) && isOnlyRead(code, use)) ??
      false
    );
  if (isWritten(parent)) return false;
  const name = propertyOf(list) ?? "";
  const call = methodCallOn(list);
  if (call)
    return (
      WITHOUT_CALLBACK.includes(name) || (WITH_CALLBACK.includes(name) && !letsListOut(name, call.arguments))
    );
  // Only a call can do more with `list[key]` than read it.
  const outer = parentOf(parent);
  return (
    name === "length" || (parent.computed && !(outer.type === "CallExpression" && outer.callee === parent))
  );
}

/** Whether all that the code takes from a list is its length, or its items as one string. */
export function isCountedOrJoined(list: Node): boolean {
  return propertyOf(list) === "length" ? !isWritten(parentOf(list)) : !!methodCallOn(list, "join");
}
