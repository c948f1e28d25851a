import { MAX_MEMBERS } from "../text/limits.ts";
import { formatNumber, parseNumber } from "../text/numbers.ts";
import { expressionEnd, literalText } from "../syntax/token-patterns.ts";
import { TokenKind, Tokens } from "../syntax/tokens.ts";
import { Value, ValueKind } from "./value.ts";

/** A member of an enum or a property of an object. Positions are token indexes. */
export class Entry {
  name: string = "";
  /** False for a spread, a method, a computed key and the like. */
  isPlain: boolean = false;
  first: i32 = 0;
  /** Where the initializer starts. Without one it equals `end`. */
  body: i32 = 0;
  end: i32 = 0;
  value: Value = new Value(ValueKind.Missing);
}

function keyAt(tokens: Tokens, index: i32): string | null {
  if (tokens.is(index, "[")) {
    const isLiteral = tokens.after(index) == index + 3 && tokens.kindAt(index + 1) != TokenKind.Name;
    return isLiteral ? literalText(tokens, index + 1) : null;
  }
  if (tokens.kindAt(index) != TokenKind.Number) return literalText(tokens, index);
  const number = parseNumber(tokens.textAt(index));
  return isNaN(number) ? null : formatNumber(number);
}

/** The entries between the brace at `open` and its partner, up to the first that is one too many. */
export function readEntries(tokens: Tokens, open: i32, isEnum: boolean): Entry[] {
  const entries: Entry[] = [];
  for (let first = open + 1; first < tokens.at(open).last && entries.length <= MAX_MEMBERS;) {
    const entry = new Entry();
    const key = keyAt(tokens, first);
    const afterKey = tokens.after(first);
    const hasValue = tokens.is(afterKey, isEnum ? "=" : ":");
    entry.first = first;
    entry.end = expressionEnd(tokens, hasValue ? afterKey + 1 : first);
    // A shorthand property's name is its initializer.
    entry.body = hasValue ? afterKey + 1 : isEnum ? entry.end : first;
    if (key !== null) {
      entry.name = key;
      // `__proto__: x` in an object sets its prototype, and makes no property.
      const setsPrototype = !isEnum && hasValue && key == "__proto__" && !tokens.is(first, "[");
      entry.isPlain = (hasValue || entry.end == afterKey) && !setsPrototype;
    }
    entries.push(entry);
    first = entry.end + 1;
  }
  return entries;
}
