import type { Expression, Identifier, Node, Program, Statement, TSType } from "@babel/types";
import { Range } from "../../core/text/source.ts";
import { declarationOf, nameOf } from "../nodes.ts";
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

export function lineOf(statement: Statement): Line | undefined {
  const node = declarationOf(statement);
  if (node.type !== "VariableDeclaration" || node.declarations.length !== 1) return undefined;
  const [{ id, init }] = node.declarations;
  if (id.type !== "Identifier" || !(node.declare || init)) return undefined;
  const type = id.typeAnnotation?.type === "TSTypeAnnotation" ? id.typeAnnotation.typeAnnotation : undefined;
  const nameRange = new Range(id.start!, id.typeAnnotation?.start ?? id.end!);
  return { statement, id, nameRange, isExported: node !== statement, type, value: init ?? undefined };
}

/** The helpers' own type within a line's type: the `X<...>` of `Pick<X<...> & {...}, ...>`. */
export function innerType(type: Node | undefined): Node | undefined {
  if (type?.type === "TSIntersectionType") return innerType(type.types[0]);
  const isPick = type?.type === "TSTypeReference" && nameOf(type.typeName) === "Pick";
  return isPick ? innerType(type.typeParameters?.params[0]) : type;
}

/** The `X` of a line whose type is `import("enumsmith").X<...>`. */
export function inlineImportOf(line: Line): string | undefined {
  const type = innerType(line.type);
  return type?.type === "TSImportType" && type.argument.value === "enumsmith"
    ? nameOf(type.qualifier)
    : undefined;
}

/** Each `export { X }` of a single name, by that name. */
export function exportListsOf(program: Program): Map<string, Statement> {
  const lists = new Map<string, Statement>();
  for (const node of program.body) {
    if (node.type !== "ExportNamedDeclaration" || node.source || node.specifiers.length !== 1) continue;
    const [item] = node.specifiers;
    if (item.type === "ExportSpecifier" && item.local.name === nameOf(item.exported))
      lists.set(item.local.name, node);
  }
  return lists;
}

export function isMarkedPure({ id, value }: Line, { source }: ParsedFile): boolean {
  return !!value && source.text.slice(id.end!, value.start!).includes("@__PURE__");
}
