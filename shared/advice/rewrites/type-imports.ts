import type { Edit } from "../../host/helpers-line/edits.ts";
import { wordPattern } from "../code/code.ts";
import { isInType } from "../code/nodes.ts";
import type { Subjects } from "../imports/subject.ts";
import { insert, isEdited } from "./text-edits.ts";

const DECORATOR = /^\s*@\w/m;

/** Puts `type` before each import that the edits leave with only types to serve, if the file marks such imports. */
export function typeMarks({ code, imports }: Subjects, edits: Edit[]): Edit[] {
  const all = [...imports.values()];
  // A decorator's metadata reads a type as a value.
  if (!all.some(({ isTypeOnly }) => isTypeOnly) || DECORATOR.test(code.text)) return [];
  return all.flatMap(({ local, specifier, isTypeOnly }) => {
    if (isTypeOnly || specifier.type !== "ImportSpecifier") return [];
    const references = code.referencesTo(local);
    const kept = references.filter(({ start }) => !isEdited(start!, edits));
    const becomesType = kept.length > 0 && kept.every(isInType) && !references.every(isInType);
    const isValue = (): boolean =>
      code.isInMarkup(local) || edits.some(({ text }) => wordPattern(local).test(text));
    return becomesType && !isValue() ? insert(specifier.start!, "type ") : [];
  });
}
