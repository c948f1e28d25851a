import { isComponent } from "./file-names.ts";
import { parseAndPlan } from "./parse.ts";
import type { Hints, ParsedFile } from "./parse.ts";
import { scriptBlocks } from "./script-blocks.ts";

/** Plans a script, or each script block of a component, which has its own language and module type. */
export function planScripts(path: string, text: string, options: object, hints: Hints): ParsedFile[] {
  if (!isComponent(path)) return [parseAndPlan(path, text, options, hints)];
  return scriptBlocks(path, text).map((block) => ({
    ...parseAndPlan(block.fileName, block.text, options, { checksOnly: hints.checksOnly }),
    block,
  }));
}
