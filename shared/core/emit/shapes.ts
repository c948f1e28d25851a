// The functions that are specialised to one enum. Each enum has its own copy, so the engine sees only that enum's
// values in it, however many are loaded. Without one the runtime uses a Map.

import { EnumModel, Member } from "../model/model.ts";
import { isInt32 } from "../text/numbers.ts";
import { Value, ValueKind } from "../values/value.ts";
import { canonicalMembers, valuesOf } from "./canonical.ts";
import { input, Interval, intervalOf, isOneOf, isUnchangedBy, isWithin, rangeCheck } from "./guards.ts";
import { numberHash, stringHash } from "./hashes.ts";
import { undefinedNode, valueNode } from "./expressions.ts";
import { arrow, binary, branch, leaf, Node, NodeKind, numberNode } from "./tree.ts";

export { valueNode };

/** An array with gaps may have this many slots for each value. */
const SLOTS_PER_VALUE: number = 16;
/** Up to this many numbers, comparing with each is faster than finding the member. */
const LONGEST_NUMBER_CHAIN: i32 = 16;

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
  const numbers: number[] = [];
  const strings: string[] = [];
  for (let i: i32 = 0; i < values.length; i++) {
    if (values[i].kind == ValueKind.Number) numbers.push(values[i].number);
    else strings.push(values[i].string);
  }
  if (numbers.length == 0) setIfFound(spec, "valueHash", stringHash(strings));
  if (strings.length > 0) return;

  const interval = intervalOf(values);
  if (interval !== null && interval.size <= (values.length as number) * SLOTS_PER_VALUE)
    addArray(spec, interval);
  else setIfFound(spec, "valueHash", numberHash(numbers));

  const range = rangeCheck(values);
  if (range !== null) spec.set("is", arrow("v", range));
  else if (values.length <= LONGEST_NUMBER_CHAIN) spec.set("is", arrow("v", isOneOf(values)));
}

/** All that parses when a call names no form. */
function defaultSpellings(members: Member[]): string[] {
  const seen = new Set<string>();
  const distinct: string[] = [];
  for (let i: i32 = 0; i < members.length; i++) {
    const texts: string[] = [members[i].name];
    const spellings = members[i].spellings();
    const formerText = members[i].formerText;
    for (let j: i32 = 0; j < spellings.length; j++) texts.push(spellings[j].text);
    if (formerText !== null) texts.push(formerText);
    for (let j: i32 = 0; j < texts.length; j++) {
      if (!seen.has(texts[j])) distinct.push(texts[j]);
      seen.add(texts[j]);
    }
  }
  return distinct;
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
  if (!model.options.ignoreCase) setIfFound(spec, "textHash", stringHash(defaultSpellings(model.members)));
}
