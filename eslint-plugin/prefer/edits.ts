import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Edit } from "../../shared/host/helpers-line/edits.ts";
import type { Import } from "./subject.ts";
import type { Use } from "./uses.ts";

type Node = TSESTree.Node;
type SourceCode = TSESLint.SourceCode;

function edit(start: number, end: number, text: string): Edit {
  return { start, end, text };
}

/** A node's range, with the parentheses that a call would not need, as in `!(x in Status)`. */
function outerRange(sourceCode: SourceCode, node: Node): [number, number] {
  const parent = node.parent!;
  const bindsTightly =
    parent.type === "UnaryExpression" || (parent.type === "MemberExpression" && parent.object === node);
  const [before, after] = [sourceCode.getTokenBefore(node), sourceCode.getTokenAfter(node)];
  return bindsTightly && before?.value === "(" && after?.value === ")"
    ? [before.range[0], after.range[1]]
    : node.range;
}

/** Puts `code` in the place of a use. The operand is left where it is, at the code's `%`. */
export function replaceUse(sourceCode: SourceCode, { node, operand }: Use, code: string): Edit[] {
  const [start, end] = outerRange(sourceCode, node);
  // As in `return(x)as Status`.
  const spaced = /[\w$]/.test(sourceCode.text.charAt(start - 1)) ? ` ${code}` : code;
  if (!operand) return [edit(start, end, spaced)];
  const [before, after] = spaced.replace("%", operand.type === "SequenceExpression" ? "(%)" : "%").split("%");
  return [edit(start, operand.range[0], before), edit(operand.range[1], end, after)];
}

export function isEdited(offset: number, edits: Edit[]): boolean {
  return edits.some(({ start, end }) => start <= offset && offset < end);
}

/** Where the file has an imported name outside its import. By the text, since a template or a comment may need it. */
export function mentionsOf(sourceCode: SourceCode, { specifier }: Import): number[] {
  const [start, end] = specifier.parent.range;
  const word = new RegExp(`(?<![\\w$])${specifier.local.name.replaceAll("$", "\\$")}(?![\\w$])`, "g");
  return [...sourceCode.text.matchAll(word)]
    .map(({ index }) => index)
    .filter((at) => at < start || at >= end);
}

/** A line end and the node's indentation if it starts a line, and otherwise `inline`. */
function separatorLike({ text }: SourceCode, node: Node, inline: string): string {
  const indentation = /(?:^|\n)([ \t]*)$/.exec(text.slice(0, node.range[0]))?.[1];
  return indentation === undefined ? inline : (/\r?\n/.exec(text)?.[0] ?? "\n") + indentation;
}

/** Removes one of several names between braces, with its comma and without any comment. */
function removeSpecifier(sourceCode: SourceCode, specifier: Node): Edit[] {
  const withComments = { includeComments: true } as const;
  const next = sourceCode.getTokenAfter(specifier)!;
  const comma = next.value === "," ? next : sourceCode.getTokenBefore(specifier)!;
  const previous = sourceCode.getTokenBefore(specifier, withComments)!;
  const following = sourceCode.getTokenAfter(next, withComments)!;
  // The space after a line comment ends it, and the space before a brace belongs to the brace.
  const takesSpaceAfter = comma === next && following.value !== "}";
  const start = takesSpaceAfter || previous.type === "Line" ? specifier.range[0] : previous.range[1];
  return [
    edit(start, specifier.range[1], ""),
    edit(comma.range[0], takesSpaceAfter ? following.range[0] : comma.range[1], ""),
  ];
}

/** Nothing if the statement may be what loads its module at that point. */
function removeImport(sourceCode: SourceCode, specifier: TSESTree.ImportClause): Edit[] {
  const declaration = specifier.parent as TSESTree.ImportDeclaration;
  const { specifiers, source, importKind, range } = declaration;
  if (specifiers.length > 1) {
    const named = specifiers.filter(({ type }) => type === "ImportSpecifier");
    return named.length > 1 && named.includes(specifier) ? removeSpecifier(sourceCode, specifier) : [];
  }
  const { body } = declaration.parent as TSESTree.Program;
  const next = body[body.indexOf(declaration) + 1];
  const isLoadedNext =
    next?.type === "ImportDeclaration" && next.source.value === source.value && next.importKind !== "type";
  if (importKind !== "type" && !isLoadedNext) return [];
  const space = /^[ \t]*(?:\r?\n[ \t]*)?/.exec(sourceCode.text.slice(range[1]))![0];
  return [edit(range[0], range[1] + space.length, "")];
}

/** Adds the `missing` specifier beside an import, and drops that import if it `isUnused`. */
export function changeImport(
  sourceCode: SourceCode,
  { specifier }: Import,
  missing: string | undefined,
  isUnused: boolean,
): Edit[] {
  const declaration = specifier.parent as TSESTree.ImportDeclaration;
  const [start, end] = specifier.range;
  const isNamed = specifier.type === "ImportSpecifier";
  const removal = isUnused ? removeImport(sourceCode, specifier) : [];
  if (!missing) return removal;
  if (isNamed && declaration.importKind !== "type")
    return [
      isUnused
        ? edit(start, end, missing)
        : edit(end, end, `,${separatorLike(sourceCode, specifier, " ")}${missing}`),
    ];

  const statement = `import { ${missing} } from ${sourceCode.text.slice(declaration.source.range[0], declaration.range[1])}`;
  if (isUnused && declaration.specifiers.length === 1) return [edit(...declaration.range, statement)];
  const comment = sourceCode
    .getCommentsAfter(declaration)
    .filter(({ loc }) => loc.start.line === declaration.loc.end.line)
    .at(-1);
  const lineEnd = (comment ?? declaration).range[1];
  return [...removal, edit(lineEnd, lineEnd, separatorLike(sourceCode, declaration, "\n") + statement)];
}
