import { insert, isEdited } from "../../host/editing/edits.ts";
import type { Edit } from "../../host/editing/edits.ts";
import { wordPattern } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { chainOf, isInType } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import type { Subjects } from "../imports/subject.ts";

const DECORATOR = /^\s*@\w/m;
const AROUND_TYPE =
  /^(TS(TypeReference|QualifiedName|UnionType|TypeAnnotation|ParameterProperty)|Identifier|AssignmentPattern)$/;

/** A decorator's metadata reads the type of a field, a parameter or a result as a value. */
function mayBeMetadata(code: Code, name: Node): boolean {
  const owner = chainOf(name).find(({ type }) => !AROUND_TYPE.test(type))!;
  return owner.type.startsWith("Class") && DECORATOR.test(code.text);
}

/** Puts `type` before each import that the edits leave with only types to serve, if the file marks such imports. */
export function typeMarks({ code, imports }: Subjects, edits: Edit[]): Edit[] {
  const all = [...imports.values()];
  if (!all.some(({ isTypeOnly }) => isTypeOnly)) return [];
  return all.flatMap(({ local, specifier, isTypeOnly }) => {
    if (isTypeOnly || specifier.type !== "ImportSpecifier") return [];
    const references = code.referencesTo(local);
    const kept = references.filter(({ start }) => !isEdited(start!, edits));
    const becomesType = kept.length > 0 && kept.every(isInType) && !references.every(isInType);
    const isValue = (): boolean =>
      code.isInMarkup(local) ||
      kept.some((name) => mayBeMetadata(code, name)) ||
      edits.some(({ text }) => wordPattern(local).test(text));
    return becomesType && !isValue() ? insert(specifier.start!, "type ") : [];
  });
}
