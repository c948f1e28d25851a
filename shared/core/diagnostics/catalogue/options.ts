import { quote } from "../../text/escapes.ts";
import { join } from "../../text/join.ts";
import { error, Problem, warning } from "../problem.ts";

export function unknownOption(owner: string, key: string, known: string[], intended: string): Problem {
  const guess = intended.length > 0 ? `Did you mean ${intended}? ` : "";
  return error(
    "unknown-option",
    `${quote(key)} is not an option of ${owner}.`,
    `${guess}The options are ${join(known, ", ")}.`,
  );
}

export function sentenceAsOptions(word: string): Problem {
  return error(
    "unknown-option",
    `The text after @enumHelpers is read as options, and ${quote(word)} is not an option.`,
    "Move the sentence to a line above the tag.",
  );
}

export function invalidOption(owner: string, key: string, value: string, expected: string): Problem {
  return error(
    "invalid-option",
    `The option ${key} of ${owner} cannot be ${quote(value)}.`,
    `Use ${expected}.`,
  );
}

export function repeatedOption(key: string): Problem {
  return error("invalid-option", `The option ${key} is given twice.`, "Remove one.");
}

export function unspelledDefault(option: string): Problem {
  return error(
    "invalid-option",
    `The plugin option ${option} changes these helpers, but tools without the plugin cannot see it.`,
    `Add ${option} to the annotation, next to standalone.`,
  );
}

export function prefixInsideWord(prefix: string): Problem {
  return warning(
    "near-miss",
    `A prefix ends where a word does, and ${quote(prefix)} ends inside a word of each name that has it.`,
    "Remove it, or give the members a @text and a @label.",
  );
}
