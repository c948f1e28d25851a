// Every diagnostic, worded as the rule and then the fix. Codes are public and never change.

import { excerpt, quote } from "./escapes.ts";
import { join } from "./join.ts";
import { MAX_FOLDED_LENGTH, MAX_MEMBERS, MAX_NESTING, MAX_STRING_LENGTH } from "./limits.ts";
import { Problem } from "./report.ts";

function error(code: string, rule: string, fix: string): Problem {
  return new Problem(code, true, `${rule} ${fix}`);
}

function warning(code: string, rule: string, fix: string): Problem {
  return new Problem(code, false, `${rule} ${fix}`);
}

/** Another member, for a message that is located at the second of two. */
export function elsewhere(name: string, line: i32): string {
  return `${excerpt(name)} (line ${line})`;
}

// Options

export function unknownOption(owner: string, key: string, known: string[], intended: string): Problem {
  const guess = intended.length > 0 ? `Did you mean ${intended}? ` : "";
  return error(
    "unknown-option",
    `${quote(key)} is not an option of ${owner}.`,
    `${guess}The options are ${join(known, ", ")}.`,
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

// Declarations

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

// Members

export function unsupportedMember(text: string): Problem {
  return error(
    "unsupported-member",
    `${quote(text)} is not a member with a fixed name.`,
    "Write it as a plain name and value, or call helpersFor.",
  );
}

export function duplicateMember(name: string, line: i32): Problem {
  return error("duplicate-member", `${elsewhere(name, line)} is declared again.`, "Rename or remove one.");
}

export function duplicateText(name: string, other: string, text: string, isAlias: boolean): Problem {
  const fix = isAlias ? "Remove or change the @alias." : "Give one of them another @text.";
  return error("duplicate-text", `${excerpt(name)} and ${other} both parse from ${quote(text)}.`, fix);
}

export function duplicateDefault(name: string, other: string): Problem {
  return error("duplicate-default", `${excerpt(name)} and ${other} are both @default.`, "Keep one.");
}

// Tags

export function emptyTag(tag: string): Problem {
  return error(
    "invalid-tag",
    `@${tag} needs text on its line.`,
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

// Values

export function invalidValue(name: string, text: string): Problem {
  return error(
    "invalid-value",
    `${excerpt(name)} is ${excerpt(text)}, and a member must be a string or a number other than NaN.`,
    "Change its value, or mark it @exclude.",
  );
}

export function missingValue(name: string): Problem {
  return error(
    "unknown-value",
    `${excerpt(name)} follows a member that is not a constant number, so compilers leave it undefined.`,
    "Give it a value.",
  );
}

export function forwardValue(name: string): Problem {
  return error(
    "unknown-value",
    `${excerpt(name)} refers to a member that has no value yet.`,
    "Declare that member first.",
  );
}

export function erasedValue(name: string): Problem {
  return error(
    "unknown-value",
    `${excerpt(name)} is not a constant of this file, and a const enum has no object to read it from.`,
    "Write its value, or drop const.",
  );
}

export function inexactValue(name: string): Problem {
  return error(
    "unknown-value",
    `${excerpt(name)} is a power that JavaScript engines round differently.`,
    "Write its value, or drop const.",
  );
}

// Flags

export function invalidFlag(name: string, value: string): Problem {
  return error(
    "invalid-flag",
    `${excerpt(name)} is ${value}, which is not a set of bits.`,
    "Use an integer from -(2 ** 31) up to 2 ** 53 - 1, or mark it @exclude.",
  );
}

export function wrappedFlag(name: string, value: string): Problem {
  return error(
    "invalid-flag",
    `${excerpt(name)} wraps to ${value}, since bitwise operators keep 32 bits.`,
    "Write wide flags as 2 ** n, and join them with +.",
  );
}

export function mixedSigns(name: string, other: string): Problem {
  return error(
    "invalid-flag",
    `${excerpt(name)} and ${other} give bit 31 different signs.`,
    "Add >>> 0 to the negative one.",
  );
}

export function invalidFlagText(name: string, text: string): Problem {
  return error(
    "invalid-flag-text",
    `${quote(text)} cannot stand for ${excerpt(name)} in a list of flags.`,
    'Use a text that has no "," or "|", has no space at either end, and is not "0".',
  );
}

// Limits

export function tooManyMembers(name: string): Problem {
  return error("limit-exceeded", `${excerpt(name)} has more than ${MAX_MEMBERS} members.`, "Split it.");
}

export function tooDeep(name: string): Problem {
  return error(
    "limit-exceeded",
    `The value of ${excerpt(name)} is nested more than ${MAX_NESTING} deep.`,
    "Simplify it.",
  );
}

export function tooLong(name: string): Problem {
  return error(
    "limit-exceeded",
    `The value of ${excerpt(name)} passes the limit of ${MAX_STRING_LENGTH} characters, or ${MAX_FOLDED_LENGTH} for all strings in a file.`,
    "Shorten it.",
  );
}

export function textTooLong(name: string): Problem {
  return error(
    "limit-exceeded",
    `A text of ${excerpt(name)} is longer than ${MAX_STRING_LENGTH} characters.`,
    "Shorten it.",
  );
}

// Hosts

export function unsupportedHost(): Problem {
  return error(
    "unsupported-host",
    "The plugin cannot read this version of SWC's programs.",
    "Use @swc/core 1.15 or 1.16, or Next 16.1 or later; with any other, use enumsmith/loader or the Babel plugin.",
  );
}

export function missingSource(): Problem {
  return error(
    "unsupported-host",
    "Annotations are read from the source text, and the compiler was given only a syntax tree.",
    "Pass it the text too.",
  );
}

export function syntaxError(detail: string): Problem {
  return error(
    "syntax-error",
    `The file cannot be parsed: ${detail}.`,
    "Correct it, or use the Babel plugin for syntax that is not standard.",
  );
}

export function unsupportedEncoding(encoding: string): Problem {
  return error(
    "unsupported-encoding",
    `The file is in ${encoding}, and compilers read UTF-8.`,
    "Save it as UTF-8.",
  );
}

// Warnings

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

export function annotationInProse(): Problem {
  return warning(
    "near-miss",
    "@enumHelpers in the middle of a sentence has no effect.",
    "Put it on a line of its own, or in backticks if it is only mentioned.",
  );
}

export function optionsOnNextLine(): Problem {
  return warning("near-miss", "Options have no effect on the line below @enumHelpers.", "Move them up.");
}

export function alreadyLowered(name: string): Problem {
  return warning(
    "already-lowered",
    `Another tool compiled ${excerpt(name)} before the plugin ran, so it gets no helpers.`,
    "Run enumsmith before that tool.",
  );
}
