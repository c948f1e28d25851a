import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Edit } from "../../shared/host/helpers-line/edits.ts";
import { advise } from "./advice.ts";
import { isEdited, replaceUse } from "./edits.ts";
import type { Scope, Variable } from "./scopes.ts";
import type { Access, Subject, Subjects } from "./subject.ts";
import { propertyOf, UseFinder } from "./uses.ts";
import type { Use } from "./uses.ts";

/** Code that a helper can replace. */
export interface Finding {
  node: TSESTree.Node;
  subject: Subject;
  access: Access;
  /** The best is first. The edits leave the imports alone. */
  choices: { title: string; edits: Edit[] }[];
  /** Why the program could behave otherwise, as a clause. */
  difference: string | undefined;
}

/** Whether code in the scope runs when something calls it, and not in the order of the file. */
function isDeferred({ variableScope }: Scope, top: Scope): boolean {
  return variableScope !== top.variableScope && /function|initializer/.test(variableScope.type);
}

function findingFor(
  sourceCode: TSESLint.SourceCode,
  subjects: Subjects,
  subject: Subject,
  use: Use,
  scope: Scope,
): Finding | undefined {
  const { annotated, variable, members, imported } = subject;
  const runsInOrder = !imported && !isDeferred(scope, variable.scope);
  if (runsInOrder && use.node.range[0] < annotated.definedAt) return undefined;
  const quote = sourceCode.ast.tokens.find(({ type }) => type === "String")?.value[0] ?? '"';
  const advice = advise(annotated, use, {
    subject: [variable.name, ...members].join("."),
    textOf: (node) => sourceCode.getText(node),
    string: (text) => quote + text + quote,
  });
  const access = advice && subjects.access(subject, scope);
  if (!access) return undefined;

  const choices = advice.replacements
    .map((replacement) => `${access.code}.${replacement}`)
    .map((code) => ({ title: code.replace("%", "…"), edits: replaceUse(sourceCode, use, code) }));
  const isEarly = annotated.hasGap && !runsInOrder;
  const losesComment = sourceCode.getAllComments().some(({ range }) => isEdited(range[0], choices[0].edits));
  const difference =
    advice.difference ??
    (isEarly
      ? "this code may run before they are defined"
      : losesComment
        ? "a comment would be lost"
        : undefined);
  return { node: use.node, subject, access, choices, difference };
}

/** The findings about one top-level variable of the linted file, in the file's order. */
export function findingsFor(
  sourceCode: TSESLint.SourceCode,
  subjects: Subjects,
  variable: Variable,
): Finding[] {
  const findings: Finding[] = [];
  for (const { identifier, from: scope } of variable.references) {
    const finder = new UseFinder(sourceCode, scope);
    const members: string[] = [];
    let node: TSESTree.Node = identifier;
    let use = finder.find(node);
    for (let name; !use && (name = propertyOf(node)); use = finder.find(node)) {
      members.push(name);
      node = node.parent!;
    }
    if (!use) continue;
    const subject = subjects.find(
      variable,
      members,
      use.kind === "cast" && !use.isQuery ? "types" : "values",
    );
    const finding = subject && findingFor(sourceCode, subjects, subject, use, scope);
    if (finding) findings.push(finding);
  }
  return findings.sort((a, b) => a.node.range[0] - b.node.range[0]);
}
