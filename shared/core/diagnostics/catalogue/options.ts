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
  return error("invalid-option", `The option ${key} is given twice.`, "Remove one of them.");
}

export function unusedPrefix(prefix: string): Problem {
  return error(
    "invalid-option",
    `No member's name starts with the prefix ${quote(prefix)}.`,
    "Correct the prefix option, or remove it.",
  );
}

export function flagsWithoutNames(): Problem {
  return error(
    "invalid-option",
    "The option flags needs named members, which a union or an array does not have.",
    "Use an enum or an object, or remove the option.",
  );
}

export function optionAsTag(key: string): Problem {
  return warning(
    "near-miss",
    `${key} is an option and not a tag, so @${key} has no effect.`,
    "Write the option after @enumHelpers, on the same line and without the @. If the tag is for another tool, put it in a separate comment.",
  );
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
    `A prefix must end at a word boundary, but ${quote(prefix)} ends inside a word in every name that starts with it.`,
    "Remove the prefix option, or give the members a @text and a @label.",
  );
}
