import { join, relative } from "node:path";
import { setupHints } from "../../cli/setup/index.ts";
import { inFolder } from "../support/paths.ts";

export const ANNOTATED = '/** @enumHelpers */\nexport enum Tide { Low = "low" }\n';

/** A project's files. An object stands for its JSON. */
export function asTexts(files) {
  const entries = Object.entries({ "package.json": {}, ...files });
  return Object.fromEntries(
    entries.map(([name, content]) => [name, typeof content === "string" ? content : JSON.stringify(content)]),
  );
}

/** The hints as they would be printed in the project's folder. */
export function shownIn(folder, hints) {
  return hints.map((hint) => hint.replaceAll(`${relative(".", folder)}/`, ""));
}

/** The hints for a project that has these files, and an annotation in each of `sources`. */
export function hintsFor(files, sources = ["src/tide.ts"]) {
  const annotated = Object.fromEntries(sources.map((name) => [name, ANNOTATED]));
  return inFolder(asTexts({ ...annotated, ...files }), (folder) =>
    shownIn(folder, setupHints(sources.map((name) => join(folder, name)))),
  );
}

/** The file that each hint says to change or create. */
export async function blamedIn(files, sources) {
  const hints = await hintsFor(files, sources);
  return hints.map((hint) => (/^hint: (\S+) does not/.exec(hint) ?? /^Create (\S+):/m.exec(hint))[1]);
}
