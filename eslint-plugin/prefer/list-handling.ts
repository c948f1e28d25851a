import type { TSESTree } from "@typescript-eslint/utils";
import { isWritten, methodCallOn, propertyOf } from "./uses.ts";

/**
 * What code does with a list. `consumed`: reads it, and keeps nothing of its type. `read`: reads it, and gives a
 * result whose type follows the list's. `passed on`: anything may happen to it.
 */
export type Handling = "consumed" | "read" | "changed" | "passed on";

const METHODS = new Map<string, Handling>([
  ...["every", "findIndex", "flatMap", "forEach", "join", "map", "some"].map(
    (name) => [name, "consumed"] as const,
  ),
  ...[
    "at",
    "concat",
    "entries",
    "filter",
    "find",
    "findLast",
    "indexOf",
    "reduce",
    "reduceRight",
    "slice",
    "toReversed",
    "toSorted",
  ].map((name) => [name, "read"] as const),
  ...["copyWithin", "fill", "pop", "push", "reverse", "shift", "sort", "splice", "unshift"].map(
    (name) => [name, "changed"] as const,
  ),
]);

const WITHOUT_CALLBACK = ["at", "concat", "entries", "indexOf", "join", "slice", "toReversed", "toSorted"];

/** A callback gets the list itself after the element and its index, and a reducer gets one argument more. */
function letsListOut(method: string, [callback]: TSESTree.Node[]): boolean {
  if (WITHOUT_CALLBACK.includes(method)) return false;
  if (callback?.type !== "ArrowFunctionExpression") return true;
  const { params } = callback;
  return params.length > (method.startsWith("reduce") ? 3 : 2) || params.at(-1)?.type === "RestElement";
}

export function handlingOf(list: TSESTree.Node): Handling {
  const parent = list.parent!;
  if (parent.type === "ForOfStatement") return "consumed";
  if (parent.type === "SpreadElement") return "read";
  if (parent.type === "VariableDeclarator" && parent.id.type === "ArrayPattern") return "read";
  if (parent.type !== "MemberExpression" || parent.object !== list) return "passed on";
  if (isWritten(parent)) return "changed";
  const name = propertyOf(list);
  if (name === "length") return "consumed";
  // Only a call can do more with `list[key]` than read it.
  if (name === undefined)
    return parent.parent.type === "CallExpression" && parent.parent.callee === parent ? "passed on" : "read";
  const call = methodCallOn(list);
  const handling = METHODS.get(name);
  if (!call || !handling) return "passed on";
  return handling !== "changed" && letsListOut(name, call.arguments) ? "passed on" : handling;
}
