import type MagicString from "magic-string";
import type { Range } from "../shared/core/text/source.ts";

/** Spaces and whole comments, up to the end of the line. */
const REST_OF_LINE = /(?:[ \t]|\/\*(?:(?!\*\/).)*\*\/)*(?:\/\/.*)?(?=[\r\n]|$)/y;

/** Adds `code` on a line of its own after `end`, leaving a trailing comment where it is. */
export function addLineAfter(edited: MagicString, end: number, code: string, newline: string): void {
  REST_OF_LINE.lastIndex = end;
  const rest = REST_OF_LINE.exec(edited.original);
  edited.appendLeft(end + (rest?.[0].length ?? 0), newline + code + (rest ? "" : newline));
}

/** Removes a statement, and its line end if nothing follows it. */
export function removeStatement(edited: MagicString, { start, end }: Range): void {
  const lineEnd = /[ \t]*(?:\r\n?|\n)/y;
  lineEnd.lastIndex = end;
  const startsLine = /^$|[\r\n\ufeff]/.test(edited.original.charAt(start - 1));
  edited.update(start, end + ((startsLine && lineEnd.exec(edited.original)?.[0].length) || 0), "");
}
