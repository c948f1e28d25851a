// `Object.values(E)` and `Object.keys(E)`, with the filters that people add to drop a numeric enum's reverse mappings.

import type { CallExpression } from "@babel/types";
import { isCast, methodCallOn, parentOf, soleArgumentOf, wrapped } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import { wordPattern } from "../code/parsed-module.ts";
import type { ParsedModule } from "../code/parsed-module.ts";

export type Item = string | number;

export interface List {
  node: Node;
  /** The function of `Object` that it starts from. */
  source: "values" | "keys";
  /** The list of the helpers that it is meant to be. */
  of: "values" | "names";
  /** Does to the object's values or keys what the code does. */
  refine?: (items: Item[]) => Item[];
}

interface Filter extends Pick<List, "source" | "of"> {
  /** The callback's result, less its spaces, with `@` for the parameter. */
  pattern: RegExp;
  keeps: (item: Item) => boolean;
  /** It keeps the keys that are numbers, so `.map(Number)` has to follow. */
  converts?: boolean;
}

const IS_NAN = String.raw`(?:Number\.)?isNaN\((?:Number\(@\)|\+@)\)`;
const isNumeric = (item: Item): boolean => !Number.isNaN(Number(item));

const FILTERS: Filter[] = [
  {
    source: "values",
    of: "values",
    pattern: /^typeof@(?:===?["']number["']|!==?["']string["'])$/,
    keeps: (item) => typeof item === "number",
  },
  {
    source: "values",
    of: "names",
    pattern: /^typeof@(?:===?["']string["']|!==?["']number["'])$/,
    keeps: (item) => typeof item === "string",
  },
  { source: "values", of: "values", pattern: new RegExp(`^!${IS_NAN}$`), keeps: isNumeric },
  { source: "values", of: "names", pattern: new RegExp(`^${IS_NAN}$`), keeps: (item) => !isNumeric(item) },
  { source: "keys", of: "names", pattern: new RegExp(`^${IS_NAN}$`), keeps: (item) => !isNumeric(item) },
  { source: "keys", of: "values", pattern: new RegExp(`^!${IS_NAN}$`), keeps: isNumeric, converts: true },
];

/** What a callback of one parameter gives, and the name of that parameter. */
export function resultOf(callback: Node | undefined): { parameter: string; result: Node } | undefined {
  if (callback?.type !== "ArrowFunctionExpression" && callback?.type !== "FunctionExpression")
    return undefined;
  const { params, body, async, generator } = callback;
  if (async || generator || params.length !== 1 || params[0].type !== "Identifier") return undefined;
  const [only, more] = body.type === "BlockStatement" ? body.body : [];
  const result =
    body.type !== "BlockStatement" ? body : only?.type === "ReturnStatement" && !more && only.argument;
  return result ? { parameter: params[0].name, result } : undefined;
}

function patternOf(code: ParsedModule, callback: Node | undefined): string {
  const found = resultOf(callback);
  return found ? code.textOf(found.result).replace(wordPattern(found.parameter), "@").replace(/\s/g, "") : "";
}

function isConversion(code: ParsedModule, callback: Node | undefined): boolean {
  return (
    !!callback &&
    (code.textOf(callback) === "Number" || /^(?:Number\(@\)|\+@)$/.test(patternOf(code, callback)))
  );
}

function filtered(code: ParsedModule, plain: List): List | undefined {
  const call = methodCallOn(wrapped(plain.node), "filter");
  if (!call || code.bindingAt("Number", call) || code.bindingAt("isNaN", call)) return undefined;
  const body = patternOf(code, soleArgumentOf(call));
  const filter = FILTERS.find(({ source, pattern }) => source === plain.source && pattern.test(body));
  if (!filter) return undefined;
  const map = methodCallOn(wrapped(call), "map");
  if (filter.of === "values" && isConversion(code, soleArgumentOf(map)))
    return { ...plain, of: "values", node: map!, refine: (items) => items.filter(filter.keeps).map(Number) };
  return filter.converts
    ? undefined
    : { ...plain, of: filter.of, node: call, refine: (items) => items.filter(filter.keeps) };
}

/** The list that a call with the declaration as its argument starts. */
export function listOf(code: ParsedModule, call: CallExpression): List | undefined {
  const method = call.callee.type === "MemberExpression" && code.compact(call.callee);
  if ((method !== "Object.values" && method !== "Object.keys") || code.bindingAt("Object", call))
    return undefined;
  const plain: List =
    method === "Object.values"
      ? { node: call, source: "values", of: "values" }
      : { node: call, source: "keys", of: "names" };
  return filtered(code, plain) ?? plain;
}

/** The list with a cast to the type that the helpers' list has anyway. `spelling` names the declaration. */
export function withOwnCast(code: ParsedModule, { node, of }: List, spelling: string): Node {
  const parent = parentOf(node);
  const element = of === "values" ? spelling : `keyoftypeof${spelling}`;
  const type = isCast(parent) ? code.compact(parent.typeAnnotation).replace(/^readonly/, "") : "";
  return [`${element}[]`, `(${element})[]`, `Array<${element}>`].includes(type) ? parent : node;
}
