// Where generated code goes among the host's statements, and which of those it replaces.

import { EnumModel } from "../model/model.ts";
import { Fit, Statements } from "../syntax/host-positions.ts";
import { Range } from "../text/source.ts";

/** Helpers may come too early without harm, unless they read the enum. A host may drop a `declare` line by itself. */
export function isPlaceable(model: EnumModel, statements: Statements): boolean {
  if (statements.fitAt(model.nameRange.start) > (model.readsAtLoad ? Fit.TopLevel : Fit.Generated))
    return false;
  return (
    model.declaredAt < 0 ||
    statements.fitAt(model.declaredAt) <= (model.hasStandaloneLine ? Fit.TopLevel : Fit.Generated)
  );
}

/** The indexes of the statements that are the models' helpers lines, ascending. */
export function helpersLines(models: EnumModel[], statements: Range[]): i32[] {
  const offsets: i32[] = [];
  for (let i: i32 = 0; i < models.length; i++)
    if (models[i].declaredAt >= 0) offsets.push(models[i].declaredAt);
  offsets.sort((a: i32, b: i32): i32 => a - b);
  const indexes: i32[] = [];
  let next: i32 = 0;
  for (let i: i32 = 0; i < statements.length; i++) {
    // A host that strips types first has already dropped the line.
    while (next < offsets.length && offsets[next] < statements[i].start) next++;
    if (next < offsets.length && statements[i].start >= 0 && offsets[next] < statements[i].end) {
      indexes.push(i);
      next++;
    }
  }
  return indexes;
}
