// Turns the entries of an array into the table of a `choices` call. Only the punctuation between the fields changes, so
// comments stay where they are, and an edit inside a field can be made too.

import type { ObjectProperty } from "@babel/types";
import { edit, insert, isEdited } from "../../host/editing/edits.ts";
import type { Edit } from "../../host/editing/edits.ts";
import { WIDTH } from "../../host/editing/layout.ts";
import { indentationAt, lineEndAfter, matchAt, startsLine } from "../../host/editing/lines.ts";
import { commaAfter, removeItems } from "../../host/editing/lists.ts";
import { printKey } from "../../host/editing/style.ts";
import type { Style } from "../../host/editing/style.ts";
import { walk } from "../../host/walk.ts";
import { isCast, keyOf, parentOf } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import type { ParsedModule } from "../code/parsed-module.ts";
import type { Entry, EntryList } from "../uses/entry-lists.ts";
import { replaceNode } from "./replace.ts";

/**
 * Whether a label can be a whole entry of the table. A translation call cannot: it may return `undefined`, `null` or an
 * object, and `choices` would read those as no entry, or as the entry's fields.
 */
function isStringLiteral(node: Node): boolean {
  return node.type === "StringLiteral" || node.type === "TemplateLiteral";
}

/** Moves the lines that start within a range from one indentation to another, except inside a literal or an edit. */
function shiftLines(
  code: ParsedModule,
  within: Node,
  range: [number, number],
  from: string,
  to: string,
  others: Edit[],
): Edit[] {
  if (from === to) return [];
  const fixed = [...others];
  walk(within, (node) => {
    if (node.type === "TemplateElement" || node.type === "StringLiteral")
      fixed.push(edit(node.start!, node.end! + 1, ""));
    return true;
  });
  const [start, end] = range;
  return [...code.text.slice(start, end).matchAll(/\r\n?|\n/g)].flatMap(({ 0: lineEnd, index }) => {
    const at = start + index + lineEnd.length;
    const isMoved = code.text.startsWith(from, at) && !/[\r\n]/.test(code.text[at]) && !isEdited(at, fixed);
    if (!isMoved) return [];
    return to.startsWith(from) ? insert(at, to.slice(from.length)) : edit(at, at + from.length, to);
  });
}

class Table {
  readonly edits: Edit[] = [];
  readonly #text: string;
  readonly #style: Style;
  readonly #isMultiline: boolean;
  /** The array's own indentation for its elements, and the table's for its rows. */
  readonly #outer: string;
  readonly #inner: string;
  readonly #isWhole: boolean;

  constructor(
    readonly code: ParsedModule,
    readonly list: EntryList,
  ) {
    const { array, entries } = list;
    this.#text = code.text;
    this.#style = code.scriptAt(array.start!).style;
    this.#isWhole = entries.length === array.elements.length;
    this.#isMultiline = startsLine(code.text, entries[0].element.start!);
    this.#outer = indentationAt(code.text, entries[0].element.start!);
    const step = this.#outer.slice(indentationAt(code.text, array.start!).length) || this.#style.indent;
    this.#inner = this.#isWhole || !this.#isMultiline ? this.#outer : this.#outer + step;
  }

  /** `opening` is the call up to the table's brace. */
  write(opening: string, absent: string[], filter: Node | undefined): void {
    const { array, entries } = this.list;
    const text = this.#text;
    const { newline } = this.#style;
    const [first, last] = [entries[0].element, entries.at(-1)!.element];
    const start = this.#isMultiline ? this.#startWithComments(first) : first.start!;
    if (!this.#isWhole)
      this.edits.push(insert(start, `...${opening}${this.#isMultiline ? newline + this.#inner : " "}`));
    for (const entry of entries) this.#writeRow(entry);

    const comma = commaAfter(text, last);
    const lineEnd = this.#isMultiline ? lineEndAfter(text, (comma ?? last.end! - 1) + 1) : undefined;
    const rows = absent.map((name) => `${printKey(name, this.#style)}: null`);
    if (lineEnd === undefined) {
      this.edits.push(
        insert(last.end!, rows.map((row) => `, ${row}`).join("") + (this.#isWhole ? "" : " })")),
      );
    } else {
      const trailing = commaAfter(text, array.elements.at(-1)!) === undefined ? "" : ",";
      const wanted = rows.length > 0 ? "," : trailing;
      if (comma === undefined) this.edits.push(insert(last.end!, wanted));
      else if (!wanted) this.edits.push(edit(comma, comma + 1, ""));
      const more = rows.map((row, i) => newline + this.#inner + row + (i < rows.length - 1 ? "," : trailing));
      const closing = this.#isWhole ? "" : `${newline}${this.#outer}})${comma === undefined ? "" : ","}`;
      this.edits.push(insert(lineEnd, more.join("") + closing));
    }
    if (this.#isWhole) this.#replaceBrackets(opening, filter);
    else if (this.#isMultiline) {
      const gaps = entries.map(({ element }, i): [number, number] => [
        entries[i - 1]?.element.end ?? start,
        element.start!,
      ]);
      for (const gap of gaps)
        this.edits.push(...shiftLines(this.code, first, gap, this.#outer, this.#inner, []));
    }
  }

  #replaceBrackets(opening: string, filter: Node | undefined): void {
    const { array } = this.list;
    const [start, end] = [array.start!, array.end!];
    const pad = (neighbour: string): string => (/\s/.test(neighbour) ? "" : " ");
    this.edits.push(
      edit(
        start,
        start + 1,
        (/[\w$]/.test(this.#text.charAt(start - 1)) ? " " : "") + opening + pad(this.#text[start + 1]),
      ),
    );
    const isFiltered = filter && !array.extra?.parenthesized;
    this.edits.push(edit(end - 1, isFiltered ? filter.end! : end, `${pad(this.#text[end - 2])}})`));
    // A call cannot take `as const`, and its entries keep their literal types anyway.
    const cast = parentOf(array);
    if (isCast(cast) && this.code.textOf(cast.typeAnnotation) === "const")
      this.edits.push(...replaceNode(this.code, cast, "%", [array]));
  }

  /** Where an element starts, with the comments on the lines right above it. */
  #startWithComments(element: Node): number {
    let start = element.start!;
    for (const comment of this.code.commentsIn(this.list.array).reverse()) {
      const isAbove = comment.end! <= start && !this.#text.slice(comment.end!, start).trim();
      if (isAbove && startsLine(this.#text, comment.start!)) start = comment.start!;
    }
    return start;
  }

  #writeRow(entry: Entry): void {
    const { element, object, member, condition } = entry;
    const key = `${printKey(member.name, this.#style)}: `;
    const own: Edit[] = [];
    let taken = this.#inner.length + key.length + ",".length;
    if (condition) {
      const [open, close] = /^(Conditional|Assignment|Sequence|Yield)/.test(condition.type) ? "()" : ["", ""];
      own.push(
        edit(element.start!, condition.start!, key + open),
        edit(condition.end!, object.start!, `${close} ? `),
      );
      taken += this.code.textOf(condition).length + " ?  : null".length;
    } else {
      own.push(edit(element.start!, object.start!, key));
    }
    own.push(...this.#fields(entry, taken));
    if (condition) own.push(edit(object.end!, element.end!, " : null"));
    const from = indentationAt(this.#text, object.start!);
    this.edits.push(
      ...own,
      ...shiftLines(
        this.code,
        object,
        [object.start!, object.end!],
        from,
        this.#isMultiline ? this.#inner : from,
        own,
      ),
    );
  }

  /** Drops the member's field. What is left goes on one line if it fits beside the `taken` columns. */
  #fields({ object, property }: Entry, taken: number): Edit[] {
    const { code } = this;
    const fields = object.properties.filter((field) => field !== property);
    const isBare = code
      .commentsIn(object)
      .every((comment) => fields.some(({ start, end }) => start! <= comment.start! && comment.end! <= end!));
    const [only] = fields as ObjectProperty[];
    if (isBare && fields.length === 1 && keyOf(only) === "label" && only.value && isStringLiteral(only.value))
      return [edit(object.start!, only.value.start!, ""), edit(only.value.end!, object.end!, "")];
    if (isBare && fields.length === 0) return [edit(object.start!, object.end!, "{}")];
    const line = `{ ${fields.map((field) => code.textOf(field)).join(", ")} }`;
    const isOneLine = !/[\r\n]/.test(code.textOf(object));
    if (!isBare || isOneLine || /[\r\n]/.test(line) || taken + line.length > WIDTH)
      return removeItems(this.#text, object.properties, [property]);
    const space = matchAt(this.#text, /\{\s/y, object.start!) ? " " : "";
    return [
      ...fields.map((field, i) =>
        edit(fields[i - 1]?.end ?? object.start!, field.start!, i === 0 ? `{${space}` : ", "),
      ),
      edit(fields.at(-1)!.end!, object.end!, `${space}}`),
    ];
  }
}

/** `absent` are the names that get `null`. `filter` is a `.filter(Boolean)` of the array. */
export function choicesEdits(
  code: ParsedModule,
  list: EntryList,
  opening: string,
  absent: string[],
  filter: Node | undefined,
): Edit[] {
  const table = new Table(code, list);
  table.write(opening, absent, filter);
  return table.edits.filter(({ start, end, text }) => start < end || text);
}
