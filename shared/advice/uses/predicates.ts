// TypeScript takes a function that returns a test of its parameter for a guard, which then narrows in every caller.
// That holds for a parameter of any type, `any` included.

import type * as t from "@babel/types";
import type { Edit } from "../../host/editing/edits.ts";
import { isFunction } from "../../host/nodes.ts";
import { namesIn, walk } from "../../host/walk.ts";
import { constantHolding, contains, functionAround, parentOf } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import type { ParsedModule } from "../code/parsed-module.ts";
import { pathsNarrowedBy } from "./narrowing.ts";

const COMPARISON = /^([!=]==?|[<>]=?|in|instanceof)$/;
const ASKING_METHOD = /\.(includes|has|some|every|startsWith|endsWith|test|isArray)$|Helpers\.is(Name)?$/;
/** These make nothing of a callback that is a guard. */
const INDIFFERENT_METHOD = /\.(some|findIndex|findLastIndex|map|forEach)$/;

/** What the checker looks at in place of the node. It follows five constants at most. */
function inside(code: ParsedModule, node: Node, depth: number): Node | undefined {
  if (node.type === "TSSatisfiesExpression" || node.type === "TSNonNullExpression") return node.expression;
  if (node.type === "SequenceExpression") return node.expressions.at(-1);
  if (node.type === "AssignmentExpression") return node.right;
  const id = node.type === "Identifier" && depth < 8 && code.bindingAt(node.name, node)?.node;
  const declarator = id ? parentOf(id) : undefined;
  const init = declarator?.type === "VariableDeclarator" && declarator.init;
  return init && constantHolding(init) ? init : undefined;
}

interface Test {
  node: Node;
  /** `!` makes a boolean of it. */
  isNegated: boolean;
}

/** The tests that `!`, `&&`, `||` and constants join into one. */
function testsOf(code: ParsedModule, node: Node, isNegated = false, depth = 0): Test[] {
  if (node.type === "LogicalExpression")
    return [node.left, node.right].flatMap((part) => testsOf(code, part, isNegated, depth));
  if (node.type === "UnaryExpression" && node.operator === "!")
    return testsOf(code, node.argument, true, depth);
  const inner = inside(code, node, depth);
  return inner ? testsOf(code, inner, isNegated, depth + 1) : [{ node, isNegated }];
}

function isComparison(node: Node): boolean {
  return node.type === "BinaryExpression" && COMPARISON.test(node.operator);
}

function isBoolean(code: ParsedModule, { node, isNegated }: Test): boolean {
  const isQuestion = node.type === "CallExpression" && ASKING_METHOD.test(code.compact(node.callee));
  return isNegated || isQuestion || isComparison(node) || node.type === "BooleanLiteral";
}

/** Whether it is the `x` of `x && test`, with a type that gives the result other values than `false` too. */
function spoilsBoolean(code: ParsedModule, { node, isNegated }: Test): boolean {
  const isFirst = parentOf(node).type === "LogicalExpression" && !isNegated;
  return (
    isFirst && /^(\?|((\w+\|)*(string|number|any|unknown|undefined|null)(\|\w+)*)$)/.test(code.typeOf(node))
  );
}

function returnsOf(body: t.BlockStatement): t.ReturnStatement[] {
  const returns: t.ReturnStatement[] = [];
  walk(body, (node) => {
    if (node.type === "ReturnStatement") returns.push(node);
    return !isFunction(node);
  });
  return returns;
}

/** Whether the function goes where its own type is lost or does not count. */
function isIndifferent(code: ParsedModule, callback: Node): boolean {
  const parent = parentOf(callback);
  if (parent.type === "VariableDeclarator") return code.typeOf(parent.id) !== "";
  return parent.type === "CallExpression" && INDIFFERENT_METHOD.test(code.compact(parent.callee));
}

function returnType(code: ParsedModule, { params }: t.Function): Edit[] {
  const last = params.at(-1)!;
  const closer = /(?:\s|,|\/\/.*|\/\*[^]*?\*\/)*(\))?/y;
  closer.lastIndex = last.end!;
  const [gap, parenthesis] = closer.exec(code.text)!;
  const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });
  return parenthesis
    ? [insert(last.end! + gap.length, ": boolean")]
    : [insert(last.start!, "("), insert(last.end!, "): boolean")];
}

/**
 * Returns the edits that keep the function around a guard a plain `boolean`, which are none where it stays one anyway.
 * Returns `undefined` if it may become a guard and `: boolean` may be wrong.
 */
export function againstInference(code: ParsedModule, guard: Node, operand: Node): Edit[] | undefined {
  const holder = functionAround(guard);
  if (!holder || holder.returnType || holder.async || holder.generator || isIndifferent(code, holder))
    return [];
  const isChecked = code.isTypeScript || code.comments.some(({ value }) => /^\s*@ts-check\b/.test(value));
  const parameters = namesIn(holder.params);
  const names = pathsNarrowedBy(code, operand).flatMap(([name]) => (parameters.has(name) ? name : []));
  if (!isChecked || names.length === 0) return [];

  const { body } = holder;
  const returns = body.type === "BlockStatement" ? returnsOf(body) : undefined;
  const result = returns ? returns.length === 1 && returns[0].argument : body;
  const tests = result ? testsOf(code, result) : [];
  // Anything else that holds the guard, such as an array, is no test at all.
  const isGuard = ({ node }: Test): boolean =>
    node === guard || (isComparison(node) && contains(node, guard));
  const isAbout = (test: Test): boolean =>
    isGuard(test) ||
    test.node.type === "BooleanLiteral" ||
    names.some((name) => namesIn([test.node]).has(name));
  if (!tests.some(isGuard) || !tests.every(isAbout) || tests.some((test) => spoilsBoolean(code, test)))
    return [];

  const last = body.type === "BlockStatement" ? body.body.at(-1)! : undefined;
  if (last?.type === "IfStatement" && !last.alternate) return [];
  const alwaysEnds = !last || last.type === "ThrowStatement" || parentOf(returns![0]) === body;
  // Svelte 4 takes no types in its markup.
  const takesTypes = code.isTypeScript && code.statements.some((statement) => contains(statement, guard));
  const isSure = alwaysEnds && tests.every((test) => isGuard(test) || isBoolean(code, test));
  return isSure && takesTypes ? returnType(code, holder) : undefined;
}
