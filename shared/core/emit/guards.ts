// Tests of `v`, the input of a generated function. None of them converts it, so they take any value.

import { isInt32 } from "../text/numbers.ts";
import { Value, ValueKind } from "../values/value.ts";
import { parentheses, valueNode } from "./expressions.ts";
import { binary, leaf, Node, NodeKind, numberNode, stringNode, unary } from "./tree.ts";

/** Beyond this many values, comparing with each is slower than a table. */
export const LONGEST_CHAIN: i32 = 16;

export function input(): Node {
  return leaf(NodeKind.Parameter, "v");
}

export function hasType(type: string): Node {
  return binary(unary("typeof", input()), "===", stringNode(type));
}

export function isValue(value: Value): Node {
  return binary(input(), "===", valueNode(value));
}

export function isOneOf(values: Value[]): Node {
  if (values.length == 0) return leaf(NodeKind.Keyword, "false");
  let chain = isValue(values[0]);
  for (let i: i32 = 1; i < values.length; i++) chain = binary(chain, "||", isValue(values[i]));
  return chain;
}

/** The `typeof` comes first, since a bitwise operator would throw for a BigInt and call an object's `valueOf`. */
export function isUnchangedBy(operator: string, operand: number): Node {
  const result = parentheses(binary(input(), operator, numberNode(operand)));
  return binary(hasType("number"), "&&", binary(result, "===", input()));
}

/** The 32-bit integers from `low` to `high`. */
export class Interval {
  constructor(
    public low: number,
    public high: number,
  ) {}

  get size(): number {
    return this.high - this.low + 1;
  }
}

/** The least interval that holds the values, or `null` if there is none. */
export function intervalOf(values: Value[]): Interval | null {
  const interval = new Interval(Infinity, -Infinity);
  for (let i: i32 = 0; i < values.length; i++) {
    if (values[i].kind != ValueKind.Number || !isInt32(values[i].number)) return null;
    interval.low = Math.min(interval.low, values[i].number);
    interval.high = Math.max(interval.high, values[i].number);
  }
  return values.length > 0 ? interval : null;
}

export function isWithin(interval: Interval): Node {
  const isAbove = binary(isUnchangedBy("|", 0), "&&", binary(input(), ">=", numberNode(interval.low)));
  return binary(isAbove, "&&", binary(input(), "<=", numberNode(interval.high)));
}

/** A range check, if the values, which are distinct, are consecutive integers. */
export function rangeCheck(values: Value[]): Node | null {
  const interval = intervalOf(values);
  return interval !== null && interval.size == (values.length as number) ? isWithin(interval) : null;
}
