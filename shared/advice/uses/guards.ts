// Tests of whether a list has a value, and the code that runs only after such a test has passed.

import { wordPattern } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import {
  chainOf,
  contains,
  isFunction,
  isNullish,
  isPath,
  isWritten,
  methodCallOn,
  parentOf,
  rootOf,
  soleArgumentOf,
  withoutCasts,
  wrapped,
} from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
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

function byIndex(code: Code, list: Node): Guard | undefined {
  const call = methodCallOn(list, "indexOf");
  const argument = soleArgumentOf(call);
  const node = call && parentOf(call);
  if (!argument || node?.type !== "BinaryExpression" || node.left !== call) return undefined;
  const test = node.operator + code.compact(node.right);
  const isNegated = NOT_FOUND.test(test);
  return isNegated || FOUND.test(test) ? { node, operand: withoutCasts(argument), isNegated } : undefined;
}

function byCallback(code: Code, list: Node): Guard | undefined {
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
export function guardOn(code: Code, listNode: Node): Guard | undefined {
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
export function staysNarrowed(code: Code, test: Node, operand: Node): boolean {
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

/** Whether some test that has passed was given the operand, as in `isTab(x) ? (x as Tab) : null`. */
export function seemsChecked(code: Code, cast: Node, operand: Node): boolean {
  const text = code.compact(operand);
  const isOperand = (node: Node): boolean => code.compact(withoutCasts(node)) === text;
  const checks = (test: Node): boolean => {
    if (test.type === "LogicalExpression") return checks(test.left) && checks(test.right);
    if (test.type === "CallExpression") {
      const callback = resultOf(test.arguments[0]);
      return callback ? checks(callback.result) : test.arguments.some(isOperand);
    }
    if (test.type !== "BinaryExpression") return false;
    // `x === undefined` says nothing of the value.
    if ([test.left, test.right].some(isNullish)) return false;
    if (/^(in|===?)$/.test(test.operator) && [test.left, test.right].some(isOperand)) return true;
    return test.left.type === "CallExpression" && checks(test.left);
  };
  return outcomesAt(cast).some(({ test, isTrue }) =>
    test.type === "BinaryExpression" && test.left.type === "CallExpression"
      ? isTrue !== NOT_FOUND.test(test.operator + code.compact(test.right)) && checks(test)
      : isTrue && checks(test),
  );
}
