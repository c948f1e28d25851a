// Declarations that have no annotation, and could take one.

import type { Identifier } from "@babel/types";
import type { EnumModel } from "../../core/model/model.ts";
import { DeclarationKind } from "../../core/syntax/declaration.ts";
import type { Range } from "../../core/text/source.ts";
import { applyEdits } from "../../host/editing/edits.ts";
import { parseAndPlan } from "../../host/parse.ts";
import type { Code } from "../code/code.ts";
import { declarationIn, literalOf, soleArgumentOf, unwrapped } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import { isConstant } from "./declared.ts";

/** Text that any file with a candidate has. */
export const CANDIDATE_PATTERN = /\benum\s|\bas\s+const\b|<const>|\btype\s+[^\s=]+\s*=|\bObject\.freeze\b/;

/** One declaration, on its own and without comments. */
interface Piece extends Range {
  text: string;
  isCandidate: boolean;
}

function isLiteralUnion(type: Node): boolean {
  if (type.type === "TSParenthesizedType") return isLiteralUnion(type.typeAnnotation);
  if (type.type !== "TSUnionType") return false;
  return type.types.every(
    (part) => /^TS(LiteralType|TypeReference)$/.test(part.type) || isLiteralUnion(part),
  );
}

/** An array of other things, such as some members of an enum, is a subset and no declaration of its own. */
function isTable(value: Node): boolean {
  if (value.type === "CallExpression") return isTable(unwrapped(soleArgumentOf(value) ?? value.callee));
  if (value.type === "ArrayExpression")
    return value.elements.every(
      (item) => item && (item.type === "SpreadElement" || literalOf(item) !== undefined),
    );
  return (
    value.type === "ObjectExpression" &&
    value.properties.every(
      (item) =>
        item.type === "SpreadElement" ||
        (item.type === "ObjectProperty" && !/Object|Array|Function|Call|JSX/.test(item.value.type)),
    )
  );
}

/**
 * The core reads their members, so that they are the ones that an annotation would give. It is shown only the
 * declaration and those that it names, since a generated file may have hundreds.
 */
export class Candidates {
  readonly ids: Identifier[] = [];
  readonly #pieces = new Map<string, Piece[]>();

  constructor(code: Code) {
    for (const node of code.statements.map(declarationIn)) {
      if (node.type === "TSEnumDeclaration") this.#add(code, node.id, node, true);
      else if (node.type === "TSModuleDeclaration" && node.id.type === "Identifier")
        this.#add(code, node.id, node, false);
      else if (
        node.type === "TSTypeAliasDeclaration" &&
        /^TS(Union|Literal|Parenthesized)Type$/.test(node.typeAnnotation.type)
      )
        this.#add(code, node.id, node, isLiteralUnion(node.typeAnnotation));
      else if (node.type === "VariableDeclaration" && node.kind === "const") {
        for (const variable of node.declarations) {
          if (variable.id.type !== "Identifier" || !variable.init) continue;
          const value = unwrapped(variable.init);
          const isCandidate = isConstant(code, variable) && isTable(value);
          if (isCandidate || /Literal$|^(Binary|Unary)Expression$/.test(value.type))
            this.#add(code, variable.id, variable, isCandidate && node.declarations.length === 1);
        }
      }
    }
  }

  /** Leaves the syntax tree to the garbage collector. */
  takeIds(): Identifier[] {
    return this.ids.splice(0);
  }

  /** Nothing if an annotation would be an error. */
  modelOf(name: string, start: number): EnumModel | undefined {
    const names = new Set([name]);
    for (const each of names) {
      for (const { text } of this.#pieces.get(each) ?? [])
        for (const [word] of text.matchAll(/[\p{ID_Continue}$]+/gu))
          if (this.#pieces.has(word)) names.add(word);
    }
    const excerpt = [...names]
      .flatMap((each) => this.#pieces.get(each)!)
      .sort((a, b) => a.start - b.start)
      // Names never clash as texts, and values may.
      .map((piece) =>
        piece.isCandidate && piece.start === start
          ? `/** @enumHelpers text=name */ ${piece.text}`
          : piece.text,
      );
    const [model] = parseAndPlan("excerpt.ts", excerpt.join(";\n"), {}).plan.models;
    const isPlain = model && (model.kind === DeclarationKind.Enum || !model.readsAtLoad);
    return isPlain && model.members.length > 0 ? model : undefined;
  }

  #add(code: Code, id: Identifier, node: Node, isCandidate: boolean): void {
    const offset = node.start!;
    const blanks = code
      .commentsIn(node)
      .map(({ start, end }) => ({ start: start! - offset, end: end! - offset, text: " " }));
    const bare = applyEdits(code.textOf(node), blanks);
    const text = node.type === "VariableDeclarator" ? `const ${bare}` : bare.replace(/^declare\s+/, "");
    const piece = { start: id.start!, end: id.end!, text, isCandidate };
    this.#pieces.set(id.name, [...(this.#pieces.get(id.name) ?? []), piece]);
    if (isCandidate) this.ids.push(id);
  }
}
