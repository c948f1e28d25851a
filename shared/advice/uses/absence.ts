// What code would do if a value were `undefined`, as it is for bad input after `tryParse`.

import { isFunction } from "../../host/nodes.ts";
import { functionAround, isNullish, isWritten, parentOf, wrapped } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import type { ParsedModule } from "../code/parsed-module.ts";
import { outcomesAt } from "./guards.ts";
import type { Outcome } from "./guards.ts";

const OPTIONAL_TYPE = /\b(undefined|unknown)\b/;
const THROWING = /\bthrow\b|^(throw|fail|raise|assert|panic|unreachable|notFound|abort)\w*\(/;

/** Whether it is the `a` of `a ?? b` or `a || b`. */
export function hasFallback(node: Node): boolean {
  const parent = parentOf(node);
  return parent.type === "LogicalExpression" && parent.left === node && parent.operator !== "&&";
}

function provesPresent(code: ParsedModule, { test, isTrue }: Outcome, name: string): boolean {
  const [, tested, operator] = /^(.*?)(?:([!=])(?:==?undefined|=null))?$/.exec(code.compact(test))!;
  return tested === name && isTrue === (operator !== "=");
}

/** The places that read a variable and have not tested it first. */
function untestedUses(code: ParsedModule, id: Node & { name: string }): Node[] {
  const isTested = (use: Node): boolean => outcomesAt(use).some((one) => provesPresent(code, one, id.name));
  return code.usesOf(id).filter((use) => !isWritten(use) && !isTested(use));
}

/** The name under which the rest of the file knows a function. */
function nameOf(holder: Node): (Node & { name: string }) | undefined {
  const named = holder.type === "FunctionDeclaration" ? holder : parentOf(holder);
  return "id" in named && named.id?.type === "Identifier" ? named.id : undefined;
}

/** The calls of a function, or `undefined` if the file does more with it. */
function callsOf(code: ParsedModule, holder: Node): Node[] | undefined {
  const id = nameOf(holder);
  if (!id) return parentOf(holder).type === "ExportDefaultDeclaration" ? [] : undefined;
  const uses = code.usesOf(id).filter((use) => !parentOf(use).type.startsWith("Export"));
  const isCalled = (use: Node): boolean => (parentOf(use) as { callee?: Node }).callee === use;
  return uses.every(isCalled) && !code.isInMarkup(id.name) ? uses.map(parentOf) : undefined;
}

/** Where the file uses the value next, if that is known. Other files learn from its type that it can be missing. */
function nextPlaces(code: ParsedModule, node: Node): Node[] | undefined {
  const parent = parentOf(node);
  switch (parent.type) {
    case "ConditionalExpression":
    case "LogicalExpression":
    case "AwaitExpression":
      return [parent];
    case "VariableDeclarator":
      return parent.id.type === "Identifier" && !code.isInMarkup(parent.id.name)
        ? untestedUses(code, parent.id)
        : undefined;
    case "ReturnStatement":
    case "ArrowFunctionExpression": {
      const holder = functionAround(node);
      return holder && callsOf(code, holder);
    }
    default:
      return undefined;
  }
}

/** Whether the value decides between ways of which one throws. */
function leadsToThrow(code: ParsedModule, node: Node): boolean {
  const parent = parentOf(node);
  if (hasFallback(node)) return THROWING.test(code.textOf((parent as { right: Node }).right));
  if (parent.type === "IfStatement") return /\bthrow\b/.test(code.textOf(parent));
  // A comparison with a member gives the same for bad input as for none.
  const isTest =
    parent.type === "BinaryExpression"
      ? isNullish(parent.left) || isNullish(parent.right) || node.type === "UnaryExpression"
      : parent.type === "UnaryExpression" || parent.type === "LogicalExpression";
  return isTest && leadsToThrow(code, parent);
}

/** Whether the file shows that `undefined` would throw, though the value's type may allow it. */
export function needsValue(code: ParsedModule, node: Node, seen = new Set<Node>()): boolean {
  const value = wrapped(node);
  const parent = parentOf(value);
  if (seen.has(value)) return false;
  seen.add(value);
  if ((parent.type === "MemberExpression" && parent.object === value) || leadsToThrow(code, value))
    return true;
  if (hasFallback(value) && !isNullish((parent as { right: Node }).right)) return false;
  if (parent.type === "ConditionalExpression" && parent.test === value) return false;
  if (parent.type === "VariableDeclarator" && parent.id.type !== "Identifier") return true;
  return nextPlaces(code, value)?.some((next) => needsValue(code, next, seen)) ?? false;
}

/** The type that the variable or the function which takes the value is declared with. */
function receivingType(node: Node): Node | null | undefined {
  const parent = parentOf(node);
  if (parent.type === "VariableDeclarator")
    return "typeAnnotation" in parent.id ? parent.id.typeAnnotation : null;
  return parent.type === "ReturnStatement" || isFunction(parent) ? functionAround(node)?.returnType : null;
}

function isTaken(code: ParsedModule, node: Node, seen: Set<Node>): boolean {
  const parent = parentOf(node);
  if (hasFallback(node) || seen.has(node)) return true;
  seen.add(node);
  if (parent.type === "BinaryExpression") return /^[!=]==?$/.test(parent.operator);
  if (parent.type === "OptionalMemberExpression") return parent.object === node && parent.optional;
  if (parent.type === "TemplateLiteral") return parentOf(parent).type !== "TaggedTemplateExpression";
  if (parent.type === "UnaryExpression" || ("test" in parent && parent.test === node)) return true;
  const type = receivingType(node);
  if (type) return OPTIONAL_TYPE.test(code.textOf(type));
  return nextPlaces(code, node)?.every((next) => isTaken(code, next, seen)) ?? false;
}

/** Whether the file shows that `undefined` in the value's place would not throw. */
export function takesUndefined(code: ParsedModule, node: Node): boolean {
  return isTaken(code, node, new Set()) && !needsValue(code, node);
}
