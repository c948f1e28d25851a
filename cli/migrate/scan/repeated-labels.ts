// Two members with the same label, which is usually a line that was copied and not edited.

import type { ObjectExpression } from "@babel/types";
import { isNullish, keyOf, parentOf, propertyOf, unwrapped } from "../../../shared/advice/code/nodes.ts";
import type { Node } from "../../../shared/advice/code/nodes.ts";
import type { ListFinding } from "../../../shared/advice/findings.ts";
import type { FileContext } from "../../../shared/advice/imports/file-context.ts";
import { repeatsMember } from "../../../shared/advice/rewrites/coverage.ts";
import { groupBy } from "../../group-by.ts";

interface LabelledList {
  node: Node;
  declaration: string;
  rows: { member: string; label: Node | undefined }[];
}

/** `key` holds the member. Beside any other key than `value`, a `name` is often data that rows may share. */
function labelField({ properties }: ObjectExpression, key = "value"): Node | undefined {
  const names = ["label", "title", "text", ...(key === "value" ? ["name"] : [])];
  const field = names.map((name) => properties.find((one) => keyOf(one) === name)).find(Boolean);
  return field?.type === "ObjectProperty" ? unwrapped(field.value) : undefined;
}

/** The label of `"A"`, `{ label: "A" }`, `test && "A"` or `test ? "A" : null`. */
function labelOfChoice(choice: Node): Node | undefined {
  const node = unwrapped(choice);
  const isAbsent = (side: Node): boolean => isNullish(side) || side.type === "BooleanLiteral";
  if (node.type === "LogicalExpression" && node.operator === "&&") return labelOfChoice(node.right);
  if (node.type === "ConditionalExpression" && isAbsent(node.alternate))
    return labelOfChoice(node.consequent);
  if (node.type === "ConditionalExpression" && isAbsent(node.consequent))
    return labelOfChoice(node.alternate);
  return node.type === "ObjectExpression" ? labelField(node) : node;
}

/** The file's calls of `choices` whose table is written out. */
function choicesTables({ code, imports }: FileContext): LabelledList[] {
  const callees = [...imports.values()].flatMap(({ source, name, local }) => {
    if (source !== "enumsmith") return [];
    const references = code.referencesTo(local);
    if (name === "*") return references.filter((one) => propertyOf(one) === "choices").map(parentOf);
    return name === "choices" ? references : [];
  });
  return callees.map(parentOf).flatMap((node) => {
    const [source, table] = node.type === "CallExpression" ? node.arguments.map(unwrapped) : [];
    if (table?.type !== "ObjectExpression") return [];
    const name = code.textOf(source).split(".").at(-1)!;
    const rows = table.properties.flatMap((row) =>
      row.type === "ObjectProperty" && keyOf(row)
        ? { member: keyOf(row)!, label: labelOfChoice(row.value) }
        : [],
    );
    return { node, declaration: name.replace(/Helpers$/, ""), rows };
  });
}

/** A table of cases, which has a member more than once, may well repeat a label. */
function arrays(lists: ListFinding[]): LabelledList[] {
  return lists
    .filter(({ entries }) => !repeatsMember(entries))
    .map(({ node, key, resolved, entries }) => ({
      node,
      declaration: resolved.declared.model.name,
      rows: entries.map(({ member, object }) => ({ member: member.name, label: labelField(object, key) })),
    }));
}

/** The same for two labels that differ only in their quotes and layout. */
function normalized(source: string): string {
  return source.replace(
    /(["'`])((?:\\.|(?!\1)[^\\])*)\1|,?\s*(?=[)}])|\s+/g,
    (_, quote?: string, text?: string) => (quote ? `"${text}"` : ""),
  );
}

export function repeatedLabels(
  context: FileContext,
  lists: ListFinding[],
): { node: Node; declaration: string; members: string[] }[] {
  return [...arrays(lists), ...choicesTables(context)].flatMap(({ node, declaration, rows }) => {
    const byLabel = groupBy(rows, ({ label }) => (label ? normalized(context.code.textOf(label)) : '""'));
    for (const blank of ['""', "null", "undefined", "false"]) byLabel.delete(blank);
    return [...byLabel.values()]
      .filter((group) => group.length > 1)
      .map((group) => ({ node, declaration, members: group.map(({ member }) => member) }));
  });
}
