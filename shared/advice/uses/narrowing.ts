// `H.is(x)` narrows the type of `x`, and `includes` does not. This finds out whether any code could tell.

import type * as t from "@babel/types";
import type { Edit } from "../../host/helpers-line/edits.ts";
import { namesIn, walk } from "../../host/walk.ts";
import type { Code } from "../code/code.ts";
import {
  chainOf,
  constantHolding,
  contains,
  functionAround,
  isFunction,
  isMember,
  parentOf,
  rootOf,
  unwrapped,
} from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import { patternOf } from "../code/scopes.ts";

/** The name, or `this`, whose type a test of the operand can narrow. */
function narrowedBy(operand: Node): Node | undefined {
  if (operand.type === "SequenceExpression") return narrowedBy(operand.expressions.at(-1)!);
  if (operand.type === "AssignmentExpression") return narrowedBy(operand.left);
  const root = rootOf(unwrapped(operand));
  if (root !== operand) return narrowedBy(root);
  return root.type === "Identifier" || root.type === "ThisExpression" ? root : undefined;
}

/** With a discriminant the checker also narrows the object that it was taken from, and its fellows in a pattern. */
function relatedNames(code: Code, root: Node): Set<string> {
  const names = new Set([code.textOf(root)]);
  const id = code.bindingAt(code.textOf(root), root)?.node;
  if (!id) return names;
  const pattern = patternOf(id);
  const holder = parentOf(pattern);
  const init = holder.type === "VariableDeclarator" && holder.init ? unwrapped(holder.init) : undefined;
  const isDestructured =
    /^(Object|Array)Pattern$/.test(parentOf(id).type) || parentOf(id).type === "ObjectProperty";
  const type = "typeAnnotation" in pattern && pattern.typeAnnotation;
  const isOneShape =
    !!type && type.type === "TSTypeAnnotation" && type.typeAnnotation.type === "TSTypeLiteral";
  if (isDestructured && !isOneShape) for (const name of namesIn([pattern])) names.add(name);
  if (init && (isDestructured || isMember(init)) && narrowedBy(init))
    names.add(code.textOf(narrowedBy(init)!));
  return names;
}

/** Whether the code mentions what the guard narrows, at a place that can run after it. */
export function isUsedAgain(code: Code, guard: Node, operand: Node): boolean {
  const root = narrowedBy(operand);
  if (!root) return false;
  const chain = chainOf(guard);
  const container = functionAround(guard);
  const inside = container ? chain.slice(0, chain.indexOf(container)) : chain;
  const loop = inside.filter(({ type }) => /^(For\w*|While|DoWhile)Statement$/.test(type)).at(-1);
  return [...relatedNames(code, root)].some((name) => {
    const binding = code.bindingAt(name, guard);
    // A loop's own variable is new in each round.
    const repeats = loop && !(binding && contains(loop, binding.node));
    if (!container && code.isInMarkup(name)) return true;
    return code.mentionsOf(name).some((mention) => {
      if (contains(guard, mention) || (container && !contains(container, mention))) return false;
      const isLater = mention.start! >= guard.end! || (repeats && contains(loop, mention));
      return isLater && code.bindingAt(name, mention)?.scope === binding?.scope;
    });
  });
}

/** The tests that `!`, `&&`, `||` and constants join into one. */
function testsOf(code: Code, node: Node, depth = 0): Node[] {
  if (node.type === "LogicalExpression")
    return [node.left, node.right].flatMap((part) => testsOf(code, part, depth));
  if (node.type === "UnaryExpression" && node.operator === "!") return testsOf(code, node.argument, depth);
  if (node.type === "TSSatisfiesExpression" || node.type === "TSNonNullExpression")
    return testsOf(code, node.expression, depth);
  const holder = node.type === "Identifier" && depth < 5 && code.bindingAt(node.name, node)?.node;
  const declarator = holder ? parentOf(holder) : undefined;
  const init = declarator?.type === "VariableDeclarator" && declarator.init;
  return init && constantHolding(init) ? testsOf(code, init, depth + 1) : [node];
}

/** What a function gives, if it has one way to give something. */
function soleResultOf({ body }: t.Function): Node | undefined {
  if (body.type !== "BlockStatement") return body;
  let returns = 0;
  walk(body, (node) => {
    if (node.type === "ReturnStatement") returns++;
    return !isFunction(node);
  });
  const last = body.body.find((statement) => statement.type === "ReturnStatement");
  return (returns === 1 && last?.argument) || undefined;
}

/**
 * TypeScript takes a function that returns a test of its parameter for a guard, which then narrows in every caller.
 * Gives the edits that keep it a plain `boolean`, which are none where that cannot happen. Gives nothing if it can
 * happen and the result may be of another type.
 */
export function againstInference(code: Code, guard: Node, operand: Node): Edit[] | undefined {
  const root = narrowedBy(operand);
  const holder = functionAround(guard);
  if (!code.isTypeScript || !root || !holder || holder.returnType || holder.async || holder.generator)
    return [];
  const names = [...relatedNames(code, root)].filter((name) => namesIn(holder.params).has(name));
  const result = soleResultOf(holder);
  const tests = result ? testsOf(code, result) : [];
  const isAbout = (test: Node): boolean =>
    test === guard || test.type === "BooleanLiteral" || names.some((name) => namesIn([test]).has(name));
  if (names.length === 0 || !tests.some((test) => contains(test, guard)) || !tests.every(isAbout)) return [];
  const isComparison = (test: Node): boolean =>
    test.type === "BinaryExpression" && /^([!=]==?|[<>]=?|in|instanceof)$/.test(test.operator);
  // Anything else that holds the guard, such as an array, is no test at all.
  if (!tests.some((test) => test === guard || (isComparison(test) && contains(test, guard)))) return [];
  if (!tests.every((test) => test === guard || isComparison(test))) return undefined;

  const last = holder.params.at(-1)!;
  const closer = /(?:\s|,|\/\/.*|\/\*[^]*?\*\/)*(\))?/y;
  closer.lastIndex = last.end!;
  const [gap, parenthesis] = closer.exec(code.text)!;
  const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });
  return parenthesis
    ? [insert(last.end! + gap.length, ": boolean")]
    : [insert(last.start!, "("), insert(last.end!, "): boolean")];
}
