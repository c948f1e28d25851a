// Reads a script's top-level imports, whether they are written with `import` or with `require`.

import type { Node, Statement } from "@babel/types";
import { nameOf } from "../nodes.ts";

/** An import specifier, or a property of a destructured `require`. */
export interface ImportedName {
  node: Node;
  /** Absent for a default or namespace import. */
  imported?: string;
  /** Absent for a nested pattern or a rest element. */
  local?: string;
  isType: boolean;
}

export interface ImportStatement {
  node: Statement;
  source: string;
  names: ImportedName[];
  /** Only imports come before it. */
  isLeading: boolean;
}

/** The module of a `require("module")`, even with a member access, a call or a type assertion around it. */
function requiredBy(node: Node | null | undefined): string | undefined {
  if (node?.type === "TSAsExpression") return requiredBy(node.expression);
  if (node?.type === "MemberExpression") return requiredBy(node.object);
  if (node?.type !== "CallExpression") return undefined;
  const [path] = node.arguments;
  if (node.callee.type !== "Identifier") return requiredBy(node.callee);
  return node.callee.name === "require" && path?.type === "StringLiteral" ? path.value : undefined;
}

function sourceOf(statement: Statement): string | undefined {
  switch (statement.type) {
    case "ImportDeclaration":
      return statement.source.value;
    case "TSImportEqualsDeclaration":
      return statement.moduleReference.type === "TSExternalModuleReference"
        ? statement.moduleReference.expression.value
        : undefined;
    case "VariableDeclaration":
      return requiredBy(statement.declarations[0].init);
    case "ExpressionStatement":
      return requiredBy(statement.expression);
    default:
      return undefined;
  }
}

function namesOf(statement: Statement): ImportedName[] {
  if (statement.type === "ImportDeclaration") {
    return statement.specifiers.map((node) => ({
      node,
      imported: node.type === "ImportSpecifier" ? nameOf(node.imported) : undefined,
      local: node.local.name,
      isType:
        statement.importKind === "type" || (node.type === "ImportSpecifier" && node.importKind === "type"),
    }));
  }
  if (statement.type !== "VariableDeclaration" || statement.declarations.length !== 1) return [];
  const [{ id }] = statement.declarations;
  return (id.type === "ObjectPattern" ? id.properties : []).map((node) =>
    node.type === "ObjectProperty"
      ? { node, imported: nameOf(node.key), local: nameOf(node.value), isType: false }
      : { node, isType: false },
  );
}

export function readImports(statements: Statement[]): ImportStatement[] {
  const imports: ImportStatement[] = [];
  for (const [index, node] of statements.entries()) {
    const source = sourceOf(node);
    if (source !== undefined)
      imports.push({ node, source, names: namesOf(node), isLeading: index === imports.length });
  }
  return imports;
}
