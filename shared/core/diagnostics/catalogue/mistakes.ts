// Valid input that is almost never meant. Each message ends with the way to say that it is.

import { excerpt, quote } from "../../text/escapes.ts";
import { Problem, warning } from "../problem.ts";

function implicitValue(name: string, value: string, result: string, fix: string): Problem {
  return warning(
    "implicit-value",
    `${excerpt(name)} has no initializer, so its value is ${value}, ${result}.`,
    fix,
  );
}

export function implicitBits(name: string, value: string, previous: string, freeBit: string): Problem {
  return implicitValue(
    name,
    value,
    `which overlaps the flag ${excerpt(previous)}`,
    `Give it a bit of its own, such as "= ${freeBit}". If the overlap is intended, write "= ${value}".`,
  );
}

export function implicitZero(name: string): Problem {
  return implicitValue(
    name,
    "0",
    "and has() finds it in every value",
    'Give each flag a bit of its own: 1, 2, 4 and so on. If it means "no flags", write "= 0".',
  );
}

export function implicitDuplicate(name: string, value: string, other: string): Problem {
  return implicitValue(
    name,
    value,
    `the same as ${other}`,
    `Give it a value of its own. If it is a second name for that member, write "= ${value}".`,
  );
}

export function cancelledFlag(name: string, initializer: string): Problem {
  return warning(
    "suspicious-flag",
    `${excerpt(name)} is ${excerpt(initializer)}, which is 0, so has() finds it in every value.`,
    'Combine flags with |, and make a bit with <<. If it means "no flags", write 0.',
  );
}

export function logicalFlag(name: string, initializer: string, intended: string): Problem {
  return warning(
    "suspicious-flag",
    `${excerpt(name)} is ${excerpt(initializer)}, which picks one of these flags and does not combine them.`,
    `Write ${excerpt(intended)}. If you mean one flag, write only that one.`,
  );
}

export function mistypedBit(name: string, initializer: string, value: string, intended: string): Problem {
  return warning(
    "suspicious-flag",
    `${excerpt(name)} is ${excerpt(initializer)}, which is ${value}.`,
    `Did you mean ${excerpt(intended)}? If ${value} is intended, write it as a decimal number.`,
  );
}

export function countedFlags(name: string, first: string, second: string): Problem {
  return warning(
    "suspicious-flag",
    `The flags are numbered 1, 2, 3 and so on, so ${excerpt(name)} is the same as ${excerpt(first)} and ${excerpt(second)} together.`,
    'Give each flag a bit of its own: 1, 2, 4 and so on. If the combination is intended, write it as "1 | 2".',
  );
}

export function aliasList(text: string): Problem {
  return warning(
    "stray-punctuation",
    `@alias takes one alias, so this is not read as a list: ${excerpt(text)}.`,
    "Repeat @alias for each one. If it is a single alias, put it in double quotes.",
  );
}

export function metaList(key: string, value: string): Problem {
  return warning(
    "stray-punctuation",
    `Only spaces separate @meta pairs, so the value of ${excerpt(key)} is ${quote(value)}.`,
    "Replace the separator with a space. If it is a single value, put it in double quotes.",
  );
}

/** `owner` is a tag, or `@meta` with a key. */
export function straySeparator(owner: string, text: string, separator: string): Problem {
  return warning(
    "stray-punctuation",
    `The value of ${excerpt(owner)} is ${quote(text)}, including the "${separator}".`,
    `Remove the "${separator}". If it belongs to the value, put the value in double quotes.`,
  );
}

export function strayQuotes(owner: string, text: string): Problem {
  return warning(
    "stray-punctuation",
    `The value of ${excerpt(owner)} is ${excerpt(text)}, including the quote marks.`,
    "Quote a value with one pair of straight double quotes. To keep other quote marks, put them inside that pair.",
  );
}

export function changedNumber(key: string, text: string, number: string): Problem {
  return warning(
    "suspicious-meta",
    `@meta ${excerpt(key)}=${excerpt(text)} is read as the number ${number}.`,
    "Put it in double quotes to keep every digit. If that number is intended, write it.",
  );
}

export function unexpectedString(key: string, text: string): Problem {
  return warning(
    "suspicious-meta",
    `@meta ${excerpt(key)}=${excerpt(text)} is read as a string.`,
    "A value can be a string, a number, true or false. For no value, leave the key out. If a string is intended, put it in double quotes.",
  );
}

export function formerNumber(name: string, former: string): Problem {
  return warning(
    "misleading-text",
    `${quote(former)} parses as the member ${excerpt(name)}, because an earlier rule of this text style dropped the symbols in numbers.`,
    `Add "@text ${excerpt(name)}" to stop that. If stored data still has the old text, add "@alias ${excerpt(former)}".`,
  );
}

export function droppedSign(name: string, text: string): Problem {
  return warning(
    "misleading-text",
    `The text style drops the minus sign of ${quote(name)}, so its text is ${quote(text)}.`,
    `Add "@text ${excerpt(name)}" to keep the sign. If it is not a sign, add "@text ${excerpt(text)}".`,
  );
}
