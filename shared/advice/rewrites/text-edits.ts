// Small edits that keep all the text that they need not touch.

import type { Range } from "../../core/text/source.ts";
import type { Edit } from "../../host/helpers-line/edits.ts";
import type { Code } from "../code/code.ts";
import { chainOf, parentOf } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import type { Rewrite, Site } from "./rewrite.ts";

export function edit(start: number, end: number, text: string): Edit {
  return { start, end, text };
}

export function insert(at: number, text: string): Edit {
  return edit(at, at, text);
}

/** In the text's order. An insertion comes before an edit that starts at its place. */
export function inOrder(edits: Edit[]): Edit[] {
  return [...edits].sort((a, b) => a.start - b.start || a.end - b.end);
}

export function isEdited(offset: number, edits: Range[]): boolean {
  return edits.some(({ start, end }) => start <= offset && offset < end);
}

/** What a sticky pattern matches at an offset. */
export function matchAt(text: string, pattern: RegExp, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? "";
}

export function lineStartOf(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
  return start;
}

export function indentationAt(text: string, offset: number): string {
  return matchAt(text, /[ \t]*/y, lineStartOf(text, offset));
}

export function startsLine(text: string, offset: number): boolean {
  return !text.slice(lineStartOf(text, offset), offset).trim();
}

/** The end of the line, if only comments follow on it. */
export function lineEndAfter(text: string, offset: number): number | undefined {
  const end = offset + matchAt(text, /(?:[ \t]|\/\*(?:(?!\*\/).)*\*\/)*(?:\/\/.*)?/y, offset).length;
  return end === text.length || /[\r\n]/.test(text[end]) ? end : undefined;
}

/** The offset of the comma that follows an item of a list. */
export function commaAfter(text: string, item: Node): number | undefined {
  const at = item.end! + matchAt(text, /(?:[\s)]|\/\/.*|\/\*[^]*?\*\/)*/y, item.end!).length;
  return text[at] === "," ? at : undefined;
}

/** Removes the text of a range, and the lines that it had to itself. */
export function removeLines(text: string, start: number, end: number): Edit | undefined {
  const rest = matchAt(text, /[ \t]*(?:\r\n?|\n)/y, end);
  return startsLine(text, start) && rest
    ? edit(Math.max(lineStartOf(text, start), text[0] === "\ufeff" ? 1 : 0), end + rest.length, "")
    : undefined;
}

/** Removes some of the items between braces, each with its comma and without any comment. */
export function removeItems(text: string, items: Node[], removed: Node[]): Edit[] {
  const lastKept = items.filter((item) => !removed.includes(item)).at(-1);
  const edits = removed.flatMap((item) => {
    const comma = commaAfter(text, item);
    const isClose = comma !== undefined && !text.slice(item.end!, comma).trim();
    const [start, end] = [item.start!, isClose ? comma + 1 : item.end!];
    const isFollowed = (lastKept?.start ?? 0) > start || startsLine(text, start);
    const own =
      removeLines(text, start, end) ??
      (isFollowed
        ? edit(start, end + matchAt(text, /[ \t]*/y, end).length, "")
        : edit(text.slice(0, start).trimEnd().length, end, ""));
    return comma === undefined || isClose ? [own] : [own, edit(comma, comma + 1, "")];
  });
  const spare =
    lastKept && commaAfter(text, items.at(-1)!) === undefined ? commaAfter(text, lastKept) : undefined;
  return spare === undefined ? edits : [...edits, edit(spare, spare + 1, "")];
}

/** A node's range with its own parentheses, which a call or a name does not need. */
function outerRange({ text }: Code, node: Node): Range {
  const start = node.extra?.parenStart as number | undefined;
  const closer = matchAt(text, /\s*\)/y, node.end!);
  const isSimple = start !== undefined && closer && /^\(\s*$/.test(text.slice(start, node.start!));
  // A line break after `return (` has to stay inside parentheses, and `new (f())()` needs them.
  const isNeeded = /^(NewExpression|Decorator|ExpressionStatement)$/.test(parentOf(node).type);
  return isSimple && !isNeeded
    ? { start, end: node.end! + closer.length }
    : { start: node.start!, end: node.end! };
}

/** Whether `a ?? b` can stand in a node's place without parentheses. */
function takesOperator(node: Node): boolean {
  const parent = parentOf(node);
  if (parent.type === "CallExpression" || parent.type === "NewExpression") return parent.callee !== node;
  if (parent.type === "ConditionalExpression") return parent.test === node;
  return /Statement$|^(VariableDeclarator|ObjectProperty|Assignment\w+|ArrowFunctionExpression|ArrayExpression|JSXExpressionContainer|TemplateLiteral)$/.test(
    parent.type,
  );
}

/** Whether a parenthesis in the node's place would call the statement before it, which has no semicolon. */
function mayContinueLine({ text }: Code, node: Node): boolean {
  const statement = chainOf(node).find(({ type }) => type === "ExpressionStatement");
  if (statement?.start !== node.start) return false;
  const { body, consequent } = parentOf(statement!) as { body?: unknown; consequent?: unknown };
  const siblings = [body, consequent].find(Array.isArray) as Node[] | undefined;
  const previous = siblings?.[siblings.indexOf(statement!) - 1];
  return !!previous && text[previous.end! - 1] !== ";";
}

/** Puts `template` in a node's place. Each of the `kept` nodes stays where it is, at a `%` of the template. */
export function replaceNode(code: Code, node: Node, template: string, kept: Node[] = []): Edit[] {
  const { start, end } = outerRange(code, node);
  const isOperation = / (\?\?|\|\||!==) /.test(template);
  const isMemberOf = template.startsWith("!") && /Member/.test(parentOf(node).type);
  const grouped = (isOperation && !takesOperator(node)) || isMemberOf ? `(${template})` : template;
  // As in `return(x)as Status`.
  const spaceAt = (offset: number): string => (/[\w$]/.test(code.text.charAt(offset)) ? " " : "");
  const guard = grouped.startsWith("(") && mayContinueLine(code, node) ? ";" : "";
  const parts = (guard + spaceAt(start - 1) + grouped + spaceAt(end)).split("%");
  return parts.map((part, i) => {
    const [before, after] = [kept[i - 1], kept[i]];
    const text =
      (before?.type === "SequenceExpression" ? ")" : "") +
      part +
      (after?.type === "SequenceExpression" ? "(" : "");
    return edit(before?.end ?? start, after?.start ?? end, text);
  });
}

/** Leaves only the operand of a cast, and makes `{ source }` of `{ source: source as Source }`. */
export function dropCast(code: Code, cast: Node, operand: Node): Edit[] {
  const parent = parentOf(cast);
  const isShorthand =
    parent.type === "ObjectProperty" && !parent.computed && code.textOf(parent.key) === code.textOf(operand);
  return replaceNode(code, isShorthand ? parent : cast, "%", [operand]);
}

/** Replaces a node with a member of the helpers, such as `is(%)`, which `!` may precede. */
export function callHelper({ code, helpers }: Site, node: Node, member: string, kept: Node[] = []): Rewrite {
  const template = member.replace(/^!?/, (not) => `${not}${helpers}.`);
  return {
    title: template.replaceAll("%", "…"),
    edits: replaceNode(code, node, template, kept),
    helper: /\w+/.exec(member)![0],
  };
}
