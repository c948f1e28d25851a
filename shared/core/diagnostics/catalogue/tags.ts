import { excerpt, quote } from "../../text/escapes.ts";
import { error, Problem, warning } from "../problem.ts";

export function emptyTag(tag: string): Problem {
  return error(
    "invalid-tag",
    `@${tag} needs text.`,
    tag == "meta" ? "Write key=value." : 'Add it, or write "" for none.',
  );
}

export function joinedTag(tag: string): Problem {
  return error(
    "invalid-tag",
    `Only a space may come between @${tag} and its text.`,
    "Remove the punctuation, or put a space before it.",
  );
}

export function repeatedTag(tag: string, line: i32): Problem {
  return error("invalid-tag", `This member already has ${excerpt(tag)} (line ${line}).`, "Remove one.");
}

export function invalidString(text: string): Problem {
  return error(
    "invalid-tag",
    `${excerpt(text)} is not a valid JSON string.`,
    'Close its quotes, and write a backslash as \\\\ and a quote as \\".',
  );
}

export function excludedDefault(name: string): Problem {
  return error("invalid-tag", `${excerpt(name)} cannot be both @default and @exclude.`, "Remove one.");
}

export function invalidMeta(text: string): Problem {
  return error(
    "invalid-meta",
    `${quote(text)} is not key=value.`,
    "Put no spaces around =, and quote a value that has spaces.",
  );
}

export function reservedMetaKey(key: string): Problem {
  return error("invalid-meta", `${key} is reserved, and cannot be a meta key.`, "Choose another key.");
}

export function mixedMeta(key: string, type: string, otherType: string, line: i32): Problem {
  return error(
    "mixed-meta",
    `The meta key ${excerpt(key)} is a ${type} here but a ${otherType} elsewhere (line ${line}).`,
    "Quote its values to make them all strings.",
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
    "Open the comment with /**.",
  );
}

export function annotationInProse(reason: string): Problem {
  return warning(
    "near-miss",
    "This @enumHelpers is in a sentence, and has no effect.",
    `If it is only mentioned, put it in backticks. Otherwise: ${reason}`,
  );
}

export function cutText(tag: string): Problem {
  return warning(
    "near-miss",
    `The text of @${tag} ends with its line, so this line is not part of it.`,
    "Join the lines, or start the text below the tag.",
  );
}

export function defaultWithText(name: string): Problem {
  return warning(
    "foreign-default",
    `@default makes ${excerpt(name)} the enum's defaultValue, and the text after it has no effect.`,
    "Remove the text, or write @defaultValue if the tag is for another tool.",
  );
}

export function optionsOnNextLine(): Problem {
  return warning("near-miss", "Options have no effect on the line below @enumHelpers.", "Move them up.");
}

export function tagOnGroup(tag: string, group: string): Problem {
  return error(
    "invalid-tag",
    `@${tag} describes one member, and ${excerpt(group)} stands for several.`,
    "Move it to a member.",
  );
}
