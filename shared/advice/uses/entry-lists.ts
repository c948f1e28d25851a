// Arrays of objects, each of which is about one member: `[{ value: Role.Admin, label: t("Admin") }, ...]`.

import type { ArrayExpression, ObjectExpression, ObjectProperty } from "@babel/types";
import type { Member } from "../../core/model/model.ts";
import { chainOf, isNullish, keyOf, parentOf, unwrapped, wrapped } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";

export interface Entry {
  /** What stands in the array. */
  element: Node;
  object: ObjectExpression;
  /** The one that holds the member. */
  property: ObjectProperty;
  member: Member;
  /** The entry is there only if this is true. */
  condition?: Node;
}

export interface EntryList {
  array: ArrayExpression;
  key: string;
  entries: Entry[];
}

/** The object of `object`, `test && object`, `test ? object : null` or `...(test ? [object] : [])`. */
function shapeOf(element: Node): Pick<Entry, "object" | "condition"> | undefined {
  const isSpread = element.type === "SpreadElement";
  const node = unwrapped(isSpread ? element.argument : element);
  if (node.type === "ObjectExpression") return isSpread ? undefined : { object: node };
  if (node.type === "LogicalExpression" && node.operator === "&&" && !isSpread) {
    const object = unwrapped(node.right);
    return object.type === "ObjectExpression" ? { object, condition: node.left } : undefined;
  }
  if (node.type !== "ConditionalExpression") return undefined;
  const [present, absent] = [node.consequent, node.alternate].map(unwrapped);
  const isEmpty = isSpread
    ? absent.type === "ArrayExpression" && absent.elements.length === 0
    : isNullish(absent);
  const only = !isSpread
    ? present
    : present.type === "ArrayExpression" && present.elements.length === 1 && present.elements[0];
  const object = only && unwrapped(only);
  return isEmpty && object && object.type === "ObjectExpression"
    ? { object, condition: node.test }
    : undefined;
}

/** The array, and the key, of an entry whose property has this value. */
export function placeOfEntry(value: Node): Pick<EntryList, "array" | "key"> | undefined {
  const property = parentOf(wrapped(value));
  const key = keyOf(property);
  if (key === undefined || (property as ObjectProperty).value !== wrapped(value)) return undefined;
  const object = parentOf(property);
  // The outermost, since a conditional entry is spread from an array of its own.
  const element = chainOf(object)
    .slice(0, 8)
    .filter((node) => parentOf(node)?.type === "ArrayExpression" && shapeOf(node)?.object === object)
    .at(-1);
  return element && { array: parentOf(element) as ArrayExpression, key };
}

/** The elements whose `key` holds a member. */
export function readEntries(
  { array, key }: Pick<EntryList, "array" | "key">,
  memberOf: (value: Node) => Member | undefined,
): EntryList {
  const entries = array.elements.flatMap((element) => {
    const shape = element && shapeOf(element);
    const property = shape?.object.properties.find((one) => keyOf(one) === key);
    const member = property?.type === "ObjectProperty" && memberOf(unwrapped(property.value));
    return member ? { ...shape!, element: element!, property, member } : [];
  });
  return { array, key, entries };
}

/** The keys of the first entries, one of which may hold a union's literals. */
export function keysOf(array: ArrayExpression): string[] {
  const objects = array.elements.flatMap((element) => (element && shapeOf(element)?.object) || []);
  return [
    ...new Set(
      objects.slice(0, 2).flatMap(({ properties }) => properties.flatMap((one) => keyOf(one) ?? [])),
    ),
  ];
}
