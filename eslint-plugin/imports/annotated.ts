import type { Node, Statement } from "@babel/types";
import type { EnumModel } from "../../shared/core/model/model.ts";
import type { ParsedFile } from "../../shared/host/parse.ts";

/** An annotated declaration, with what tells whether its helpers can stand in for it. */
export interface Annotated {
  model: EnumModel;
  /** Compilers give a member a reverse mapping unless they see that it is a string, and some see only a literal. */
  hasReverseMappings: boolean;
  /** A namespace of the same name may add variables, functions and classes to its object. */
  hasNamespace: boolean;
  /** It is an object or an array that nothing keeps from changing after its helpers have read it. */
  isMutable: boolean;
  /** The offset from which the helpers exist. */
  definedAt: number;
  /** Code can run while the declaration exists and the helpers do not. */
  hasGap: boolean;
}

/** The `X` of a type `(typeof X)[number]` or `(typeof X)[keyof typeof X]`. */
export function valuesQueriedBy(type: string): string | undefined {
  return /^\(?typeof([^[\])]+)\)?\[(?:number|keyoftypeof\1)\]$/.exec(type.replace(/\s/g, ""))?.[1];
}

/** A statement without its `export`. */
export function declarationIn(statement: Statement): Statement {
  return (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;
}

function isConstant(value: Node | null | undefined, text: string): boolean {
  const textOf = (node: Node): string => text.slice(node.start!, node.end!);
  if (value?.type === "CallExpression") return textOf(value.callee) === "Object.freeze";
  if (value?.type === "TSSatisfiesExpression") return isConstant(value.expression, text);
  if (value?.type !== "TSAsExpression" && value?.type !== "TSTypeAssertion") return false;
  return textOf(value.typeAnnotation) === "const" || isConstant(value.expression, text);
}

export function readAnnotated({ program, source, plan }: ParsedFile): Annotated[] {
  const statementAt = (offset: number): Statement | undefined =>
    program.body.find(({ start, end }) => start! <= offset && offset < end!);
  return plan.models.map((model) => {
    const statement = statementAt(model.end - 1)!;
    const node = declarationIn(statement);
    const variables = node.type === "VariableDeclaration" ? node.declarations : [];
    const variable = variables.find(({ end }) => end! >= model.end);
    // A plugin puts the helpers right after the statement. Without one, they are where the line is.
    const home = model.options.standalone ? statementAt(model.declaredAt) : statement;
    const isAdjacent = home === statement || home === program.body[program.body.indexOf(statement) + 1];
    return {
      model,
      hasReverseMappings:
        node.type === "TSEnumDeclaration" &&
        node.members.some(({ initializer }) => initializer?.type !== "StringLiteral"),
      hasNamespace: program.body
        .map(declarationIn)
        .some(
          (other) =>
            other.type === "TSModuleDeclaration" && "name" in other.id && other.id.name === model.name,
        ),
      isMutable: !!variable && !isConstant(variable.init, source.text),
      definedAt: (home ?? statement).end!,
      hasGap: !home || !isAdjacent || variable !== variables.at(-1),
    };
  });
}
