import MagicString from "magic-string";
import type { SourceMap } from "magic-string";
import { raise } from "../shared/host/diagnostics.ts";
import { parseAndPlan } from "../shared/host/parse.ts";
import { printInsertion } from "../shared/host/print.ts";

export interface Output {
  code: string;
  map: SourceMap;
}

/** Adds a file's helpers as a text edit. No line moves, so line numbers stay right even where the map is dropped. */
export async function transform(
  fileName: string,
  text: string,
  options: object,
  warn: (message: string) => void,
): Promise<Output | undefined> {
  const { source, plan } = parseAndPlan(fileName, text, options);
  raise(fileName, text, plan.diagnostics, warn);
  if (plan.insertions.length === 0) return undefined;
  const edited = new MagicString(text);
  for (const index of plan.removals) {
    const { start, end } = source.statements[index];
    // The semicolon keeps the statements on either side apart in code that has none.
    edited.update(start, end, `;${text.slice(start, end).replace(/[^\r\n]/g, "")}`);
  }
  for (const insertion of plan.insertions) {
    const { end } = source.statements[insertion.index - 1];
    edited.appendLeft(end, `; ${printInsertion(insertion, false).join(" ")}`);
  }
  return {
    code: edited.toString(),
    map: edited.generateMap({ source: fileName, includeContent: true, hires: "boundary" }),
  };
}
