import { excerpt } from "../../text/escapes.ts";
import { error, Problem, warning } from "../problem.ts";

export function misplacedAnnotation(): Problem {
  return error(
    "misplaced-annotation",
    "@enumHelpers must come right before an enum or a const object literal.",
    "Move or remove it.",
  );
}

export function nestedEnum(name: string): Problem {
  return error(
    "nested-enum",
    `${excerpt(name)} is not at the top level of its file.`,
    `Move it there, or call helpersFor(${excerpt(name)}).`,
  );
}

export function ambientEnum(name: string): Problem {
  return error(
    "ambient-enum",
    `${excerpt(name)} is only declared here, so its values cannot be trusted.`,
    `Annotate it where it is defined, or call helpersFor(${excerpt(name)}).`,
  );
}

export function mergedEnum(name: string, line: i32): Problem {
  return error(
    "merged-enum",
    `${excerpt(name)} has another block (line ${line}).`,
    `Join the blocks, or call helpersFor(${excerpt(name)}).`,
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

export function sharedDeclareLine(name: string): Problem {
  return error(
    "shared-declare",
    `${excerpt(name)} shares its declare statement with another name.`,
    "Give it a declare line of its own.",
  );
}

export function alreadyLowered(name: string): Problem {
  return warning(
    "already-lowered",
    `Another tool compiled ${excerpt(name)} before the plugin ran, so it gets no helpers.`,
    "Run enumsmith before that tool.",
  );
}
