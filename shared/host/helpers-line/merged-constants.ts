// The types take a merged namespace's strings and numbers for members, and pass over its functions and objects.

import type { Node, Program, VariableDeclarator } from "@babel/types";
import type { EnumModel } from "../../core/model/model.ts";
import { declarationOf, nameOf } from "../nodes.ts";

/** `unknown` is what only a type checker could tell. */
type Holds = "value" | "object" | "unknown";

const VALUE = /^(String|Numeric|Template)Literal$|^(Unary|Binary)Expression$|^TS(String|Number)Keyword$/;
const OBJECT =
  /^(Array|Object|ArrowFunction|Function|Class|New)Expression$|^(RegExp|Boolean)Literal$|^TS(Array|Tuple|Function)Type$/;

/** What an expression or a type shows by its form alone. */
function holdsOf(node: Node | null | undefined, enumName: string): Holds {
  switch (node?.type) {
    case undefined:
      return "unknown";
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return holdsOf(node.expression, enumName);
    case "TSTypeAnnotation":
      return holdsOf(node.typeAnnotation, enumName);
    case "TSTypeReference":
      return nameOf(node.typeName) === enumName ? "value" : "unknown";
    case "MemberExpression":
      return nameOf(node.object) === enumName || nameOf(node.property) === "length" ? "value" : "unknown";
    case "CallExpression":
      return node.callee.type === "MemberExpression" && nameOf(node.callee.object) === "Object"
        ? "object"
        : "unknown";
    default:
      return VALUE.test(node!.type) ? "value" : OBJECT.test(node!.type) ? "object" : "unknown";
  }
}

/** Found once for each program, since it may have thousands of enums. */
const namespaceVariables = new WeakMap<Program, Map<string | undefined, VariableDeclarator[]>>();

function variablesByNamespace(program: Program): Map<string | undefined, VariableDeclarator[]> {
  const found = new Map<string | undefined, VariableDeclarator[]>();
  for (const node of program.body.map(declarationOf)) {
    if (node.type !== "TSModuleDeclaration" || node.body?.type !== "TSModuleBlock") continue;
    const variables = node.body.body
      .map(declarationOf)
      .flatMap((inner) => (inner.type === "VariableDeclaration" ? inner.declarations : []));
    found.set(nameOf(node.id), [...(found.get(nameOf(node.id)) ?? []), ...variables]);
  }
  return found;
}

function variablesOf(namespace: string, program: Program): VariableDeclarator[] {
  if (!namespaceVariables.has(program)) namespaceVariables.set(program, variablesByNamespace(program));
  return namespaceVariables.get(program)!.get(namespace) ?? [];
}

/** The variables of a merged namespace that may hold a string or a number, and those that plainly do. */
export function mergedConstants(
  { name, mergedNames }: EnumModel,
  program: Program,
): [possible: string[], plain: string[]] {
  const holds = new Map<string | undefined, Holds>();
  for (const { id, init } of mergedNames.length > 0 ? variablesOf(name, program) : []) {
    const declared = holdsOf(id.type === "Identifier" ? id.typeAnnotation : undefined, name);
    holds.set(nameOf(id), declared === "unknown" ? holdsOf(init, name) : declared);
  }
  return [
    mergedNames.filter((merged) => holds.get(merged) !== "object"),
    mergedNames.filter((merged) => holds.get(merged) === "value"),
  ];
}
