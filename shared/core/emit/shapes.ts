// The functions that are specialised to one enum. Each enum has its own copy, so the engine sees only that enum's
// values in it, however many are loaded. Without one the runtime uses a Map.

import { EnumModel } from "../model/model.ts";
import { isInt32 } from "../text/numbers.ts";
import { Value } from "../values/value.ts";
import { canonicalMembers, valuesOf } from "./canonical.ts";
import { input, Interval, intervalOf, isUnchangedBy, isWithin, rangeCheck } from "./guards.ts";
import { textHash, valueHash } from "./hashes.ts";
import { undefinedNode } from "./expressions.ts";
import { arrow, binary, branch, leaf, Node, NodeKind, numberNode } from "./tree.ts";

/** An array with gaps may have this many slots for each value. */
const SLOTS_PER_VALUE: number = 16;

function setIfFound(spec: Node, key: string, shape: Node | null): void {
  if (shape !== null) spec.set(key, shape);
}

function addArray(spec: Node, interval: Interval): void {
  const low = interval.low;
  const index = low == 0 ? input() : binary(input(), low < 0 ? "+" : "-", numberNode(Math.abs(low)));
  const entry = branch(NodeKind.Index, [leaf(NodeKind.Parameter, "t"), index]);
  const read = branch(NodeKind.Conditional, [isWithin(interval), entry, undefinedNode()]);
  if (low != 0) spec.set("base", numberNode(low));
  spec.set("lookup", arrow("t", arrow("v", read)));
}

function addValueShapes(spec: Node, values: Value[]): void {
  const interval = intervalOf(values);
  if (interval !== null && interval.size <= (values.length as number) * SLOTS_PER_VALUE)
    addArray(spec, interval);
  else setIfFound(spec, "valueHash", valueHash(values));

  const range = rangeCheck(values);
  if (range !== null) spec.set("is", arrow("v", range));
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
  if (model.options.flags) {
    addMask(spec, valuesOf(model.members));
    return;
  }
  addValueShapes(spec, valuesOf(canonicalMembers(model.members)));
  // With `ignoreCase`, the runtime parses with a trie.
  if (!model.options.ignoreCase) setIfFound(spec, "textHash", textHash(model.members));
}
