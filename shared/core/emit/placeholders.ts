import { EnumModel } from "../model/model.ts";
import { Outline } from "../syntax/outline.ts";
import { Constant, Insertion } from "./insertions.ts";
import { numberNode, unary } from "./tree.ts";

/**
 * An undefined constant in place of each helpers object of a file that has an error. They go before the host's statement
 * `index`.
 */
export function placeholders(models: EnumModel[], outline: Outline, index: i32): Insertion[] {
  const undefinedValue = unary("void", numberNode(0));
  const candidates: Constant[] = [];
  for (let i: i32 = 0; i < models.length; i++)
    candidates.push(new Constant(models[i].helpersName, undefinedValue, models[i].isExported));
  // An annotation that is too wrong to have a model may still have its `declare` line.
  for (let i: i32 = 0; i < outline.declarations.length; i++) {
    const line = outline.declarations[i];
    if (outline.ambientVariables.has(line.name))
      candidates.push(new Constant(line.name, undefinedValue, line.isExported));
  }

  const insertion = new Insertion(index);
  const added = new Set<string>();
  for (let i: i32 = 0; i < candidates.length; i++) {
    const name = candidates[i].name;
    if (added.has(name) || outline.bindings.has(name) || outline.otherExports.has(name)) continue;
    added.add(name);
    insertion.constants.push(candidates[i]);
  }
  return added.size > 0 ? [insertion] : [];
}
