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
