// Replaces an expression, with the parentheses, spaces and semicolon that its place needs.

import type { Range } from "../../core/text/source.ts";
import { edit } from "../../host/editing/edits.ts";
import type { Edit } from "../../host/editing/edits.ts";
import { matchAt } from "../../host/editing/lines.ts";
import { chainOf, parentOf } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import type { ParsedModule } from "../code/parsed-module.ts";

/** A node's range with its own parentheses, which a call or a name does not need. */
function outerRange({ text }: ParsedModule, node: Node): Range {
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
function mayContinueLine({ text }: ParsedModule, node: Node): boolean {
  const statement = chainOf(node).find(({ type }) => type === "ExpressionStatement");
  if (statement?.start !== node.start) return false;
  const { body, consequent } = parentOf(statement!) as { body?: unknown; consequent?: unknown };
  const siblings = [body, consequent].find(Array.isArray) as Node[] | undefined;
  const previous = siblings?.[siblings.indexOf(statement!) - 1];
  return !!previous && text[previous.end! - 1] !== ";";
}

/** Puts `template` in a node's place. Each of the `kept` nodes stays where it is, at a `%` of the template. */
export function replaceNode(code: ParsedModule, node: Node, template: string, kept: Node[] = []): Edit[] {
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
export function dropCast(code: ParsedModule, cast: Node, operand: Node): Edit[] {
  const parent = parentOf(cast);
  const isShorthand =
    parent.type === "ObjectProperty" && !parent.computed && code.textOf(parent.key) === code.textOf(operand);
  return replaceNode(code, isShorthand ? parent : cast, "%", [operand]);
}
