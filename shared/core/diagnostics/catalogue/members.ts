import { excerpt, quote } from "../../text/escapes.ts";
import {
  MAX_FOLDED_LENGTH,
  MAX_INCLUDED_MEMBERS,
  MAX_MEMBERS,
  MAX_NESTING,
  MAX_STRING_LENGTH,
} from "../../text/limits.ts";
import { elsewhere, error, Problem, warning } from "../problem.ts";

export function unsupportedMember(text: string): Problem {
  return error(
    "unsupported-member",
    `${quote(text)} is not a member with a fixed name.`,
    "Write it as a plain name and value, or call helpersFor.",
  );
}

function refusedItem(text: string, isUnion: boolean, fix: string): Problem {
  const whole = isUnion ? "a union" : "an array";
  return error(
    "unsupported-member",
    `${quote(text)} is not a string or number literal, or ${whole} of those in this file.`,
    fix,
  );
}

export function notLiteral(text: string, isUnion: boolean): Problem {
  return refusedItem(text, isUnion, "Write its members out, or call helpersFor with a list of them.");
}

export function derivedType(text: string, origin: string, isKeys: boolean): Problem {
  const name = excerpt(origin);
  const fix = isKeys
    ? `Annotate ${name} instead and use its names, or call helpersFor with a list of its keys.`
    : `Annotate ${name} instead, or call helpersFor(${name}).`;
  return refusedItem(text, true, fix);
}

function useSubset(owner: string): string {
  return `For some members of ${excerpt(owner)}, call subset with its helpers and a list of them.`;
}

export function memberAsItem(text: string, isUnion: boolean, owner: string): Problem {
  return refusedItem(text, isUnion, useSubset(owner));
}

export function namedByValue(text: string, name: string, owner: string): Problem {
  return warning(
    "named-by-value",
    `In an array, ${excerpt(text)} is only the value ${excerpt(name)}, without its name and tags.`,
    useSubset(owner),
  );
}

export function shrinkingSpread(name: string): Problem {
  return warning(
    "changed-spread",
    `Members may be removed from ${excerpt(name)} before it is spread, but the helpers have those that it is declared with.`,
    "Leave it unchanged, or call helpersFor.",
  );
}

export function duplicateLabel(name: string, other: string, label: string): Problem {
  return warning(
    "duplicate-label",
    `${excerpt(name)} and ${other} both have the label ${quote(label)}.`,
    "Give one of them another @label, or both the same one.",
  );
}

export function circularUnion(name: string): Problem {
  return error("unsupported-member", `${excerpt(name)} includes itself.`, "Remove it from the union.");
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

export function flowValue(name: string): Problem {
  return error(
    "unknown-value",
    `${excerpt(name)} is in a Flow enum, whose members are not numbered as TypeScript's are.`,
    "Give each member a value.",
  );
}

export function inexactValue(name: string): Problem {
  return error(
    "unknown-value",
    `${excerpt(name)} is a power that JavaScript engines round differently.`,
    "Write its value, or drop const.",
  );
}

export function tooManyMembers(name: string): Problem {
  return error("limit-exceeded", `${excerpt(name)} has more than ${MAX_MEMBERS} members.`, "Split it.");
}

export function tooManyIncluded(): Problem {
  return error(
    "limit-exceeded",
    `The unions and spreads of this file bring in more than ${MAX_INCLUDED_MEMBERS} members.`,
    "Split the file.",
  );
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
