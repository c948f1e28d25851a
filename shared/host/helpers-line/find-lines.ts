import type { Expression, Identifier, Node, Statement, TSType } from "@babel/types";
import { Range } from "../../core/text/source.ts";
import type { ParsedFile } from "../parse.ts";

/** A top-level statement in the shape of a helpers line: `declare const X: T`, or `const X = value`. */
export interface Line {
  statement: Statement;
  id: Identifier;
  /** The range of `id` has the type too. */
  nameRange: Range;
  isExported: boolean;
  type: TSType | undefined;
  /** Only in the standalone form. */
  value: Expression | undefined;
}

export function declarationOf(statement: Statement): Node {
  return (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;
}

export function nameOf(node: Node | null | undefined): string | undefined {
  return node?.type === "Identifier" ? node.name : undefined;
}

export function lineOf(statement: Statement): Line | undefined {
  const node = declarationOf(statement);
  if (node.type !== "VariableDeclaration" || node.declarations.length !== 1) return undefined;
  const [{ id, init }] = node.declarations;
  if (id.type !== "Identifier" || !(node.declare || init)) return undefined;
  const type = id.typeAnnotation?.type === "TSTypeAnnotation" ? id.typeAnnotation.typeAnnotation : undefined;
  const nameRange = new Range(id.start!, id.typeAnnotation?.start ?? id.end!);
  return { statement, id, nameRange, isExported: node !== statement, type, value: init ?? undefined };
}

export function isMarkedPure({ id, value }: Line, { source }: ParsedFile): boolean {
  return !!value && source.text.slice(id.end!, value.start!).includes("@__PURE__");
}
