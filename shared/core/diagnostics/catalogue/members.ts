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
    "Write it as a plain name and value, or call helpersFor instead of using an annotation.",
  );
}

function refusedItem(text: string, isUnion: boolean, fix: string): Problem {
  const whole = isUnion ? "a union" : "an array";
  return error(
    "unsupported-member",
    `${quote(text)} is neither a string or number literal, nor ${whole} of such literals in this file.`,
    fix,
  );
}

export function notLiteral(text: string, isUnion: boolean): Problem {
  return refusedItem(text, isUnion, "List the values one by one, or call helpersFor with an array of them.");
}

export function derivedType(text: string, origin: string, isKeys: boolean): Problem {
  const name = excerpt(origin);
  const fix = isKeys
    ? `Annotate ${name} instead and use the "names" helper, or call helpersFor with an array of its keys.`
    : `Annotate ${name} instead, or call helpersFor(${name}).`;
  return refusedItem(text, true, fix);
}

function useSubset(owner: string): string {
  return `To get helpers for some members of ${excerpt(owner)}, call subset(${excerpt(owner)}Helpers, [...]).`;
}

export function memberAsItem(text: string, isUnion: boolean, owner: string): Problem {
  return refusedItem(text, isUnion, useSubset(owner));
}

export function namedByValue(text: string, name: string, owner: string): Problem {
  return warning(
    "named-by-value",
    `In an array, ${excerpt(text)} is only the value ${excerpt(name)}, so it loses its name and its tags.`,
    useSubset(owner),
  );
}

export function shrinkingSpread(name: string): Problem {
  return warning(
    "changed-spread",
    `Earlier code may remove members from ${excerpt(name)} before it is spread, but the helpers would still include them.`,
    "Do not modify it, or call helpersFor instead of using an annotation.",
  );
}

export function duplicateLabel(name: string, other: string, label: string): Problem {
  return warning(
    "duplicate-label",
    `${excerpt(name)} and ${other} both have the label ${quote(label)}.`,
    "Give one of them another @label. If this is intended, give both the same @label.",
  );
}

export function circularUnion(name: string): Problem {
  return error("unsupported-member", `${excerpt(name)} includes itself.`, "Remove the circular reference.");
}

export function duplicateMember(name: string, line: i32): Problem {
  return error(
    "duplicate-member",
    `${elsewhere(name, line)} is declared again.`,
    "Rename or remove one of them.",
  );
}

export function duplicateText(name: string, other: string, text: string, isAlias: boolean): Problem {
  const fix = isAlias ? "Remove or change the @alias." : "Give one of them another @text.";
  return error("duplicate-text", `${excerpt(name)} and ${other} both parse from ${quote(text)}.`, fix);
}

export function duplicateDefault(name: string, other: string): Problem {
  return error(
    "duplicate-default",
    `${excerpt(name)} and ${other} are both @default.`,
    "Remove one of the tags.",
  );
}

export function invalidValue(name: string, text: string): Problem {
  return error(
    "invalid-value",
    `${excerpt(name)} is ${excerpt(text)}, but a member must be a string or a number other than NaN.`,
    "Change its value, or mark it @exclude.",
  );
}

export function missingValue(name: string): Problem {
  return error(
    "unknown-value",
    `${excerpt(name)} has no initializer and follows a member that is not a constant number, so its value is undefined.`,
    "Give it a value.",
  );
}

export function forwardValue(name: string): Problem {
  return error(
    "unknown-value",
    `${excerpt(name)} refers to a member that is not defined yet.`,
    "Declare that member first.",
  );
}

export function erasedValue(name: string): Problem {
  return error(
    "unknown-value",
    `The value of ${excerpt(name)} is not known at build time, and a const enum cannot be read at run time.`,
    'Write the value as a literal, or remove "const" from the enum.',
  );
}

export function flowValue(name: string): Problem {
  return error(
    "unknown-value",
    `${excerpt(name)} has no initializer, and Flow enums do not number their members as TypeScript does.`,
    "Give each member a value.",
  );
}

export function inexactValue(name: string): Problem {
  return error(
    "unknown-value",
    `The value of ${excerpt(name)} uses ** with a result that JavaScript engines round differently.`,
    'Write the value as a literal, or remove "const" from the enum.',
  );
}

export function tooManyMembers(name: string): Problem {
  return error(
    "limit-exceeded",
    `${excerpt(name)} has more than ${MAX_MEMBERS} members.`,
    "Split it into several declarations.",
  );
}

export function tooManyIncluded(): Problem {
  return error(
    "limit-exceeded",
    `The unions and spreads in this file add more than ${MAX_INCLUDED_MEMBERS} members.`,
    "Split the file.",
  );
}

export function tooDeep(name: string): Problem {
  return error(
    "limit-exceeded",
    `The value of ${excerpt(name)} is nested more than ${MAX_NESTING} levels deep.`,
    "Simplify it.",
  );
}

export function tooLong(name: string): Problem {
  return error(
    "limit-exceeded",
    `The value of ${excerpt(name)} is too long. The limit is ${MAX_STRING_LENGTH} characters for one string, and ${MAX_FOLDED_LENGTH} for all strings in a file.`,
    "Shorten it.",
  );
}

export function textTooLong(name: string): Problem {
  return error(
    "limit-exceeded",
    `A text or alias of ${excerpt(name)} is longer than ${MAX_STRING_LENGTH} characters.`,
    "Shorten it.",
  );
}
