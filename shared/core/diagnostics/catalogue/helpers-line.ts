import { excerpt } from "../../text/escapes.ts";
import { error, Problem, warning } from "../problem.ts";

export function missingLine(name: string): Problem {
  return warning("helpers-line", `No line declares ${excerpt(name)}.`, "Run enumsmith types to add it.");
}

export function staleLine(name: string): Problem {
  return warning(
    "helpers-line",
    `The line that declares ${excerpt(name)} does not match its annotation.`,
    "Run enumsmith types to update it.",
  );
}

export function staleStandaloneLine(name: string, declaration: string): Problem {
  return warning(
    "helpers-line",
    `The line that declares ${excerpt(name)} is generated from ${excerpt(declaration)} and its comments, and does not match them.`,
    "Edit the comments, not the line. Then run enumsmith types to update it.",
  );
}

export function regeneratedLine(name: string, declaration: string): string {
  return `The line that declares ${excerpt(name)} is generated. To change a label or an option, edit the comments of ${excerpt(declaration)}, not the line.`;
}

export function typeOnlyExport(name: string): Problem {
  return warning(
    "helpers-line",
    `Nuxt's auto-imports treat "export declare const ${excerpt(name)}" as a type, so it will be undefined at run time.`,
    `Run enumsmith types to export it with "export { ${excerpt(name)} }".`,
  );
}

export function lineInGlobalScript(name: string): Problem {
  return warning(
    "helpers-line",
    `The standalone line for ${excerpt(name)} needs an import, but this file is a global script. An import would hide its names from other files.`,
    'If no other file uses them, add "export {}" and run enumsmith types.',
  );
}

export function orphanedLine(name: string): Problem {
  return warning(
    "helpers-line",
    `No annotation generates ${excerpt(name)}.`,
    "Add @enumHelpers to its enum, or run enumsmith types to remove the line.",
  );
}

export function usedBeforeDefined(name: string, declaration: string): Problem {
  return warning(
    "use-before-define",
    `${excerpt(name)} is used before it is defined, so this code will throw when the file loads.`,
    `Move it below the declaration of ${excerpt(declaration)}.`,
  );
}

export function sharedLine(name: string): Problem {
  return error(
    "shared-declare",
    `${excerpt(name)} shares its statement with another name.`,
    "Give it a line of its own.",
  );
}
