// The hand-written forms that a helper can replace. Only syntax counts here: what the name stands for is asked later.

import type { ArrayExpression, MemberExpression } from "@babel/types";
import {
  isCast,
  isNullish,
  isWritten,
  literalOf,
  parentOf,
  propertyOf,
  soleArgumentOf,
  withoutCasts,
  wrapped,
} from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import type { ParsedModule } from "../code/parsed-module.ts";
import { valuesQueriedBy } from "../imports/declared.ts";
import type { Meaning } from "../imports/module-summary.ts";
import { keysOf, placeOfEntry } from "./entry-lists.ts";
import { guardOn } from "./guards.ts";
import type { Guard } from "./guards.ts";
import { listOf } from "./lists.ts";
import type { List } from "./lists.ts";
import { arraysTypedBy } from "./typed-arrays.ts";

export interface AnyUse {
  kind: string;
  /** What a helper replaces. */
  node: Node;
  /** Whether the code names the declaration as a value or as a type. */
  meaning: Meaning;
  /** In a list of objects, the property that holds a member. */
  key?: string;
}

/** `operand` is the part of the node that stays. */
export type Use = AnyUse &
  (
    | { kind: "list"; list: List }
    /** Without `list`, the declaration is itself the array. */
    | ({ kind: "guard"; list?: List } & Guard)
    | { kind: "in"; operand: Node }
    /** `isForced`: a cast lets the key, or the object, pass. */
    | { kind: "index"; operand: Node; isByName: boolean; isForced: boolean }
    /** `absent` has the `null` and `undefined` of its type. `isForced`: it goes through another type. */
    | { kind: "cast"; operand: Node; absent: string[]; isForced: boolean }
    | { kind: "entries"; node: ArrayExpression; key: string }
  );

export type UseOf<Kind extends Use["kind"]> = Use & { kind: Kind };

function indexUse(code: ParsedModule, node: MemberExpression): Use[] {
  const { property, object } = node;
  const parent = parentOf(node);
  const operand = withoutCasts(property);
  const isCalled = parent.type === "CallExpression" && parent.callee === node;
  if (typeof literalOf(operand) === "string" || isCalled || isWritten(node)) return [];
  const isByName = isCast(property) && code.compact(property.typeAnnotation).startsWith("keyof");
  return [
    {
      kind: "index",
      meaning: "value",
      node,
      operand,
      isByName,
      isForced: isCast(property) || isCast(object),
    },
  ];
}

function castUse(type: Node, meaning: Meaning): Use[] {
  const outer = parentOf(type);
  const others = outer.type === "TSUnionType" ? outer.types.filter((part) => part !== type) : [];
  if (!others.every((part) => /^TS(Undefined|Null)Keyword$/.test(part.type))) return [];
  const node = others.length > 0 ? parentOf(outer) : outer;
  if (!isCast(node) || isWritten(node)) return [];
  // In `some.includes(x as Status)` the cast only lets `x` be tested.
  const call = parentOf(wrapped(node));
  const list =
    call.type === "CallExpression" && call.callee.type === "MemberExpression" && call.callee.object;
  if (list && /^(includes|has|indexOf)$/.test(propertyOf(list) ?? "")) return [];
  const operand = withoutCasts(node);
  if (literalOf(operand) !== undefined || isNullish(operand)) return entryUse(node, meaning);
  const absent = others.map((part) => (part.type === "TSNullKeyword" ? "null" : "undefined"));
  return [{ kind: "cast", meaning, node, operand, absent, isForced: operand !== node.expression }];
}

function entryUse(value: Node, meaning: Meaning): Use[] {
  const place = placeOfEntry(value);
  return place ? [{ kind: "entries", meaning, node: place.array, key: place.key }] : [];
}

function typedLists(code: ParsedModule, type: Node, meaning: Meaning): Use[] {
  return arraysTypedBy(code, type).flatMap((node) =>
    keysOf(node).map((key): Use => ({ kind: "entries", meaning, node, key })),
  );
}

function usesOfType(code: ParsedModule, reference: Node): Use[] {
  const isQuery = reference.type === "TSTypeQuery";
  let type = reference;
  while (isQuery && parentOf(type).type === "TSParenthesizedType") type = parentOf(type);
  if (isQuery) type = parentOf(type);
  if (isQuery && !(type.type === "TSIndexedAccessType" && valuesQueriedBy(code.compact(type)))) return [];
  const meaning = isQuery ? "value" : "type";
  return [...castUse(type, meaning), ...typedLists(code, type, meaning)];
}

/** The uses that start from a name, such as `Status` or `api.Status`. */
export function usesOf(code: ParsedModule, name: Node): Use[] {
  if (/^TSType(Reference|Query)$/.test(parentOf(name).type)) return usesOfType(code, parentOf(name));
  if (parentOf(name).type === "TSQualifiedName") return [];
  const node = wrapped(name);
  const parent = parentOf(node);
  const meaning = "value";
  if (parent.type === "CallExpression" && soleArgumentOf(parent) === node) {
    const list = listOf(code, parent);
    const guard = list && guardOn(code, list.node);
    if (guard) return [{ kind: "guard", meaning, list, ...guard }];
    return list ? [{ kind: "list", meaning, node: list.node, list }] : [];
  }
  if (parent.type === "BinaryExpression" && parent.operator === "in" && parent.right === node)
    return parent.left.type === "PrivateName"
      ? []
      : [{ kind: "in", meaning, node: parent, operand: parent.left }];
  if (parent.type !== "MemberExpression" || parent.object !== node) return [];
  const guard = guardOn(code, node);
  if (guard) return [{ kind: "guard", meaning, ...guard }];
  return [
    ...(parent.computed ? indexUse(code, parent) : []),
    ...(propertyOf(node) ? entryUse(parent, meaning) : []),
  ];
}
