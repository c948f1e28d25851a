import type { BabelFile, types } from "@babel/core";
import { missingSource } from "../shared/core/diagnostics/catalogue/hosts.ts";
import { plan } from "../shared/core/plan.ts";
import type { Plan } from "../shared/core/plan.ts";
import { raise } from "../shared/host/diagnostics.ts";
import { TAG_PATTERN } from "../shared/host/tag-pattern.ts";
import { toStatements } from "./nodes.ts";
import { sourceOf } from "./source.ts";

type Types = typeof types;

function apply(t: Types, program: types.Program, { insertions, removals, unusedImports }: Plan): void {
  const slots = [[], ...program.body.map((statement) => [statement])];
  for (const index of removals) slots[index + 1] = [];
  for (const insertion of insertions) {
    const slot = slots[insertion.index];
    const added = toStatements(t, insertion, program.body[insertion.index - 1]?.loc ?? program.loc);
    const previous = slot[slot.length - 1];
    if (previous) {
      // Babel also gives a statement the comments of the next one, and would print them before the helpers.
      added[added.length - 1].trailingComments = previous.trailingComments;
      previous.trailingComments = null;
    }
    slot.push(...added);
  }
  for (const { index } of unusedImports) {
    // A licence or a pragma may stand above the import.
    const next = slots.slice(index + 1).find((slot) => slot.length > 0)?.[0];
    if (next) t.addComments(next, "leading", program.body[index].leadingComments ?? []);
  }
  program.body = slots.flat();
}

export function transform(t: Types, file: BabelFile, options: object): void {
  const texts = file.code ? [file.code] : (file.ast.comments ?? []).map(({ value }) => value);
  if (!texts.some((text) => TAG_PATTERN.test(text))) return;
  const source = sourceOf(t, file.ast.program, file.code ?? "", file.opts.filename, options);
  if (!file.code && source.addedNames.size === 0) throw new Error(missingSource().message);
  const result = plan(source);
  raise(source.fileName, source.text, result.diagnostics, (message) => console.warn(message));
  if (result.insertions.length === 0) return;
  apply(t, file.ast.program, result);
  // The TypeScript transform drops an import that the scope knows no use of.
  file.scope.crawl();
}
