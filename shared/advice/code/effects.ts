// What a file does to an object, and what it does when it loads.

import type { Statement, VariableDeclarator } from "@babel/types";
import { declarationOf, isFunction } from "../../host/nodes.ts";
import { walk } from "../../host/walk.ts";
import { isMember, isWritten, methodCallOn, parentOf, propertyOf, wrapped } from "./nodes.ts";
import type { Node } from "./nodes.ts";
import type { ParsedModule } from "./parsed-module.ts";

const CHANGING_METHODS = [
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
  /(?:^|\.)(?:assign\w*|defaults\w*|defineProperty|defineProperties|deleteProperty|extend|merge|set|setPrototypeOf|unset|(?:push|splice|unshift)\.(?:call|apply))$/;

/** The variable, or the parameter of one of the file's functions, that the value is given to. */
function receiverOf(code: ParsedModule, node: Node): Node | undefined {
  const parent = parentOf(node);
  if (parent.type === "VariableDeclarator") return parent.id;
  if (parent.type === "AssignmentExpression" || parent.type === "AssignmentPattern") return parent.left;
  if (parent.type !== "CallExpression") return undefined;
  const id = parent.callee.type === "Identifier" && code.bindingAt(parent.callee.name, parent)?.node;
  const holder = id ? parentOf(id) : parent.callee;
  const callee = holder.type === "VariableDeclarator" ? holder.init : holder;
  const parameter =
    callee && isFunction(callee) ? callee.params[parent.arguments.indexOf(node as never)] : undefined;
  return parameter?.type === "AssignmentPattern" ? parameter.left : parameter;
}

/** Whether the code changes the object that `name` stands for, right there or through a variable or a function. */
export function changes(code: ParsedModule, name: Node, seen = new Set<Node>()): boolean {
  const node = wrapped(name);
  const parent = parentOf(node);
  if (isMember(parent) && parent.object === node)
    return isWritten(parent) || (!!methodCallOn(node) && CHANGING_METHODS.includes(propertyOf(node)!));
  const isFirstOfSeveral =
    parent.type === "CallExpression" && parent.arguments[0] === node && parent.arguments[1];
  if (isFirstOfSeveral && CHANGER.test(code.compact(parent.callee))) return true;
  const receiver = receiverOf(code, node);
  if (receiver?.type !== "Identifier" || receiver === node || seen.has(receiver)) return false;
  seen.add(receiver);
  return code.usesOf(receiver).some((alias) => changes(code, alias, seen));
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

/** Whether a top-level statement or variable may call something or change something. Loading other files does not count. */
export function runsCode(code: ParsedModule, statement: Statement | VariableDeclarator): boolean {
  const node = statement.type === "VariableDeclarator" ? statement : declarationOf(statement);
  if (!/Declaration$|^(VariableDeclarator|TSDeclareFunction|EmptyStatement)$/.test(node.type)) return true;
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
