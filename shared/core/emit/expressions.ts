// Shorthands for the expressions that generated code is made of.

import { MetaEntry } from "../model/model.ts";
import { Value, ValueKind } from "../values/value.ts";
import { branch, leaf, Node, NodeKind, numberNode, stringNode, unary } from "./tree.ts";

/** `null` for a value that is not known. */
export function valueNode(value: Value): Node {
  if (value.kind == ValueKind.Number) return numberNode(value.number);
  if (value.kind == ValueKind.String) return stringNode(value.string);
  return leaf(NodeKind.Keyword, value.kind == ValueKind.Boolean ? value.string : "null");
}

export function trueNode(): Node {
  return leaf(NodeKind.Keyword, "true");
}

export function stringList(texts: string[]): Node {
  const list = branch(NodeKind.Array, []);
  for (let i: i32 = 0; i < texts.length; i++) list.children.push(stringNode(texts[i]));
  return list;
}

/** One text by itself, several as a list, and `null` for none. */
export function oneOrMore(texts: string[]): Node | null {
  if (texts.length == 0) return null;
  return texts.length == 1 ? stringNode(texts[0]) : stringList(texts);
}

export function metaNode(entries: MetaEntry[]): Node {
  const object = branch(NodeKind.Object, []);
  for (let i: i32 = 0; i < entries.length; i++) object.set(entries[i].key, valueNode(entries[i].value));
  return object;
}

/** A file can bind the name `undefined`. */
export function undefinedNode(): Node {
  return unary("void", numberNode(0));
}

export function parentheses(inner: Node): Node {
  return branch(NodeKind.Parentheses, [inner]);
}

export function property(object: Node, name: string): Node {
  return new Node(NodeKind.Property, name, [object]);
}

export function methodCall(object: Node, method: string, parameters: Node[]): Node {
  const callee: Node[] = [property(object, method)];
  return branch(NodeKind.Call, callee.concat(parameters));
}
