// Finds code that reads the helpers while the file loads, before they are defined. TypeScript reports no such error for
// a `declare const`.

import type * as t from "@babel/types";
import { usedBeforeDefined } from "../../core/diagnostics/catalogue/helpers-line.ts";
import { Diagnostic } from "../../core/diagnostics/report.ts";
import type { EnumModel } from "../../core/model/model.ts";
import { isFunction, nameOf } from "../nodes.ts";
import { rangeOf } from "../parse.ts";
import type { ParsedFile } from "../parse.ts";
import { walk } from "../walk.ts";

/** TypeScript's nodes that contain code. Its other nodes are types, which are erased. */
const TYPESCRIPT_CODE = /^TS(\w+Expression|TypeAssertion|Enum\w+|Module\w+)$/;

/** The fields in which an identifier is not a variable, unless it is computed. */
const NOT_A_VARIABLE = ["key", "property", "label"];

function isInstanceField(node: t.Node): node is t.ClassProperty {
  return /^Class\w*Property$/.test(node.type) && !(node as t.ClassProperty).static;
}

function isErased(node: t.Node): boolean {
  if (node.type.startsWith("TS") && !TYPESCRIPT_CODE.test(node.type)) return true;
  // `export { X }` does not read `X`.
  return node.type.endsWith("Specifier") || ("declare" in node && !!node.declare);
}

/** Svelte runs `$:` statements after the rest of the script, and evaluates these runes later. */
function isDeferredBySvelte(node: t.Node): boolean {
  if (node.type === "LabeledStatement") return node.label.name === "$";
  return node.type === "CallExpression" && ["$derived", "$inspect"].includes(nameOf(node.callee)!);
}

function isVariable(node: t.Identifier, parent: t.Node): boolean {
  const fields = parent as unknown as Record<string, unknown>;
  return !!fields.computed || !NOT_A_VARIABLE.some((field) => fields[field] === node);
}

function namesBoundBy(pattern: t.Node | null | undefined): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap(namesBoundBy);
    case "ArrayPattern":
      return pattern.elements.flatMap(namesBoundBy);
    case "ObjectProperty":
      return namesBoundBy(pattern.value);
    case "AssignmentPattern":
      return namesBoundBy(pattern.left);
    case "RestElement":
      return namesBoundBy(pattern.argument);
    default:
      return [];
  }
}

/** The function in `(() => {})()` or `(function () {}).call(this)`. Calling a generator does not run its body. */
function invokedFunction(node: t.Node): t.Function | undefined {
  if (!/^((Optional)?Call|New)Expression$/.test(node.type)) return undefined;
  let callee: t.Node = (node as t.CallExpression).callee;
  if (callee.type === "MemberExpression" && ["call", "apply"].includes(nameOf(callee.property)!))
    callee = callee.object;
  while (callee.type.startsWith("TS") && "expression" in callee) callee = callee.expression as t.Node;
  return isFunction(callee) && !callee.generator ? callee : undefined;
}

/** The offset at which an async function first waits, and lets the file finish loading. */
function firstAwaitIn(body: t.Node): number {
  let first = Infinity;
  walk(body, (node) => {
    if (node.type === "AwaitExpression") first = Math.min(first, node.end!);
    if (node.type === "ForOfStatement" && node.await) first = Math.min(first, node.right.end!);
    return !isFunction(node);
  });
  return first;
}

/** What runs when a function or an instance field is defined: its decorators and its computed key. */
function evaluatedParts(node: t.Function | t.ClassProperty): t.Node[] {
  const decorated = [node, ...("params" in node ? node.params : [])];
  const decorators = decorated.flatMap((part) => ("decorators" in part && part.decorators) || []);
  return "key" in node && "computed" in node && node.computed ? [node.key, ...decorators] : decorators;
}

/** The top-level variables that a statement reads as it runs. A name that it declares anywhere is left out. */
function variablesReadBy(statement: t.Statement, isSvelte: boolean): t.Identifier[] {
  const read: t.Identifier[] = [];
  const declared = new Set<string>();
  const declare = (pattern: t.Node | null | undefined): void =>
    namesBoundBy(pattern).forEach((name) => declared.add(name));
  const search = (root: t.Node, end: number): void =>
    walk(root, (node, parent) => {
      if (isErased(node) || (isSvelte && isDeferredBySvelte(node))) return false;
      if ("id" in node) declare(node.id);
      if (node.type === "CatchClause") declare(node.param);
      if (node.type === "Identifier" && node.start! < end && (!parent || isVariable(node, parent)))
        read.push(node);
      const invoked = invokedFunction(node);
      if (invoked) {
        invoked.params.forEach(declare);
        if (node.end! <= end) search(invoked.body, firstAwaitIn(invoked.body));
      }
      if (!isFunction(node) && !isInstanceField(node)) return true;
      for (const part of evaluatedParts(node)) search(part, end);
      return false;
    });
  search(statement, Infinity);
  return read.filter(({ name }) => !declared.has(name));
}

/** A plugin defines the helpers right after the declaration. Without one, a standalone line defines them where it is. */
function definedAt({ end, declaredAt, hasStandaloneLine, options }: EnumModel): number {
  return options.standalone && hasStandaloneLine ? Math.max(end, declaredAt) : end;
}

export function findEarlyUses({ program, plan, source }: ParsedFile): Diagnostic[] {
  const isSvelte = /\.svelte\.\w+$/.test(source.fileName);
  // Astro moves a component's exports above the rest of its frontmatter.
  const isAstro = /\.astro\.\w+$/.test(source.fileName);
  const models = new Map(plan.models.map((model) => [model.helpersName, model]));
  const last = plan.models.reduce((offset, model) => Math.max(offset, definedAt(model)), 0);
  return program.body
    .filter(({ start }) => start! < last)
    .flatMap((statement) =>
      variablesReadBy(statement, isSvelte).flatMap((use) => {
        const model = models.get(use.name);
        if (!model || use.start! >= definedAt(model)) return [];
        if (isAstro && model.isExported && statement.type !== "ExportNamedDeclaration") return [];
        const below = definedAt(model) > model.end ? model.helpersName : model.name;
        return new Diagnostic(usedBeforeDefined(model.helpersName, below), rangeOf(use));
      }),
    );
}
