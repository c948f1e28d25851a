// The hand-written forms that a helper can replace. Only syntax counts here: what the name stands for is asked later.

import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { valuesQueriedBy } from "../imports/annotated.ts";
import { variableAt } from "./scopes.ts";

type Node = TSESTree.Node;
type Cast = TSESTree.TSAsExpression | TSESTree.TSTypeAssertion;

/** A list of an enum's values or names. */
export interface List {
  of: "values" | "names";
  /** A filter drops the reverse mappings of a numeric enum: by type from its values, or by spelling from its keys. */
  filter?: "number" | "string" | "spelling";
  /** Its type is that of the helpers' list, but for `readonly`. */
  hasSameType: boolean;
}

/** `node` is what a helper replaces, and `operand` is the part of it that stays. */
export type Use = { node: Node; operand?: Node } & (
  | { kind: "list" | "list includes"; list: List }
  | { kind: "includes" | "in" }
  | { kind: "index"; key: Node; isByName: boolean }
  /** `isQuery`: the type is `(typeof X)[number]` or the like. `isForced`: the cast goes through another type. */
  | { kind: "cast"; isQuery: boolean; isOptional: boolean; isForced: boolean }
);

/** The body of a filter's callback, less its spaces, with `@` for the parameter. */
const FILTERS: [List["of"], RegExp, List["filter"], List["of"]][] = [
  ["values", /^typeof@(?:===?["']number["']|!==?["']string["'])$/, "number", "values"],
  ["values", /^typeof@(?:===?["']string["']|!==?["']number["'])$/, "string", "names"],
  ["names", /^(?:Number\.)?isNaN\((?:Number\(@\)|\+@)\)$/, "spelling", "names"],
];

function isCast(node: Node): node is Cast {
  return node.type === "TSAsExpression" || node.type === "TSTypeAssertion";
}

function withoutCasts(node: Node): Node {
  return isCast(node) ? withoutCasts(node.expression) : node;
}

function withCasts(node: Node): Node {
  const { parent } = node;
  return parent && isCast(parent) && parent.expression === node ? withCasts(parent) : node;
}

/** The `name` of `node.name`. */
export function propertyOf(node: Node): string | undefined {
  const { parent } = node;
  if (parent?.type === "TSQualifiedName") return parent.left === node ? parent.right.name : undefined;
  const isAccess = parent?.type === "MemberExpression" && parent.object === node && !parent.computed;
  return isAccess ? parent.property.name : undefined;
}

/** The call `node.name(...)`, whatever the name. */
export function methodCallOn(node: Node): TSESTree.CallExpression | undefined {
  const call = propertyOf(node) ? node.parent!.parent : undefined;
  return call?.type === "CallExpression" && call.callee === node.parent ? call : undefined;
}

export function isWritten(node: Node): boolean {
  const target = withCasts(node);
  const parent = target.parent!;
  if (parent.type === "TSNonNullExpression" || parent.type === "ChainExpression") return isWritten(parent);
  if (parent.type === "UnaryExpression") return parent.operator === "delete";
  if (parent.type === "Property") return parent.value === target && parent.parent.type === "ObjectPattern";
  if (/^(Assignment|For(In|Of)Statement)/.test(parent.type))
    return "left" in parent && parent.left === target;
  return /^(UpdateExpression|ArrayPattern|RestElement)$/.test(parent.type);
}

function soleArgumentOf(call: TSESTree.CallExpression | undefined): Node | undefined {
  return call?.arguments.length === 1 && call.arguments[0].type !== "SpreadElement"
    ? call.arguments[0]
    : undefined;
}

function includesOn(list: Node): Pick<Use, "node" | "operand"> | undefined {
  const call = propertyOf(list) === "includes" ? methodCallOn(list) : undefined;
  const argument = soleArgumentOf(call);
  // A helper takes any type, and could not narrow the variable through a cast.
  return argument && { node: call!, operand: withoutCasts(argument) };
}

export class UseFinder {
  constructor(
    readonly sourceCode: TSESLint.SourceCode,
    readonly scope: TSESLint.Scope.Scope,
  ) {}

  /** The use of which `subject`, a name such as `Status` or `api.Status`, is the subject. */
  find(subject: Node): Use | undefined {
    if (/^TSType(Reference|Query)$/.test(subject.parent!.type)) return this.#cast(subject.parent!);
    const node = withCasts(subject);
    const parent = node.parent!;
    if (parent.type === "CallExpression" && soleArgumentOf(parent) === node)
      return this.#list(parent, subject);
    if (parent.type === "BinaryExpression" && parent.operator === "in" && parent.right === node)
      return parent.left.type === "PrivateIdentifier"
        ? undefined
        : { kind: "in", node: parent, operand: parent.left };
    if (parent.type === "MemberExpression" && parent.object === node && parent.computed)
      return this.#index(parent);
    const includes = includesOn(node);
    return includes && { kind: "includes", ...includes };
  }

  #compact(node: Node): string {
    return this.sourceCode.getText(node).replace(/\s/g, "");
  }

  #isGlobal(name: string): boolean {
    return !variableAt(this.scope, name)?.defs.length;
  }

  #list(call: TSESTree.CallExpression, subject: Node): Use | undefined {
    const method = call.callee.type === "MemberExpression" && this.#compact(call.callee);
    if ((method !== "Object.values" && method !== "Object.keys") || !this.#isGlobal("Object"))
      return undefined;
    const of = method === "Object.values" ? "values" : "names";
    const plain: List = {
      of,
      hasSameType: of === "values" && !call.typeArguments && call.arguments[0] === subject,
    };
    const filtered = this.#filtered(withCasts(call), plain);
    const list = filtered ?? plain;
    const node = filtered ? methodCallOn(withCasts(call))! : call;
    const includes = includesOn(withCasts(node));
    if (includes) return { kind: "list includes", list, ...includes };

    const parent = node.parent;
    const name = this.#compact(subject);
    const element = list.of === "values" ? name : `keyoftypeof${name}`;
    const type = isCast(parent) ? this.#compact(parent.typeAnnotation) : "";
    const isOwnType = [`${element}[]`, `(${element})[]`, `Array<${element}>`].includes(type);
    return {
      kind: "list",
      node: isOwnType ? parent : node,
      list: { ...list, hasSameType: isOwnType || list.hasSameType },
    };
  }

  #filtered(node: Node, list: List): List | undefined {
    const callback = propertyOf(node) === "filter" ? soleArgumentOf(methodCallOn(node)) : undefined;
    if (callback?.type !== "ArrowFunctionExpression" || callback.async) return undefined;
    const [parameter] = callback.params;
    if (parameter?.type !== "Identifier" || callback.params.length > 1) return undefined;
    if (!this.#isGlobal("Number") || !this.#isGlobal("isNaN")) return undefined;
    const tokens = this.sourceCode.getTokens(callback.body);
    const body = tokens.map(({ value }) => (value === parameter.name ? "@" : value)).join("");
    const [, , filter, of] = FILTERS.find(([from, pattern]) => from === list.of && pattern.test(body)) ?? [];
    return of && { of, filter, hasSameType: filter === "number" };
  }

  #index(node: TSESTree.MemberExpression): Use | undefined {
    const { property, parent } = node;
    const key = withoutCasts(property);
    const isSpeltOut =
      key.type === "Literal"
        ? typeof key.value === "string"
        : key.type === "TemplateLiteral" && !key.expressions.length;
    const isCalled = parent.type === "CallExpression" && parent.callee === node;
    if (isSpeltOut || isCalled || isWritten(node)) return undefined;
    const isByName = isCast(property) && this.#compact(property.typeAnnotation).startsWith("keyof");
    return { kind: "index", node, operand: isByName ? key : property, key, isByName };
  }

  #cast(reference: Node): Use | undefined {
    const isQuery = reference.type === "TSTypeQuery";
    const type = isQuery ? reference.parent : reference;
    if (isQuery && !(type.type === "TSIndexedAccessType" && valuesQueriedBy(this.#compact(type))))
      return undefined;
    const union = type.parent!.type === "TSUnionType" ? type.parent : undefined;
    const isOptional = !!union?.types.every(
      (part) => part === type || /^TS(Undefined|Null)Keyword$/.test(part.type),
    );
    const node = (isOptional ? union! : type).parent!;
    if (!isCast(node) || isWritten(node)) return undefined;
    // In `some.includes(x as Status)` the cast only lets `x` be tested, and parsing it would throw.
    const outer = withCasts(node).parent!;
    const method =
      outer.type === "CallExpression" && outer.callee.type === "MemberExpression" && outer.callee.object;
    if (method && /^(includes|has|indexOf)$/.test(propertyOf(method) ?? "")) return undefined;
    const operand = withoutCasts(node);
    if (operand.type === "Literal" || this.#compact(operand) === "undefined") return undefined;
    return { kind: "cast", node, operand, isQuery, isOptional, isForced: operand !== node.expression };
  }
}
