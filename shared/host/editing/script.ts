import type { Comment, Node, Statement } from "@babel/types";
import { countUpTo } from "../../core/text/line-table.ts";
import type { Range } from "../../core/text/source.ts";
import type { ParsedFile } from "../parse.ts";
import { applyEdits, edit, inOrder } from "./edits.ts";
import type { Edit } from "./edits.ts";
import { endOfHeader, isHeaderComment } from "./headers.ts";
import { lineEndAfter, matchAt, removeLines, startsLine } from "./lines.ts";
import { endsInGuard, fitLines, styleOf } from "./style.ts";
import type { Style } from "./style.ts";

const SPACE_AND_COMMENTS = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
const LINE_END = /[ \t]*(?:\r\n?|\n)/y;

/** A file, or one script block of a component, and the edits to its top-level statements. */
export class Script {
  readonly file: ParsedFile;
  /** The file's real text, up to the script's end. */
  readonly text: string;
  readonly start: number;
  readonly edits: Edit[] = [];
  readonly #starts: number[];
  readonly #commentsByEnd: Map<number, Comment>;
  #style: Style | undefined;

  constructor(file: ParsedFile, text: string) {
    const { block } = file;
    this.file = file;
    this.text = text.slice(0, block?.end);
    this.start = block?.start ?? (text.startsWith("\ufeff") ? 1 : 0);
    this.#starts = file.program.body.map(({ start }) => start!);
    this.#commentsByEnd = new Map(file.comments.map((comment) => [comment.end!, comment]));
  }

  get style(): Style {
    return (this.#style ??= styleOf(this.file, this.text, this.start));
  }

  /** Where a statement ends to a reader: after the `;` of `enum A {};`, and before one that starts a later line. */
  endOf(node: Node): number {
    const { text } = this;
    const start = node.start!;
    let end = node.end!;
    if (!endsInGuard(text.slice(start, end)) || matchAt(text, LINE_END, end)) {
      return end + matchAt(this.text, /(?:(?:[ \t]|\/\*(?:(?!\*\/).)*\*\/)*;)*/y, end).length;
    }
    end--;
    for (let comment; (comment = this.#commentBefore(end));) end = comment.start!;
    return start + text.slice(start, end).trimEnd().length;
  }

  /** The statement right before another, unless a stray semicolon parts them. */
  statementBefore(next: Statement): Statement | undefined {
    const { body } = this.file.program;
    let index = countUpTo(this.#starts, next.start!) - 2;
    while (body[index]?.type === "EmptyStatement") index--;
    if (index < 0) return undefined;
    const end = this.endOf(body[index]);
    return end + matchAt(this.text, SPACE_AND_COMMENTS, end).length === next.start ? body[index] : undefined;
  }

  /** Two statements without their semicolons, to be written as one is. */
  joined(first: string, second: string): string {
    return `${first}${this.style.semi === false ? "" : ";"}\n${second}`;
  }

  /** Adds a statement on a line of its own after `end`, leaving a trailing comment where it is. `lead` goes before it. */
  addAfter(end: number, code: string, lead = ""): void {
    const { newline, margin } = this.style;
    const lineEnd = lineEndAfter(this.text, end);
    const at = lineEnd ?? end;
    this.#write(
      { start: at, end: at },
      code,
      newline + (lead || margin),
      lineEnd === undefined ? newline : "",
    );
  }

  /** Adds a statement above another and its comments, but below the file's header. `isSetApart` adds an empty line. */
  addBefore(next: Statement, code: string, isSetApart: boolean): void {
    const { newline, margin } = this.style;
    const gap = this.#gapBefore(next);
    if (gap > 0 && isSetApart) return this.addAfter(gap, code, newline + margin);
    const start =
      this.file.comments.find((comment) => comment.start! >= gap && comment.end! <= next.start!)?.start ??
      next.start!;
    this.#write({ start, end: start }, code, "", newline.repeat(isSetApart ? 2 : 1) + margin);
  }

  replace(node: Node, code: string): void {
    const range = { start: node.start!, end: this.endOf(node) };
    const sharesLine = lineEndAfter(this.text, range.end) === undefined;
    this.#write(range, code, "", "", sharesLine);
  }

  /** Makes edits inside a statement. They become one edit, so that a formatter can lay out the whole statement. */
  editInside(node: Node, edits: Edit[]): void {
    const { style } = this;
    const [start, end] = [node.start!, this.endOf(node)];
    const text = applyEdits(this.text.slice(0, end), inOrder(edits)).slice(start);
    const code = text.replaceAll(style.newline + style.margin, "\n");
    this.edits.push({ start, end, text, statement: { code, style } });
  }

  /** Replaces a statement with one after `end`, and takes its doc comment along. */
  move(node: Node, end: number, code: string): void {
    const { margin } = this.style;
    const comment = this.#commentBefore(node.start!);
    const start = comment?.value.startsWith("*") && !isHeaderComment(comment) ? comment.start! : undefined;
    this.remove(node, start);
    this.addAfter(end, code, start === undefined ? "" : margin + this.text.slice(start, node.start!));
  }

  /** Removes the text from `start` to the end of a statement, and the lines that it had to itself. */
  remove(node: Node, start = node.start!): void {
    const { text } = this;
    const end = this.endOf(node);
    const lines = removeLines(text, start, end);
    if (this.#isContinued(end)) this.edits.push(edit(start, end, ";"));
    else if (!lines) {
      const spaces = startsLine(text, start) ? matchAt(text, /[ \t]*/y, end) : "";
      this.edits.push(edit(start, end + spaces.length, ""));
    } else {
      const before = text.slice(this.start, start);
      const space = before.slice(before.trimEnd().length);
      const isSetApart = space === before || space.split(this.style.newline).length > 2;
      const emptyLine = isSetApart ? matchAt(text, LINE_END, lines.end) : "";
      this.edits.push(edit(lines.start, lines.end + emptyLine.length, ""));
    }
  }

  /** Neighbours are removed as one, which leaves no more empty lines behind than a single statement would. */
  removeBoth(first: Node, second: Node): void {
    const end = this.endOf(first);
    if (end + matchAt(this.text, /\s*/y, end).length === second.start)
      return this.remove(second, first.start!);
    this.remove(first);
    this.remove(second);
  }

  /** The comment that only white space parts from an offset. */
  #commentBefore(at: number): Comment | undefined {
    let end = at;
    while (!this.#commentsByEnd.has(end) && /\s/.test(this.text.charAt(end - 1))) end--;
    return this.#commentsByEnd.get(end);
  }

  /** Where the comments of a statement may start: after the line of the statement before it, or after the header. */
  #gapBefore(next: Statement): number {
    const { body, directives, interpreter } = this.file.program;
    const previous = body[body.indexOf(next) - 1];
    if (previous) return lineEndAfter(this.text, this.endOf(previous)) ?? this.endOf(previous);
    const directive = directives.at(-1);
    return endOfHeader(this.file, this.text, directive ? this.endOf(directive) : (interpreter?.end ?? 0));
  }

  /** Whether the code after `at` would continue a statement that has no semicolon. */
  #isContinued(at: number): boolean {
    return /[([`+\-/<]/.test(this.text.charAt(at + matchAt(this.text, SPACE_AND_COMMENTS, at).length));
  }

  /** `bare` is a statement without its semicolon. */
  #write({ start, end }: Range, bare: string, before: string, after: string, needsSemi = false): void {
    const style = needsSemi || this.#isContinued(end) ? { ...this.style, semi: true } : this.style;
    const code = style.semi === false ? bare : `${bare};`;
    this.edits.push({ start, end, text: before + fitLines(code, style) + after, statement: { code, style } });
  }
}
