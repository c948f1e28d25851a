// The functions that are specialised to one enum. Each enum has its own copy, so the engine sees only that enum's
// values in it, however many are loaded. Without one the runtime uses a table for strings and a Map for numbers.

import { EnumModel } from "../model/model.ts";
import { isInt32 } from "../text/numbers.ts";
import { arrow, binary, branch, leaf, Node, NodeKind, numberNode, stringNode, unary } from "./tree.ts";
import { Value, ValueKind } from "../values/value.ts";

/** Up to this many numbers, comparing with each is faster than a Map. For strings the runtime's table always is. */
const LONGEST_CHAIN: i32 = 16;
/** A table with gaps may have this many slots for each value. */
const SLOTS_PER_VALUE: number = 16;

export function valueNode(value: Value): Node {
  if (value.kind == ValueKind.Number) return numberNode(value.number);
  if (value.kind == ValueKind.String) return stringNode(value.string);
  return leaf(NodeKind.Keyword, value.kind == ValueKind.Boolean ? value.string : "null");
}

function input(): Node {
  return leaf(NodeKind.Parameter, "v");
}

/** The `typeof` comes first, since a bitwise operator would throw for a BigInt and call an object's `valueOf`. */
function isUnchangedBy(operator: string, operand: number): Node {
  const isNumber = binary(unary("typeof", input()), "===", stringNode("number"));
  const result = branch(NodeKind.Parentheses, [binary(input(), operator, numberNode(operand))]);
  return binary(isNumber, "&&", binary(result, "===", input()));
}

function isInRange(low: number, high: number): Node {
  const isAbove = binary(isUnchangedBy("|", 0), "&&", binary(input(), ">=", numberNode(low)));
  return binary(isAbove, "&&", binary(input(), "<=", numberNode(high)));
}

function distinctValues(model: EnumModel): Value[] {
  const values: Value[] = [];
  const numbers = new Set<number>();
  const strings = new Set<string>();
  for (let i: i32 = 0; i < model.members.length; i++) {
    const value = model.members[i].value;
    // AssemblyScript's Set tells the two zeros apart.
    if (value.kind == ValueKind.Number) numbers.add(value.number == 0 ? 0 : value.number);
    else strings.add(value.string);
    if (numbers.size + strings.size > values.length) values.push(value);
  }
  return values;
}

/** Sets `lookup` if the values are close integers. Returns whether they leave no gap, so that `is` is set too. */
function addTable(spec: Node, values: Value[]): boolean {
  let low: number = Infinity;
  let high: number = -Infinity;
  for (let i: i32 = 0; i < values.length; i++) {
    if (values[i].kind != ValueKind.Number || !isInt32(values[i].number)) return false;
    low = Math.min(low, values[i].number);
    high = Math.max(high, values[i].number);
  }
  const slots = high - low + 1;
  const count = values.length as number;
  if (slots > count * SLOTS_PER_VALUE) return false;
  const index = low == 0 ? input() : binary(input(), low < 0 ? "+" : "-", numberNode(Math.abs(low)));
  const entry = branch(NodeKind.Index, [leaf(NodeKind.Parameter, "t"), index]);
  const read = branch(NodeKind.Conditional, [isInRange(low, high), entry, unary("void", numberNode(0))]);
  if (low != 0) spec.set("base", numberNode(low));
  spec.set("lookup", arrow("t", arrow("v", read)));
  if (slots == count) spec.set("is", arrow("v", isInRange(low, high)));
  return slots == count;
}

function addChain(spec: Node, values: Value[]): void {
  if (values.length > LONGEST_CHAIN) return;
  let chain: Node | null = null;
  for (let i: i32 = 0; i < values.length; i++) {
    if (values[i].kind != ValueKind.Number) return;
    const test = binary(input(), "===", valueNode(values[i]));
    chain = chain === null ? test : binary(chain, "||", test);
  }
  if (chain !== null) spec.set("is", arrow("v", chain));
}

/** If every bit is a member by itself, every subset of the bits is a union of members. */
function addMask(spec: Node, values: Value[]): void {
  let all: i32 = 0;
  let singles: i32 = 0;
  for (let i: i32 = 0; i < values.length; i++) {
    if (!isInt32(values[i].number) || values[i].number < 0) return;
    const bits = values[i].number as i32;
    all |= bits;
    if ((bits & (bits - 1)) == 0) singles |= bits;
  }
  if (all == singles) spec.set("is", arrow("v", isUnchangedBy("&", all as number)));
}

export function addShapes(spec: Node, model: EnumModel): void {
  if (model.members.length == 0 || model.readsAtLoad) return;
  const values = distinctValues(model);
  if (model.options.flags) addMask(spec, values);
  else if (!addTable(spec, values)) addChain(spec, values);
}
