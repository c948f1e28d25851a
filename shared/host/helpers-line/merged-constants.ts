import type { Node, Program, VariableDeclarator } from "@babel/types";
import type { EnumModel } from "../../core/model/model.ts";
import { declarationOf, nameOf } from "./find-lines.ts";

const OBJECT_TYPE = /^TS(Array|Tuple|Function|Constructor|Mapped)Type$|^TS(TypeLiteral|BooleanKeyword)$/;
const OBJECT_VALUE = /^(Array|Object|ArrowFunction|Function|Class|New)Expression$|^(RegExp|Boolean)Literal$/;

function isObjectValue(value: Node | null | undefined): boolean {
  if (value?.type === "TSAsExpression" || value?.type === "TSSatisfiesExpression")
    return isObjectValue(value.expression);
  if (value?.type !== "CallExpression") return OBJECT_VALUE.test(value?.type ?? "");
  // `Object.values(E)` and its like.
  return value.callee.type === "MemberExpression" && nameOf(value.callee.object) === "Object";
}

/** Whether a variable is plainly neither a string nor a number. */
function isNoMember({ id, init }: VariableDeclarator): boolean {
  const annotation = id.type === "Identifier" ? id.typeAnnotation : undefined;
  return annotation?.type === "TSTypeAnnotation"
    ? OBJECT_TYPE.test(annotation.typeAnnotation.type) || isObjectValue(init)
    : isObjectValue(init);
}

/** The variables of a merged namespace that the types could take for members. They pass over functions and objects themselves. */
export function mergedConstants(model: EnumModel, program: Program): string[] {
  if (model.mergedNames.length === 0) return [];
  const others = program.body
    .map(declarationOf)
    .flatMap((node) =>
      node.type === "TSModuleDeclaration" &&
      nameOf(node.id) === model.name &&
      node.body?.type === "TSModuleBlock"
        ? node.body.body
        : [],
    )
    .map(declarationOf)
    .flatMap((node) => (node.type === "VariableDeclaration" ? node.declarations.filter(isNoMember) : []))
    .map(({ id }) => nameOf(id));
  return model.mergedNames.filter((name) => !others.includes(name));
}
