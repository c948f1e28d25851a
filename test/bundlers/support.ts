import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { inFolder, root } from "../support/paths.ts";

/** An annotated object, which every language and module format can hold. Its first label is "Low water". */
export const TIDE = "/** @enumHelpers labels=sentence */\nconst Tide = { LowWater: 0, HighWater: 1 };\n";
export const EXPORTED_TIDE = TIDE.replace("const", "export const");
export const BAD_TIDE = EXPORTED_TIDE.replace("sentence", "sentense");

/** `inFolder`, with the built package installed. */
export function inProject(files, use) {
  return inFolder(files, (folder) => {
    mkdirSync(join(folder, "node_modules"), { recursive: true });
    symlinkSync(root, join(folder, "node_modules/enumsmith"), "junction");
    return use(folder);
  });
}
