import type { Style } from "./style.ts";

/** New text for a range of a file. */
export interface Edit {
  start: number;
  end: number;
  text: string;
  /** The whole statement that `text` holds, for a formatter to lay out again. */
  statement?: { code: string; style: Style };
}

/** `edits` are in the text's order, and do not overlap. */
export function applyEdits(text: string, edits: Edit[]): string {
  const parts = edits.map((edit, i) => text.slice(edits[i - 1]?.end ?? 0, edit.start) + edit.text);
  return parts.join("") + text.slice(edits.at(-1)?.end ?? 0);
}
