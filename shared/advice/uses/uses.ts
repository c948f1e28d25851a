// The hand-written forms that a helper can replace. Only syntax counts here: what the name stands for is asked later.

import type { ArrayExpression, MemberExpression, ObjectExpression } from "@babel/types";
import type { Code } from "../code/code.ts";
import {
  isCast,
  isNullish,
  isWritten,
  keyOf,
  literalOf,
  parentOf,
  propertyOf,
  soleArgumentOf,
  withoutCasts,
  wrapped,
} from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import { valuesQueriedBy } from "../imports/declared.ts";
import type { Meaning } from "../imports/module.ts";
import { keysOf, placeOfEntry } from "./entry-lists.ts";
import { guardOn } from "./guards.ts";
import type { Guard } from "./guards.ts";
import { listOf } from "./lists.ts";
import type { List } from "./lists.ts";
import { valuesTypedBy } from "./typed-values.ts";

/** `node` is what a helper replaces, and `operand` is the part of it that stays. */
export type Use = { node: Node; meaning: Meaning } & (
  | { kind: "list"; list: List }
  /** Without `list`, the declaration is itself the array. */
  | ({ kind: "guard"; list?: List } & Guard)
  | { kind: "in"; operand: Node }
  /** `isForced`: a cast lets the key, or the object, pass. */
  | { kind: "index"; operand: Node; isByName: boolean; isForced: boolean }
  /** `absent` has the `null` and `undefined` of its type. `isForced`: it goes through another type. */
  | { kind: "cast"; operand: Node; absent: string[]; isForced: boolean }
  /** Objects of which `key` holds a member. */
  | { kind: "entries"; node: ArrayExpression; key: string }
  /** An array of literals whose type is the declaration. */
  | { kind: "literals"; node: ArrayExpression }
  /** An object whose keys are members. */
  | { kind: "map"; node: ObjectExpression }
);

export type UseOf<Kind extends Use["kind"]> = Use & { kind: Kind };

function indexUse(code: Code, node: MemberExpression): Use[] {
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

function typedUses(code: Code, type: Node, meaning: Meaning): Use[] {
  return valuesTypedBy(code, type).flatMap((node): Use[] => {
    if (node.type === "ObjectExpression")
      return node.properties.every(keyOf) ? [{ kind: "map", meaning, node }] : [];
    if (node.type !== "ArrayExpression" || node.elements.length < 2) return [];
    if (isOfLiterals(node)) return [{ kind: "literals", meaning, node }];
    return keysOf(node).map((key) => ({ kind: "entries", meaning, node, key }));
  });
}

export function isOfLiterals({ elements }: ArrayExpression): boolean {
  return elements.every((item) => item && literalOf(item) !== undefined);
}

function usesOfType(code: Code, reference: Node): Use[] {
  const isQuery = reference.type === "TSTypeQuery";
  let type = reference;
  while (isQuery && parentOf(type).type === "TSParenthesizedType") type = parentOf(type);
  if (isQuery) type = parentOf(type);
  if (isQuery && !(type.type === "TSIndexedAccessType" && valuesQueriedBy(code.compact(type)))) return [];
  const meaning = isQuery ? "value" : "type";
  return [...castUse(type, meaning), ...typedUses(code, type, meaning)];
}

function usesOfMember(member: Node): Use[] {
  const property = parentOf(member);
  const isKey = property.type === "ObjectProperty" && property.key === member;
  const node = isKey ? parentOf(property) : undefined;
  return node?.type === "ObjectExpression"
    ? [{ kind: "map", meaning: "value", node }]
    : entryUse(member, "value");
}

/** The uses of which `subject`, a name such as `Status` or `api.Status`, is the subject. */
export function usesOf(code: Code, subject: Node): Use[] {
  if (/^TSType(Reference|Query)$/.test(parentOf(subject).type)) return usesOfType(code, parentOf(subject));
  if (parentOf(subject).type === "TSQualifiedName") return [];
  const node = wrapped(subject);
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
    ...(propertyOf(node) ? usesOfMember(parent) : []),
  ];
}
