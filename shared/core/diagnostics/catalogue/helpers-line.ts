import { excerpt } from "../../text/escapes.ts";
import { error, Problem, warning } from "../problem.ts";

export function missingLine(name: string): Problem {
  return warning("helpers-line", `No line declares ${excerpt(name)}.`, "Run enumsmith types to write it.");
}

export function staleLine(name: string): Problem {
  return warning(
    "helpers-line",
    `The line of ${excerpt(name)} does not say what its annotation says.`,
    "Run enumsmith types to update it.",
  );
}

export function typeOnlyExport(name: string): Problem {
  return warning(
    "helpers-line",
    `Nuxt's auto-imports take the "export declare" of ${excerpt(name)} for a type, so it is undefined where it is used.`,
    "Run enumsmith types to export it in a list.",
  );
}

export function lineInGlobalScript(name: string): Problem {
  return warning(
    "helpers-line",
    `The standalone line of ${excerpt(name)} needs an import, which would hide this script's names from other files.`,
    'If none uses them, add "export {}" and run enumsmith types.',
  );
}

export function orphanedLine(name: string): Problem {
  return warning(
    "helpers-line",
    `No annotation makes ${excerpt(name)}.`,
    "Add @enumHelpers, or run enumsmith types to remove the line.",
  );
}

export function sharedLine(name: string): Problem {
  return error(
    "shared-declare",
    `${excerpt(name)} shares its statement with another name.`,
    "Give it a line of its own.",
  );
}
