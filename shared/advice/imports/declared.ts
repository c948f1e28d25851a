import type { Statement, VariableDeclarator } from "@babel/types";
import type { EnumModel } from "../../core/model/model.ts";
import { isDeclarationFile } from "../../core/text/source.ts";
import { declarationOf } from "../../host/nodes.ts";
import { changes, runsCode } from "../code/effects.ts";
import { contains, isCast, isWrapper, parentOf } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import type { ParsedModule } from "../code/parsed-module.ts";

/** What tells whether a declaration's helpers can stand in for it. */
export interface Facts {
  /** The offset of its statement. */
  start: number;
  isExported: boolean;
  /** It is only a type, whatever exists at run time. */
  isAmbient: boolean;
  /** Compilers give a member a reverse mapping unless they see that it is a string, and some see only a literal. */
  hasReverseMappings: boolean;
  /** A namespace of the same name may add variables, functions and classes to its object. */
  hasNamespace: boolean;
  /** It is an object or an array that nothing keeps from changing after its helpers have read it. */
  isMutable: boolean;
  /** Its own file changes it. */
  isChanged: boolean;
  /** It is in Vue's `<script setup>`. */
  isInSetup: boolean;
  /** The offset from which the helpers exist. */
  definedAt: number;
  /** Code can run while the declaration exists and the helpers do not. */
  codeRunsBeforeHelpers: boolean;
}

/** An enum, object, union or array. Without an annotation, the model is what one would give. */
export interface Declared extends Facts {
  model: EnumModel;
  isAnnotated: boolean;
}

/** The `X` of a type `(typeof X)[number]` or `(typeof X)[keyof typeof X]`. */
export function valuesQueriedBy(type: string): string | undefined {
  return /^\(?typeof([^[\])]+)\)?\[(?:number|keyoftypeof\1)\]$/.exec(type.replace(/\s/g, ""))?.[1];
}

/** A type of the variable's own overrules `as const`. */
export function isConstant(code: ParsedModule, { id, init }: VariableDeclarator): boolean {
  let isWidened = "typeAnnotation" in id && !!id.typeAnnotation;
  let value: Node | null | undefined = init;
  for (; value && isWrapper(value); value = value.expression) {
    if (!isCast(value)) continue;
    if (code.textOf(value.typeAnnotation) !== "const") isWidened = true;
    else if (!isWidened) return true;
  }
  return value?.type === "CallExpression" && code.compact(value.callee) === "Object.freeze";
}

/** `id` declares the name. `line` is its `standalone` line, or `null` if that is missing. */
export function factsOf(code: ParsedModule, id: Node & { name: string }, line?: Statement | null): Facts {
  const { statements } = code;
  const index = statements.findIndex((statement) => contains(statement, id));
  const statement = statements[index];
  const node = declarationOf(statement);
  const holder = parentOf(id);
  const variable = holder.type === "VariableDeclarator" ? holder : undefined;
  const between = [
    ...(node.type === "VariableDeclaration"
      ? node.declarations.filter(({ start }) => start! > id.start!)
      : []),
    ...(line ? statements.slice(index + 1, statements.indexOf(line)) : []),
  ];
  return {
    start: statement.start!,
    isExported: statement !== node,
    isAmbient: ("declare" in node && !!node.declare) || isDeclarationFile(code.path),
    hasReverseMappings:
      node.type === "TSEnumDeclaration" &&
      node.members.some(({ initializer }) => initializer?.type !== "StringLiteral"),
    hasNamespace: statements
      .map(declarationOf)
      .some(
        (other) => other.type === "TSModuleDeclaration" && "name" in other.id && other.id.name === id.name,
      ),
    isMutable: !!variable && !isConstant(code, variable),
    isChanged: code.referencesTo(id.name).some((reference) => changes(code, reference)),
    isInSetup: code.trees.some(({ program, block }) => block?.isSetup && program.body.includes(statement)),
    // A plugin puts the helpers right after the statement. Without one, they are where the line is.
    definedAt: (line ?? statement).end!,
    codeRunsBeforeHelpers: line === null || between.some((one) => runsCode(code, one)),
  };
}
