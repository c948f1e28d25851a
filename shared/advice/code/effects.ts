// What a file does to an object, and what it does when it loads.

import type { Statement } from "@babel/types";
import { walk } from "../../host/walk.ts";
import type { Code } from "./code.ts";
import {
  declarationIn,
  isFunction,
  isMember,
  isWritten,
  methodCallOn,
  parentOf,
  propertyOf,
  wrapped,
} from "./nodes.ts";
import type { Node } from "./nodes.ts";

export const CHANGING_METHODS = [
  "copyWithin",
  "fill",
  "pop",
  "push",
  "reverse",
  "shift",
  "sort",
  "splice",
  "unshift",
];

/** Functions of `Object`, `Reflect` and lodash that change their first argument. */
const CHANGER =
  /(?:^|\.)(?:assign\w*|defaults\w*|defineProperty|defineProperties|deleteProperty|extend|merge|set|setPrototypeOf|unset)$/;

/** Whether the code changes the object that `name` stands for, right there or through a variable. */
export function changes(code: Code, name: Node, seen = new Set<Node>()): boolean {
  const node = wrapped(name);
  const parent = parentOf(node);
  if (isMember(parent) && parent.object === node)
    return isWritten(parent) || (!!methodCallOn(node) && CHANGING_METHODS.includes(propertyOf(node)!));
  if (parent.type === "CallExpression") {
    const [first, second] = parent.arguments;
    return first === node && !!second && CHANGER.test(code.compact(parent.callee));
  }
  if (parent.type !== "VariableDeclarator" || parent.id.type !== "Identifier" || seen.has(parent))
    return false;
  seen.add(parent);
  return code.usesOf(parent.id).some((alias) => changes(code, alias, seen));
}

const RUNNING =
  /^(\w*CallExpression|NewExpression|TaggedTemplateExpression|AwaitExpression|AssignmentExpression|UpdateExpression|Decorator|StaticBlock|JSX\w+)$/;
const HARMLESS_CALLEES = [
  "Object.freeze",
  "Object.keys",
  "Object.values",
  "Symbol",
  "Map",
  "Set",
  "helpersFor",
  "choices",
];

/** Whether a top-level statement may call something or change something. Loading other files does not count. */
export function runsCode(code: Code, statement: Statement): boolean {
  const node = declarationIn(statement);
  if (!/Declaration$|^(TSDeclareFunction|EmptyStatement)$/.test(node.type)) return true;
  let runs = false;
  walk(node, (inner) => {
    const isHarmless = "callee" in inner && HARMLESS_CALLEES.includes(code.compact(inner.callee));
    runs ||= RUNNING.test(inner.type) && !isHarmless;
    return (
      !runs && !isFunction(inner) && !(inner.type === "ClassProperty" && !inner.static && !inner.decorators)
    );
  });
  return runs;
}
