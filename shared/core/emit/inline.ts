// Helpers that need no runtime, for an enum whose option `only` asks for nothing but data and lookups.

import { EnumModel, Member } from "../model/model.ts";
import { stringValue, Value, ValueKind } from "../values/value.ts";
import { canonicalMembers, valuesOf } from "./canonical.ts";
import { hasType, input, isOneOf, isValue, LONGEST_CHAIN, rangeCheck } from "./guards.ts";
import { signature } from "./spec.ts";
import { methodCall, parentheses, property, undefinedNode, valueNode } from "./expressions.ts";
import { arrow, binary, branch, leaf, Node, NodeKind, numberNode, stringNode } from "./tree.ts";

/** Calls a function of `Object` without that name, which the file may bind to something else. */
function callObject(method: string, parameters: Node[]): Node {
  return methodCall(property(parentheses(branch(NodeKind.Object, [])), "constructor"), method, parameters);
}

/** `((names) => body)(...values)`, since generated code has no statements. */
function bind(names: string, values: Node[], body: Node): Node {
  const callee: Node[] = [parentheses(arrow(names, body))];
  return branch(NodeKind.Call, callee.concat(values));
}

function frozenList(values: Value[]): Node {
  const list = branch(NodeKind.Array, []);
  for (let i: i32 = 0; i < values.length; i++) list.children.push(valueNode(values[i]));
  return callObject("freeze", [list]);
}

/** An object without a prototype, for the keys of one kind. */
function table(keys: Value[], items: Value[], kind: ValueKind): Node {
  const object = branch(NodeKind.Object, []);
  for (let i: i32 = 0; i < keys.length; i++) {
    if (keys[i].kind == kind) object.set(keys[i].toText(), valueNode(items[i]));
  }
  return callObject("setPrototypeOf", [object, leaf(NodeKind.Keyword, "null")]);
}

function readIf(type: string, tableName: string, otherwise: Node): Node {
  const read = branch(NodeKind.Index, [leaf(NodeKind.Parameter, tableName), input()]);
  return branch(NodeKind.Conditional, [hasType(type), read, otherwise]);
}

/** A function from each key to its item, and from anything else to `undefined`. */
function lookup(keys: Value[], items: Value[]): Node {
  if (keys.length > LONGEST_CHAIN) {
    // An object takes 1 and "1" for the same key, so each kind has its own.
    const read = arrow("v", readIf("string", "s", readIf("number", "n", undefinedNode())));
    return bind("s, n", [table(keys, items, ValueKind.String), table(keys, items, ValueKind.Number)], read);
  }
  let chain = undefinedNode();
  for (let i: i32 = keys.length - 1; i >= 0; i--) {
    chain = branch(NodeKind.Conditional, [isValue(keys[i]), valueNode(items[i]), chain]);
  }
  return arrow("v", chain);
}

function guard(keys: Value[]): Node {
  const range = rangeCheck(keys);
  if (range !== null) return arrow("v", range);
  if (keys.length <= LONGEST_CHAIN) return arrow("v", isOneOf(keys));
  const found = branch(NodeKind.Call, [leaf(NodeKind.Parameter, "f"), input()]);
  return bind("f", [lookup(keys, keys)], arrow("v", binary(found, "!==", undefinedNode())));
}

function namesOf(members: Member[]): Value[] {
  const names: Value[] = [];
  for (let i: i32 = 0; i < members.length; i++) names.push(stringValue(members[i].name));
  return names;
}

function labelsOf(members: Member[]): Value[] {
  const labels: Value[] = [];
  for (let i: i32 = 0; i < members.length; i++) labels.push(stringValue(members[i].label));
  return labels;
}

function defaultValue(members: Member[]): Node {
  for (let i: i32 = 0; i < members.length; i++) {
    if (members[i].defaultTag !== null) return valueNode(members[i].value);
  }
  return undefinedNode();
}

/** `null` for a helper that needs the runtime. */
function helper(name: string, model: EnumModel, canonical: Member[]): Node | null {
  const members = model.members;
  if (name == "enumName") return stringNode(model.name);
  if (name == "names") return frozenList(namesOf(members));
  if (name == "values") return frozenList(valuesOf(canonical));
  if (name == "count") return numberNode(canonical.length as number);
  if (name == "byName")
    return callObject("freeze", [table(namesOf(members), valuesOf(members), ValueKind.String)]);
  if (name == "defaultValue") return defaultValue(members);
  if (name == "is") return guard(valuesOf(canonical));
  if (name == "isName") return guard(namesOf(members));
  if (name == "nameOf") return lookup(valuesOf(canonical), namesOf(canonical));
  if (name == "label") return lookup(valuesOf(canonical), labelsOf(canonical));
  return null;
}

/** The whole helpers object as one pure expression, or `null` if the model needs the runtime. */
export function inlineHelpers(model: EnumModel): Node | null {
  const only = model.options.only;
  if (only.length == 0 || model.options.flags || model.readsAtLoad || model.hasOpenSpread) return null;
  const canonical = canonicalMembers(model.members);
  const helpers = branch(NodeKind.Object, []);
  for (let i: i32 = 0; i < only.length; i++) {
    const node = helper(only[i], model, canonical);
    if (node === null) return null;
    helpers.set(only[i], node);
  }
  // `freeze` ignores a second argument, but no bundler drops one, so the signature survives in a built library.
  const frozen = callObject("freeze", [helpers, signature(model)]);
  // Inside one pure call, a bundler need not judge the other calls.
  return branch(NodeKind.PureCall, [parentheses(arrow("_", frozen))]);
}
