// Edits comma-separated lists.

import type { Node } from "@babel/types";
import { edit } from "./edits.ts";
import type { Edit } from "./edits.ts";
import { matchAt, removeLines, startsLine } from "./lines.ts";

/** The offset of the comma that follows an item of a list. */
export function commaAfter(text: string, item: Node): number | undefined {
  const at = item.end! + matchAt(text, /(?:[\s)]|\/\/.*|\/\*[^]*?\*\/)*/y, item.end!).length;
  return text[at] === "," ? at : undefined;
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
