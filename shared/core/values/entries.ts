import { MAX_MEMBERS } from "../text/limits.ts";
import { formatNumber, parseNumber } from "../text/numbers.ts";
import { afterTypeArguments, expressionEnd, literalText } from "../syntax/token-patterns.ts";
import { Declaration, DeclarationKind } from "../syntax/declaration.ts";
import { TokenKind, Tokens } from "../syntax/tokens.ts";
import { Value, ValueKind } from "./value.ts";

/** A member of an enum or a union, a property of an object, or an element of an array. Positions are token indexes. */
export class Entry {
  name: string = "";
  /** False for a spread, a method, a computed key and the like. */
  isPlain: boolean = false;
  /** A spread, or the name of another union. It stands for the members of what `body` names. */
  isGroup: boolean = false;
  first: i32 = 0;
  /** Where the initializer starts. Without one it equals `end`. */
  body: i32 = 0;
  end: i32 = 0;
  value: Value = new Value(ValueKind.Missing);
}

function numberKey(tokens: Tokens, index: i32, sign: number): string | null {
  const number = tokens.kindAt(index) == TokenKind.Number ? parseNumber(tokens.textAt(index)) : NaN;
  return isNaN(number) ? null : formatNumber(sign * number);
}

function keyAt(tokens: Tokens, index: i32): string | null {
  if (tokens.is(index, "[")) {
    const length = tokens.after(index) - index - 2;
    if (length == 2 && tokens.is(index + 1, "-")) return numberKey(tokens, index + 2, -1);
    if (length != 1 || tokens.kindAt(++index) == TokenKind.Name) return null;
  }
  return tokens.kindAt(index) == TokenKind.Number ? numberKey(tokens, index, 1) : literalText(tokens, index);
}

function readProperty(tokens: Tokens, entry: Entry, isEnum: boolean): void {
  const first = entry.first;
  const key = keyAt(tokens, first);
  const afterKey = tokens.after(first);
  const hasValue = tokens.is(afterKey, isEnum ? "=" : ":");
  entry.end = expressionEnd(tokens, hasValue ? afterKey + 1 : first);
  // A shorthand property's name is its initializer.
  entry.body = hasValue ? afterKey + 1 : isEnum ? entry.end : first;
  if (key === null) return;
  entry.name = key;
  // `__proto__: x` in an object sets its prototype, and makes no property.
  const setsPrototype = !isEnum && hasValue && key == "__proto__" && !tokens.is(first, "[");
  entry.isPlain = (hasValue || entry.end == afterKey) && !setsPrototype;
}

/** The entries between a brace or a bracket and its partner. */
function readList(tokens: Tokens, declaration: Declaration): Entry[] {
  const entries: Entry[] = [];
  const kind = declaration.kind;
  for (let first = declaration.open + 1; first < declaration.close && entries.length <= MAX_MEMBERS;) {
    const entry = new Entry();
    entry.first = first;
    entry.isGroup = kind != DeclarationKind.Enum && tokens.isOperator(first, "...");
    if (entry.isGroup || kind == DeclarationKind.Array) {
      entry.body = entry.isGroup ? first + 3 : first;
      entry.end = expressionEnd(tokens, entry.body);
    } else {
      readProperty(tokens, entry, kind == DeclarationKind.Enum);
    }
    entries.push(entry);
    first = entry.end + 1;
  }
  return entries;
}

/** Whether the parentheses at `open` only group members, unlike those of `(A | B)[]` and `(a) => b`. */
function isGrouping(tokens: Tokens, open: i32, end: i32): boolean {
  return tokens.is(open, "(") && (tokens.after(open) >= end || tokens.isAny(tokens.after(open), "|)"));
}

/** What stands between the bars of a type, through any parentheses. */
function readUnion(tokens: Tokens, declaration: Declaration): Entry[] {
  const entries: Entry[] = [];
  const end = declaration.close;
  for (let first = declaration.open + 1; first < end && entries.length <= MAX_MEMBERS;) {
    if (tokens.isAny(first, "|)") || isGrouping(tokens, first, end)) {
      first++;
      continue;
    }
    const entry = new Entry();
    entry.first = first;
    entry.body = first;
    while (first < end && !tokens.isAny(first, "|)")) {
      const afterArguments = tokens.is(first, "<")
        ? afterTypeArguments(tokens, first, true)
        : tokens.after(first);
      first = afterArguments < 0 ? end : afterArguments;
    }
    entry.end = first;
    entry.isGroup = entry.end == entry.first + 1 && tokens.kindAt(entry.first) == TokenKind.Name;
    entries.push(entry);
  }
  return entries;
}

/** A declaration's entries, without their values, up to the first that is one too many. */
export function readEntries(tokens: Tokens, declaration: Declaration): Entry[] {
  return declaration.kind == DeclarationKind.Union
    ? readUnion(tokens, declaration)
    : readList(tokens, declaration);
}
