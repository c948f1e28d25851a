// `H.is(x)` narrows the type of `x`, and `includes` does not. This finds out whether any code could tell.

import { namesIn } from "../../host/walk.ts";
import {
  chainOf,
  constantHolding,
  contains,
  functionAround,
  isMember,
  parentOf,
  propertyOf,
  unwrapped,
} from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import type { ParsedModule } from "../code/parsed-module.ts";
import { patternOf } from "../code/scopes.ts";

/** A name or `this`, and then properties. `undefined` stands for one that is computed. */
type Path = [string, ...(string | undefined)[]];

/** The path whose type a test of the expression can narrow. */
function pathOf(expression: Node): Path | undefined {
  const node = unwrapped(expression);
  if (node.type === "SequenceExpression") return pathOf(node.expressions.at(-1)!);
  if (node.type === "AssignmentExpression") return pathOf(node.left);
  if (node.type === "ThisExpression") return ["this"];
  if (node.type === "Identifier") return [node.name];
  if (!isMember(node)) return undefined;
  const object = pathOf(node.object);
  // `a?.b` also tells that `a` is there, so all that starts with `a` counts.
  return object && (node.type === "MemberExpression" ? [...object, propertyOf(node.object)] : [object[0]]);
}

/** Whether a pattern's type is one object type, and no union of them, as far as the file shows. */
function isOneShape(code: ParsedModule, pattern: Node): boolean {
  const annotation = "typeAnnotation" in pattern && pattern.typeAnnotation;
  let type: Node | undefined =
    annotation && annotation.type === "TSTypeAnnotation" ? annotation.typeAnnotation : undefined;
  if (type?.type === "TSTypeReference") {
    const name = code.textOf(type.typeName);
    const id: Node | undefined = code.bindingAt(name, type)?.node;
    if (!id) return name === "Record";
    const declaration: Node = parentOf(id);
    type = declaration.type === "TSTypeAliasDeclaration" ? declaration.typeAnnotation : declaration;
  }
  return !!type && /^(TSTypeLiteral|TSAnyKeyword|TSInterfaceDeclaration|ClassDeclaration)$/.test(type.type);
}

/** A property may tell the members of a union apart, and a test of it then narrows the object. */
function withOwner(code: ParsedModule, path: Path, at: Node): Path {
  if (path.length === 1) return path;
  const id = code.bindingAt(path[0], at)?.node;
  const isPlain = path.length === 2 && (id ? isOneShape(code, id) : path[0] === "this");
  return isPlain ? path : (path.slice(0, -1) as Path);
}

/** All that a test of the operand can narrow. With a variable, that is also what it was taken from, and its fellows. */
export function pathsNarrowedBy(code: ParsedModule, operand: Node): Path[] {
  const path = pathOf(operand);
  if (!path) return [];
  const id = path.length === 1 && code.bindingAt(path[0], operand)?.node;
  if (!id) return [withOwner(code, path, operand)];
  const pattern = patternOf(id);
  const holder = parentOf(pattern);
  const source = holder.type === "VariableDeclarator" && holder.init ? pathOf(holder.init) : undefined;
  if (!/^Object(Pattern|Property)$|^ArrayPattern$/.test(parentOf(id).type))
    return source && source.length > 1 ? [path, withOwner(code, source, holder)] : [path];
  const isNested = parentOf(id) !== pattern && parentOf(parentOf(id)) !== pattern;
  const typed = (source?.length === 1 && code.bindingAt(source[0], holder)?.node) || pattern;
  if (!isNested && isOneShape(code, typed)) return [path];
  return [...[...namesIn([pattern])].map((name): Path => [name]), ...(source ? [source] : [])];
}

/** Whether what a mention of the path's first name goes on to read is a part of the path, or holds it. */
function overlaps(mention: Node, [, ...properties]: Path): boolean {
  let node = mention;
  for (const property of properties) {
    const own = propertyOf(node);
    if (own === undefined || property === undefined) return true;
    if (own !== property) return false;
    node = parentOf(node);
  }
  return true;
}

/** Whether code that stands before the guard can yet depend on its result. */
function comesAfter(code: ParsedModule, guard: Node, mention: Node, declaration: Node | undefined): boolean {
  return chainOf(guard).some((node) => {
    // A function above a constant may test it.
    const constant = node.type !== "Program" && constantHolding(node);
    if (constant && code.usesOf(constant.id).some(({ start }) => start! < mention.start!)) return true;
    if (!contains(node, mention)) return false;
    if (node.type === "ForStatement" && node.update && contains(node.update, mention)) return true;
    // A loop's own variable is new in each round.
    const isLoop = /^(For\w*|While|DoWhile)Statement$/.test(node.type);
    if (isLoop) return !(declaration && contains(node, declaration));
    return node.type === "SwitchStatement" && node.cases.some(({ test }) => test && contains(test, guard));
  });
}

/** The checker follows the flow out of a function that is called where it stands, and out of no other. */
function flowAround(node: Node): Node | undefined {
  const holder = functionAround(node);
  const call = holder && parentOf(holder);
  return call?.type === "CallExpression" && call.callee === holder ? flowAround(call) : holder;
}

/** Whether the code mentions what the guard narrows, at a place that can run after it. */
export function isUsedAgain(code: ParsedModule, guard: Node, operand: Node): boolean {
  const container = flowAround(guard);
  return pathsNarrowedBy(code, operand).some((path) => {
    const [name] = path;
    if (!container && code.isInMarkup(name)) return true;
    const declaration = code.bindingAt(name, guard)?.node;
    return code
      .usesAt(name, guard)
      .some(
        (mention) =>
          (!container || contains(container, mention)) &&
          !contains(guard, mention) &&
          overlaps(mention, path) &&
          (mention.start! >= guard.end! || comesAfter(code, guard, mention, declaration)),
      );
  });
}
