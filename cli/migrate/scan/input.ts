// Tells a cast of outside input from the usual harmless one, by its operand alone. Variables are not followed.

import { isMember, literalOf, unwrapped } from "../../../shared/advice/code/nodes.ts";
import type { Node } from "../../../shared/advice/code/nodes.ts";

/** These match paths such as `req.headers.get()`. The first match counts. */
const INPUTS: [name: string, pattern: RegExp][] = [
  ["JSON.parse", /^JSON\.parse\(/],
  ["the environment", /^((process|import\.meta|Deno|Bun)\.)?env\./],
  ["storage", /(local|session|async)Storage\w*[.(]|\.getItem\(/i],
  ["a request", /\b(req|request|ctx|input)\.(body|query|params?|headers?|cookies|json)\b/],
  ["a request", /\b(formData|headers|cookies)(\(\))?\.get\(/i],
  ["a URL", /(search|url|query|route|use)Params?\b|\blocation\.(hash|search|pathname)\b|^URL\(/i],
  ["a URL", /(params|query)(\(\))?\.get\(|\b(router?|match|page)(\(\))?\.(query|params)\b/i],
  // Data grids and query libraries use these names too, with properties of their own. A URL has no nested ones.
  ["a URL", /^(params|query)\.(?!(value|row|data)\b|\w+\.[a-z]\w*$)/],
];

const CONVERSION = /^(String|Number|(Number\.)?parse(Int|Float)|decodeURIComponent)$/;

/** The paths that a value may come from. Tests, keys and arguments are left out, since they only choose a value. */
function pathsOf(expression: Node): string[] {
  const node = unwrapped(expression);
  if (node.type === "Identifier") return [node.name];
  if (node.type === "MetaProperty") return ["import.meta"];
  if (node.type === "LogicalExpression") return [node.left, node.right].flatMap(pathsOf);
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate].flatMap(pathsOf);
  if (node.type === "AwaitExpression" || node.type === "UnaryExpression") return pathsOf(node.argument);
  if (isMember(node)) {
    const name = node.computed ? (literalOf(node.property) ?? "") : pathsOf(node.property)[0];
    return pathsOf(node.object).map((object) => `${object}.${name}`);
  }
  if (!("arguments" in node && "callee" in node)) return [""];
  const callees = pathsOf(node.callee);
  return CONVERSION.test(callees[0])
    ? node.arguments.slice(0, 1).flatMap(pathsOf)
    : callees.map((callee) => `${callee}()`);
}

/** Such as "a URL". */
export function inputReadBy(operand: Node): string | undefined {
  const paths = pathsOf(operand);
  return INPUTS.find(([, pattern]) => paths.some((path) => pattern.test(path)))?.[0];
}
