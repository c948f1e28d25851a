import { excerpt, quote } from "../../text/escapes.ts";
import { error, Problem, warning } from "../problem.ts";

export function emptyTag(tag: string): Problem {
  return error(
    "invalid-tag",
    `@${tag} needs a value.`,
    tag == "meta" ? "Write key=value." : 'Add one, or write "" for an empty string.',
  );
}

export function joinedTag(tag: string): Problem {
  return error(
    "invalid-tag",
    `@${tag} must be followed by a space and then its value.`,
    "Remove the punctuation. If it belongs to the value, put the value in double quotes.",
  );
}

export function repeatedTag(tag: string, line: i32): Problem {
  return error(
    "invalid-tag",
    `This member already has ${excerpt(tag)} (line ${line}).`,
    "Remove one of them.",
  );
}

export function invalidString(text: string): Problem {
  return error(
    "invalid-tag",
    `${excerpt(text)} is not a valid JSON string.`,
    'Close the quotes, and put only a space after them. Inside them, write a backslash as \\\\ and a quote as \\".',
  );
}

export function excludedDefault(name: string): Problem {
  return error(
    "invalid-tag",
    `${excerpt(name)} cannot be both @default and @exclude.`,
    "Remove one of the tags.",
  );
}

export function invalidMeta(text: string): Problem {
  return error(
    "invalid-meta",
    `${quote(text)} is not a key=value pair.`,
    "Do not put spaces around =. If a value has spaces, put it in double quotes.",
  );
}

export function reservedMetaKey(key: string): Problem {
  return error("invalid-meta", `${key} is reserved, and cannot be a meta key.`, "Choose another key.");
}

export function mixedMeta(key: string, type: string, otherType: string, line: i32): Problem {
  return error(
    "mixed-meta",
    `The meta key ${excerpt(key)} is a ${type} here but a ${otherType} elsewhere (line ${line}).`,
    "Use one type for each key. To make every value a string, put them in double quotes.",
  );
}

export function trailingTag(tag: string, name: string): Problem {
  return error(
    "trailing-tag",
    `@${tag} comes after ${excerpt(name)}, but a tag describes the member that follows it.`,
    "Move the comment above its member.",
  );
}

export function danglingTag(tag: string): Problem {
  return error("trailing-tag", `@${tag} has no member after it.`, "Move the comment above its member.");
}

export function misspelledTag(tag: string, intended: string): Problem {
  return warning(
    "near-miss",
    `@${excerpt(tag)} is not a tag, and has no effect.`,
    `Did you mean @${intended}?`,
  );
}

export function notDocComment(tag: string): Problem {
  return warning(
    "near-miss",
    `@${tag} has no effect outside a /** */ comment.`,
    "Start the comment with /**.",
  );
}

export function annotationInProse(reason: string): Problem {
  return warning(
    "near-miss",
    "This @enumHelpers is part of a sentence, and is ignored.",
    `If you only mention the tag, put it in backticks. If it is an annotation, fix this first: ${reason}`,
  );
}

export function cutText(tag: string): Problem {
  return warning(
    "near-miss",
    `The value of @${tag} ends at the end of its line, so this line is not part of it.`,
    "Join the lines, or start the value on the line below the tag.",
  );
}

export function defaultWithText(name: string): Problem {
  return warning(
    "foreign-default",
    `@default makes ${excerpt(name)} the enum's defaultValue, and the text after it has no effect.`,
    "Remove the text, or write @defaultValue if the tag is for another tool.",
  );
}

export function ignoredFalse(tag: string, name: string): Problem {
  return warning(
    "near-miss",
    `@${tag} applies to ${excerpt(name)} even with "false" after it.`,
    `Remove the tag to turn it off, or remove "false" to keep it.`,
  );
}

export function optionsOnNextLine(): Problem {
  return warning(
    "near-miss",
    "Options have no effect on the line below @enumHelpers.",
    "Move them to the same line as the tag.",
  );
}

export function tagOnGroup(tag: string, group: string): Problem {
  return error(
    "invalid-tag",
    `@${tag} describes one member, but ${excerpt(group)} adds several.`,
    "Move the tag to one of those members.",
  );
}
