import type { Comment, Node, Statement } from "@babel/types";
import { countUpTo } from "../../core/text/line-table.ts";
import type { Range } from "../../core/text/source.ts";
import type { ParsedFile } from "../parse.ts";
import type { Edit } from "./edits.ts";
import { endsInGuard, fitLines, styleOf } from "./style.ts";
import type { Style } from "./style.ts";
import { isInNuxt, isModuleAnyway, looksGlobal } from "../helpers-line/surroundings.ts";

/** Spaces and whole comments, up to the end of the line. A doc comment belongs to the next statement. */
const REST_OF_LINE = /(?:[ \t]|\/\*(?!\*)(?:(?!\*\/).)*\*\/)*(?:\/\/.*)?(?=[\r\n]|$)/y;
const SPACE_AND_COMMENTS = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
const LINE_END = /[ \t]*(?:\r\n?|\n)/y;

/** A file, or one script block of a component, and the edits to its top-level statements. */
export class Script {
  readonly file: ParsedFile;
  /** The file's real text, up to the script's end. */
  readonly text: string;
  readonly start: number;
  /** Vue's `<script setup>` may export types only. */
  readonly canExport: boolean;
  readonly looksGlobal: boolean;
  readonly edits: Edit[] = [];
  readonly #starts: number[];
  readonly #commentsByEnd: Map<number, Comment>;
  #style: Style | undefined;
  #canImport: boolean | undefined;
  #isAutoImported: boolean | undefined;

  constructor(file: ParsedFile, text: string) {
    const { block } = file;
    this.file = file;
    this.text = text.slice(0, block?.end);
    this.start = block?.start ?? (text.startsWith("\ufeff") ? 1 : 0);
    this.canExport = !block?.isSetup;
    this.looksGlobal = looksGlobal(file);
    this.#starts = file.program.body.map(({ start }) => start!);
    this.#commentsByEnd = new Map(file.comments.map((comment) => [comment.end!, comment]));
  }

  /** Whether it can be given a value from a package, and still be what it was to other files. */
  get canImport(): boolean {
    return (this.#canImport ??=
      !this.looksGlobal || this.file.plan.usesRequire || isModuleAnyway(this.file.source.fileName));
  }

  get isAutoImported(): boolean {
    return (this.#isAutoImported ??= !this.file.block && isInNuxt(this.file.source.fileName));
  }

  get style(): Style {
    return (this.#style ??= styleOf(this.file, this.text, this.start));
  }

  /** Where a statement ends to a reader: after the `;` of `enum A {};`, and before one that starts a later line. */
  endOf(node: Node): number {
    const { text } = this;
    const start = node.start!;
    let end = node.end!;
    if (!endsInGuard(text.slice(start, end)) || this.#match(LINE_END, end) !== undefined) {
      return end + this.#match(/(?:(?:[ \t]|\/\*(?:(?!\*\/).)*\*\/)*;)*/y, end)!.length;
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
    return end + this.#match(SPACE_AND_COMMENTS, end)!.length === next.start ? body[index] : undefined;
  }

  /** Two statements without their semicolons, to be written as one is. */
  joined(first: string, second: string): string {
    return `${first}${this.style.semi === false ? "" : ";"}\n${second}`;
  }

  hasEmptyLineAfter(end: number): boolean {
    return this.#match(/[ \t]*(?:\r\n|\n|\r(?!\n))[ \t]*[\r\n]/y, end) !== undefined;
  }

  /** Adds a statement on a line of its own after `end`, leaving a trailing comment where it is. `lead` goes before it. */
  addAfter(end: number, code: string, lead = ""): void {
    const { newline, margin } = this.style;
    const rest = this.#match(REST_OF_LINE, end);
    const at = end + (rest?.length ?? 0);
    const before = newline + (lead || margin);
    this.#write({ start: at, end: at }, code, before, rest === undefined ? newline : "");
  }

  /** Adds a statement above the statement or comment at `start`. */
  addBefore(start: number, code: string, hasEmptyLine: boolean): void {
    const { newline, margin } = this.style;
    this.#write({ start, end: start }, code, "", newline.repeat(hasEmptyLine ? 2 : 1) + margin);
  }

  replace(node: Node, code: string): void {
    const range = { start: node.start!, end: this.endOf(node) };
    const sharesLine = this.#match(REST_OF_LINE, range.end) === undefined;
    this.#write(range, code, "", "", sharesLine);
  }

  /** Replaces a statement with one after `end`, and takes its doc comment along. */
  move(node: Node, end: number, code: string): void {
    const { margin } = this.style;
    const comment = this.#commentBefore(node.start!);
    const start = comment?.value.startsWith("*") ? comment.start! : undefined;
    this.remove(node, start);
    this.addAfter(end, code, start === undefined ? "" : margin + this.text.slice(start, node.start!));
  }

  /** Removes the text from `start` to the end of a statement, and the lines that it had to itself. */
  remove(node: Node, start = node.start!): void {
    const end = this.endOf(node);
    const before = this.text.slice(this.start, start);
    let lineStart = start;
    while (lineStart > this.start && /[ \t]/.test(this.text[lineStart - 1])) lineStart--;
    const startsLine = lineStart === this.start ? lineStart < 2 : /[\r\n]/.test(this.text[lineStart - 1]);
    const lineEnd = this.#match(LINE_END, end);
    if (this.#isContinued(end)) this.edits.push({ start, end, text: ";" });
    else if (!startsLine || lineEnd === undefined) this.edits.push({ start, end, text: "" });
    else {
      const space = before.slice(before.trimEnd().length);
      const standsApart = space === before || space.split(this.style.newline).length > 2;
      const emptyLine = (standsApart && this.#match(LINE_END, end + lineEnd.length)) || "";
      this.edits.push({ start: lineStart, end: end + lineEnd.length + emptyLine.length, text: "" });
    }
  }

  /** Neighbours are removed as one, which leaves no more empty lines behind than a single statement would. */
  removeBoth(first: Node, second: Node): void {
    const end = this.endOf(first);
    if (end + this.#match(/\s*/y, end)!.length === second.start) return this.remove(second, first.start!);
    this.remove(first);
    this.remove(second);
  }

  /** The comment that only white space parts from an offset. */
  #commentBefore(at: number): Comment | undefined {
    let end = at;
    while (!this.#commentsByEnd.has(end) && /\s/.test(this.text.charAt(end - 1))) end--;
    return this.#commentsByEnd.get(end);
  }

  #match(pattern: RegExp, at: number): string | undefined {
    pattern.lastIndex = at;
    return pattern.exec(this.text)?.[0];
  }

  /** Whether the code after `at` would continue a statement that has no semicolon. */
  #isContinued(at: number): boolean {
    return /[([`+\-/<]/.test(this.text.charAt(at + this.#match(SPACE_AND_COMMENTS, at)!.length));
  }

  /** `bare` is a statement without its semicolon. */
  #write({ start, end }: Range, bare: string, before: string, after: string, needsSemi = false): void {
    const style = needsSemi || this.#isContinued(end) ? { ...this.style, semi: true } : this.style;
    const code = style.semi === false ? bare : `${bare};`;
    this.edits.push({ start, end, text: before + fitLines(code, style) + after, statement: { code, style } });
  }
}
