// Declarations that have no annotation, and could take one.

import type { Identifier } from "@babel/types";
import { literalOf, soleArgumentOf, unwrapped } from "../../../shared/advice/code/nodes.ts";
import type { Node } from "../../../shared/advice/code/nodes.ts";
import type { ParsedModule } from "../../../shared/advice/code/parsed-module.ts";
import { factsOf, isConstant } from "../../../shared/advice/imports/declared.ts";
import type { Declared, Facts } from "../../../shared/advice/imports/declared.ts";
import type { CandidateFinder } from "../../../shared/advice/imports/module-summary.ts";
import { DeclarationKind } from "../../../shared/core/syntax/declaration.ts";
import { LATEST_REVISION, restyle } from "../../../shared/core/text/name-styles.ts";
import { applyEdits, edit } from "../../../shared/host/editing/edits.ts";
import { memoize } from "../../../shared/host/memoize.ts";
import { declarationOf } from "../../../shared/host/nodes.ts";
import { parseAndPlan } from "../../../shared/host/parse.ts";
import { groupBy } from "../../group-by.ts";

/** As `PANEL_TYPES` or `SIDES`. A shorter name, such as `URL`, is taken for an acronym. */
const CONSTANT_CASE = /^[A-Z][A-Z\d_]{3,}$/;
const UNION_PART = /^TS(Union|Literal|Parenthesized)Type$/;

/** One declaration, on its own and without comments. It is a candidate, or something that a candidate may refer to. */
interface Piece {
  name: string;
  start: number;
  text: string;
}

/** An array of other things than literals, such as some members of an enum, is a subset and not a declaration. */
function isTable(value: Node): boolean {
  if (value.type === "CallExpression") return isTable(unwrapped(soleArgumentOf(value) ?? value.callee));
  if (value.type !== "ArrayExpression") return value.type === "ObjectExpression";
  return value.elements.every(
    (item) => item && (item.type === "SpreadElement" || literalOf(item) !== undefined),
  );
}

/** The top-level declarations that the core can read, each with its name and whether it is a candidate. */
function declarationsIn(code: ParsedModule): [id: Identifier, node: Node, isCandidate: boolean][] {
  return code.statements.map(declarationOf).flatMap((node): ReturnType<typeof declarationsIn> => {
    if (node.type === "TSEnumDeclaration") return [[node.id, node, true]];
    if (node.type === "TSModuleDeclaration" && node.id.type === "Identifier") return [[node.id, node, false]];
    if (node.type === "TSTypeAliasDeclaration" && UNION_PART.test(node.typeAnnotation.type))
      return [[node.id, node, node.typeAnnotation.type !== "TSLiteralType"]];
    if (node.type !== "VariableDeclaration" || node.kind !== "const") return [];
    return node.declarations.flatMap((variable) => {
      if (variable.id.type !== "Identifier" || !variable.init) return [];
      const value = unwrapped(variable.init);
      const isCandidate = isConstant(code, variable) && isTable(value);
      const isRead = isCandidate || /Literal$|^(Binary|Unary)Expression$/.test(value.type);
      return isRead ? [[variable.id, variable, isCandidate && node.declarations.length === 1]] : [];
    });
  });
}

function pieceOf(code: ParsedModule, id: Identifier, node: Node): Piece {
  const offset = node.start!;
  const blanks = code.commentsIn(node).map(({ start, end }) => edit(start! - offset, end! - offset, " "));
  const bare = applyEdits(code.textOf(node), blanks);
  const text = node.type === "VariableDeclarator" ? `const ${bare}` : bare.replace(/^declare\s+/, "");
  return { name: id.name, start: id.start!, text };
}

/**
 * The core reads the members, so that they are the ones that an annotation would give. It is shown only the
 * declaration and those that it names, since a generated file may have hundreds. The function that this returns keeps
 * no syntax tree alive, and gives `undefined` if an annotation would be an error.
 */
function reader(
  piece: Piece,
  pieces: Map<string, Piece[]>,
  facts: Facts,
  helpersName: string,
): () => Declared | undefined {
  return memoize<void, Declared | undefined>(() => {
    const needed = new Set([piece]);
    for (const { text } of needed)
      for (const [word] of text.matchAll(/[\p{ID_Continue}$]+/gu))
        for (const other of pieces.get(word) ?? []) needed.add(other);
    const excerpt = [...needed]
      .sort((a, b) => a.start - b.start)
      // Names never clash as texts, and values may.
      .map((one) => (one === piece ? `/** @enumHelpers text=name */ ${one.text}` : one.text));
    const [model] = parseAndPlan("excerpt.ts", excerpt.join(";\n"), {}).plan.models;
    const isPlain = model && (model.kind === DeclarationKind.Enum || !model.readsAtLoad);
    if (!isPlain || model.members.length === 0) return undefined;
    Object.assign(model, { helpersName, isExported: facts.isExported });
    return { ...facts, model, isAnnotated: false };
  });
}

/** `SIDES` gets `SidesHelpers`, or `SideHelpers` if `Side` is the type of its members. */
function helpersNameFor(name: string, aliases: Map<string, string>): string {
  const stem = [...aliases].find(([, value]) => value === name)?.[0] ?? name;
  return `${CONSTANT_CASE.test(stem) ? restyle(stem, "", "pascal", LATEST_REVISION) : stem}Helpers`;
}

export const candidates: CandidateFinder = {
  pattern: /\benum\s|\bas\s+const\b|<const>|\btype\s+[^\s=]+\s*=|\bObject\.freeze\b/,
  find(code, aliases) {
    const declarations = declarationsIn(code);
    const pieces = declarations.map(([id, node]) => pieceOf(code, id, node));
    const byName = groupBy(pieces, ({ name }) => name);
    return declarations.flatMap(([id, , isCandidate], i) =>
      isCandidate
        ? [[id, reader(pieces[i], byName, factsOf(code, id), helpersNameFor(id.name, aliases))]]
        : [],
    );
  },
};
