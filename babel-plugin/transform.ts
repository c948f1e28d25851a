import type { BabelFile, types } from "@babel/core";
import { missingSource } from "../shared/core/diagnostics/catalogue/hosts.ts";
import { plan } from "../shared/core/plan.ts";
import type { Plan } from "../shared/core/plan.ts";
import { Range, Source } from "../shared/core/text/source.ts";
import { raise } from "../shared/host/diagnostics.ts";
import { TAG_PATTERN } from "../shared/host/tag-pattern.ts";
import { isOwnDeclarator, toStatements } from "./nodes.ts";

type Types = typeof types;

function rangeOf(node: types.Node): Range {
  return new Range(node.start ?? -1, node.end ?? -1);
}

function sourceOf(t: Types, file: BabelFile, options: object): Source {
  const { program } = file.ast;
  const source = new Source();
  source.fileName = file.opts.filename ?? "unknown file";
  source.text = file.code;
  source.options = JSON.stringify(options);
  source.isScript = program.sourceType !== "module";
  source.statements = program.body.map(rangeOf);
  t.traverseFast(program, (node) => {
    if (node.type === "RegExpLiteral" || node.type === "JSXText" || node.type === "StringLiteral") {
      source.literals.push(rangeOf(node));
    } else if (node.type === "EnumDeclaration") {
      source.hasFlowEnums = true;
    } else if (isOwnDeclarator(node)) {
      source.addedNames.add(node.id.name);
    }
  });
  return source;
}

function apply(t: Types, program: types.Program, { insertions, removals }: Plan): void {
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
  program.body = slots.flat();
}

export function transform(t: Types, file: BabelFile, options: object): void {
  if (!file.code && file.ast.comments?.some((comment) => TAG_PATTERN.test(comment.value))) {
    throw new Error(missingSource().message);
  }
  if (!TAG_PATTERN.test(file.code)) return;
  const source = sourceOf(t, file, options);
  const result = plan(source);
  raise(source.fileName, source.text, result.diagnostics, (message) => console.warn(message));
  if (result.insertions.length === 0) return;
  apply(t, file.ast.program, result);
  // The TypeScript transform drops an import that the scope knows no use of.
  file.scope.crawl();
}
