// Tests of whether a list has a value, and the code that runs only after such a test has passed.

import { isFunction } from "../../host/nodes.ts";
import {
  chainOf,
  contains,
  isNullish,
  isPath,
  isWritten,
  literalOf,
  methodCallOn,
  parentOf,
  rootOf,
  soleArgumentOf,
  withoutCasts,
  wrapped,
} from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import { wordPattern } from "../code/parsed-module.ts";
import type { ParsedModule } from "../code/parsed-module.ts";
import { resultOf } from "./lists.ts";

export interface Guard {
  node: Node;
  /** What is tested, without its casts: a helper takes any type, and could not narrow a variable through a cast. */
  operand: Node;
  /** It is true if the list lacks the value. */
  isNegated: boolean;
}

const FOUND = /^(?:!==?-1|>-1|>=0)$/;
const NOT_FOUND = /^(?:===?-1|<0)$/;

function byIndex(code: ParsedModule, list: Node): Guard | undefined {
  const call = methodCallOn(list, "indexOf");
  const argument = soleArgumentOf(call);
  const node = call && parentOf(call);
  if (!argument || node?.type !== "BinaryExpression" || node.left !== call) return undefined;
  const test = node.operator + code.compact(node.right);
  const isNegated = NOT_FOUND.test(test);
  return isNegated || FOUND.test(test) ? { node, operand: withoutCasts(argument), isNegated } : undefined;
}

function byCallback(code: ParsedModule, list: Node): Guard | undefined {
  const node = methodCallOn(list, "some");
  const callback = soleArgumentOf(node);
  const { parameter, result } = (callback?.type === "ArrowFunctionExpression" && resultOf(callback)) || {};
  if (result?.type !== "BinaryExpression" || result.operator !== "===") return undefined;
  const sides = [result.left, result.right].map(withoutCasts);
  const [operand, ...others] = sides.filter((side) => !wordPattern(parameter!).test(code.textOf(side)));
  const isPlain =
    operand &&
    others.length === 0 &&
    isPath(operand) &&
    sides.some((side) => code.textOf(side) === parameter);
  return isPlain ? { node: node!, operand, isNegated: false } : undefined;
}

/** `list.includes(x)`, `list.indexOf(x) !== -1` or `list.some((item) => item === x)`. */
export function guardOn(code: ParsedModule, listNode: Node): Guard | undefined {
  const list = wrapped(listNode);
  const node = methodCallOn(list, "includes");
  const argument = soleArgumentOf(node);
  if (argument) return { node: node!, operand: withoutCasts(argument), isNegated: false };
  return byIndex(code, list) ?? byCallback(code, list);
}

/** A test, and what it is known to have given. */
export interface Outcome {
  test: Node;
  isTrue: boolean;
}

function leaves(statement: Node | undefined): boolean {
  if (statement?.type === "BlockStatement") return leaves(statement.body.at(-1));
  return !!statement && /^(Return|Throw|Continue|Break)Statement$/.test(statement.type);
}

function split({ test, isTrue }: Outcome): Outcome[] {
  if (test.type === "UnaryExpression" && test.operator === "!")
    return split({ test: test.argument, isTrue: !isTrue });
  if (test.type === "LogicalExpression" && test.operator === (isTrue ? "&&" : "||"))
    return [test.left, test.right].flatMap((part) => split({ test: part, isTrue }));
  return [{ test, isTrue }];
}

function outcomesIn(parent: Node, child: Node): Outcome[] {
  if (parent.type === "IfStatement" || parent.type === "ConditionalExpression")
    return child === parent.test ? [] : [{ test: parent.test, isTrue: child === parent.consequent }];
  if (parent.type === "WhileStatement")
    return child === parent.body ? [{ test: parent.test, isTrue: true }] : [];
  if (parent.type === "LogicalExpression")
    return child === parent.right && parent.operator !== "??"
      ? [{ test: parent.left, isTrue: parent.operator === "&&" }]
      : [];
  // A function declaration can be called before the statements above it have run.
  if (child.type === "FunctionDeclaration") return [];
  const isBlock = parent.type === "BlockStatement" || parent.type === "Program";
  const statements = isBlock ? parent.body : parent.type === "SwitchCase" ? parent.consequent : [];
  return statements.flatMap((statement) =>
    statement.end! <= child.start! && statement.type === "IfStatement" && leaves(statement.consequent)
      ? { test: statement.test, isTrue: false }
      : [],
  );
}

/** What is known wherever the node runs. */
export function outcomesAt(node: Node): Outcome[] {
  const chain = chainOf(node);
  return chain.slice(1).flatMap((parent, i) => outcomesIn(parent, chain[i]).flatMap(split));
}

/** Whether the type checker carries what `test` found out about a name, or `a.b.c`, to `operand`. */
export function staysNarrowed(code: ParsedModule, test: Node, operand: Node): boolean {
  const root = rootOf(operand);
  if (!isPath(operand)) return false;
  const name = code.textOf(root);
  const scope = code.bindingAt(name, operand)?.scope;
  if (code.bindingAt(name, test)?.scope !== scope) return false;
  const closures = chainOf(operand).filter(
    (node) => (isFunction(node) || node.type === "ClassBody") && !contains(node, test),
  );
  const declaration = scope && parentOf(parentOf(code.bindingAt(name, operand)!.node));
  const isConstant =
    root === operand && declaration?.type === "VariableDeclaration" && declaration.kind === "const";
  if (!closures.every(({ type }) => isConstant && type.endsWith("FunctionExpression"))) return false;
  const path = code.compact(operand);
  return code.usesAt(name, operand).every((mention) => {
    const written = chainOf(mention).find((node) => node.type !== "Program" && isWritten(node));
    return !written || !`${path}.`.startsWith(`${code.compact(written)}.`);
  });
}

const isEmpty = (node: Node): boolean => isNullish(node) || literalOf(node) === "";

/** Whether the outcome shows that a value is missing, as in `!x` or `x === undefined`. */
function showsAbsence({ test, isTrue }: Outcome, isValue: (node: Node) => boolean): boolean {
  if (test.type !== "BinaryExpression") return !isTrue && isValue(test);
  const sides = [test.left, test.right];
  return isTrue === test.operator.startsWith("=") && sides.some(isValue) && sides.some(isEmpty);
}

/** Whether the outcome shows that a value has passed a test, or else is missing. */
function showsCheck(
  code: ParsedModule,
  { test, isTrue }: Outcome,
  isValue: (node: Node) => boolean,
): boolean {
  const anyShowsCheck = (outcomes: Outcome[]): boolean =>
    outcomes.some((outcome) => showsCheck(code, outcome, isValue));
  if (test.type === "LogicalExpression") {
    // Only one of the two sides is known to have this outcome, so each has to do.
    const sides = [test.left, test.right].map((side) => split({ test: side, isTrue }));
    const isMissing = (side: Outcome[]): boolean => side.some((outcome) => showsAbsence(outcome, isValue));
    return sides.some(anyShowsCheck) && sides.every((side) => anyShowsCheck(side) || isMissing(side));
  }
  if (test.type === "CallExpression") {
    const callback = resultOf(test.arguments[0]);
    return (
      isTrue &&
      (callback ? anyShowsCheck(split({ test: callback.result, isTrue })) : test.arguments.some(isValue))
    );
  }
  if (test.type !== "BinaryExpression") return false;
  const sides = [test.left, test.right];
  // `x === undefined` says nothing of the value.
  if (sides.some(isEmpty)) return false;
  if (sides.some(isValue)) return isTrue ? /^(in|===?)$/.test(test.operator) : /^!==?$/.test(test.operator);
  // As in `list.indexOf(x) >= 0`.
  const isFound = isTrue !== NOT_FOUND.test(test.operator + code.compact(test.right));
  return test.left.type === "CallExpression" && anyShowsCheck([{ test: test.left, isTrue: isFound }]);
}

/** Whether the operand has passed some test, as in `isTab(x) ? (x as Tab) : null`. */
export function seemsChecked(code: ParsedModule, cast: Node, operand: Node): boolean {
  const text = code.compact(operand);
  const isOperand = (node: Node): boolean => code.compact(withoutCasts(node)) === text;
  return outcomesAt(cast).some((outcome) => showsCheck(code, outcome, isOperand));
}
