// Small questions about a node of Babel's syntax tree.

import type * as t from "@babel/types";

/** A statement without its `export`. */
export function declarationOf(statement: t.Statement): t.Statement {
  return (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;
}

export function nameOf(node: t.Node | null | undefined): string | undefined {
  return node?.type === "Identifier" ? node.name : undefined;
}

export function isFunction(node: t.Node): node is t.Function {
  return /^(Function(Declaration|Expression)|ArrowFunctionExpression|(Object|Class(Private)?)Method)$/.test(
    node.type,
  );
}
