import type { Range } from "../../core/text/source.ts";
import type { Style } from "./style.ts";

/** New text for a range of a file. */
export interface Edit {
  start: number;
  end: number;
  text: string;
  /** The whole statement that `text` holds, for a formatter to lay out again. */
  statement?: { code: string; style: Style };
}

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

/** `edits` are in the text's order, and do not overlap. */
export function applyEdits(text: string, edits: Edit[]): string {
  const parts = edits.map((edit, i) => text.slice(edits[i - 1]?.end ?? 0, edit.start) + edit.text);
  return parts.join("") + text.slice(edits.at(-1)?.end ?? 0);
}
