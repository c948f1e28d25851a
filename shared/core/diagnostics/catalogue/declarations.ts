import { excerpt } from "../../text/escapes.ts";
import { error, Problem, warning } from "../problem.ts";

/** `helpersFor` needs an object, which a `const enum` and a union lack. */
function orHelpersFor(name: string, hasObject: boolean): string {
  return hasObject ? `, or call helpersFor(${excerpt(name)}).` : ".";
}

export function misplacedAnnotation(): Problem {
  return error(
    "misplaced-annotation",
    "@enumHelpers must come right before an enum, a union type, or a const object or array literal.",
    "Move or remove it.",
  );
}

export function nestedEnum(name: string, hasObject: boolean): Problem {
  return error(
    "nested-enum",
    `${excerpt(name)} is not at the top level of its file.`,
    "Move it there" + orHelpersFor(name, hasObject),
  );
}

export function ambientEnum(name: string, hasObject: boolean): Problem {
  return error(
    "ambient-enum",
    `${excerpt(name)} is only declared here, so its values cannot be trusted.`,
    "Annotate it where it is defined" + orHelpersFor(name, hasObject),
  );
}

export function mergedEnum(name: string, line: i32, hasObject: boolean): Problem {
  return error(
    "merged-enum",
    `${excerpt(name)} has another block (line ${line}).`,
    "Join the blocks" + orHelpersFor(name, hasObject),
  );
}

export function nameTaken(name: string, line: i32): Problem {
  return error(
    "name-taken",
    `The helpers' name ${excerpt(name)} is already in use (line ${line}).`,
    "Rename that, or choose another with name=.",
  );
}

export function requireTaken(line: i32): Problem {
  return error(
    "name-taken",
    `Helpers in a script need require, which this file redefines (line ${line}).`,
    "Rename that, or make the file a module.",
  );
}

export function alreadyLowered(name: string): Problem {
  return warning(
    "already-lowered",
    `Another tool compiled ${excerpt(name)} before the plugin ran, so it gets no helpers.`,
    "Run enumsmith before that tool.",
  );
}
