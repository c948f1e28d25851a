import { excerpt } from "../../text/escapes.ts";
import { error, Problem, warning } from "../problem.ts";

/** `helpersFor` needs an object, which a `const enum` and a union lack. */
function orHelpersFor(name: string, hasObject: boolean): string {
  return hasObject ? `, or call helpersFor(${excerpt(name)}).` : ".";
}

export function misplacedAnnotation(): Problem {
  return error(
    "misplaced-annotation",
    "@enumHelpers must come directly before an enum, a union type, or a const with an object or array literal.",
    "Move the annotation, or remove it.",
  );
}

export function nestedEnum(name: string, hasObject: boolean): Problem {
  return error(
    "nested-enum",
    `${excerpt(name)} is not at the top level of its file.`,
    "Move it to the top level" + orHelpersFor(name, hasObject),
  );
}

export function ambientEnum(name: string, hasObject: boolean): Problem {
  return error(
    "ambient-enum",
    `${excerpt(name)} is an ambient declaration, so its real values are defined elsewhere and may differ.`,
    "Annotate it where it is defined" + orHelpersFor(name, hasObject),
  );
}

export function mergedEnum(name: string, line: i32, hasObject: boolean): Problem {
  return error(
    "merged-enum",
    `${excerpt(name)} is declared in more than one block (another is on line ${line}).`,
    "Merge the blocks into one" + orHelpersFor(name, hasObject),
  );
}

export function nameTaken(name: string, line: i32): Problem {
  return error(
    "name-taken",
    `The helpers would be named ${excerpt(name)}, but that name is already in use (line ${line}).`,
    "Rename that declaration, or give the helpers another name with the name= option.",
  );
}

export function requireTaken(line: i32): Problem {
  return error(
    "name-taken",
    `In a script, the helpers are loaded with require, but this file declares its own require (line ${line}).`,
    "Rename that declaration, or make the file a module.",
  );
}

export function alreadyLowered(name: string): Problem {
  return warning(
    "already-lowered",
    `Another tool compiled ${excerpt(name)} before the plugin ran, so it gets no helpers.`,
    "Run enumsmith before that tool.",
  );
}
