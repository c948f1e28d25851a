// Whether code may change a constant's object or array before a spread copies it. This goes by names, not scopes, so
// it can see a change where there is none. The members are then read at load, which is still right.

import { Declaration, DeclarationKind } from "../syntax/declaration.ts";
import { Outline } from "../syntax/outline.ts";
import { isVariableKeyword, nameAt, startsDeclaration } from "../syntax/token-patterns.ts";
import { TokenKind, Tokens } from "../syntax/tokens.ts";

/** Each includes those before it. */
export enum Change {
  None,
  /** The object is handed to code that may write to it, as far as its type allows. */
  Escapes,
  Writes,
  Removes,
}

const WRITING_METHODS = " push unshift sort reverse ";
const REMOVING_METHODS = " pop shift splice fill copyWithin ";
/** Functions, by what they do to their first argument. */
const READERS = " keys values entries freeze from hasOwn stringify helpersFor choices ";
const WRITERS = " assign defineProperty defineProperties set ";
const ASSIGNMENTS = "++ -- += -= *= /= %= **= &= |= ^= <<= >>= >>>= &&= ||= ??=".split(" ");

function isAmong(tokens: Tokens, index: i32, words: string): boolean {
  return tokens.kindAt(index) == TokenKind.Name && words.includes(` ${tokens.textAt(index)} `);
}

function isAssignment(tokens: Tokens, index: i32): boolean {
  if (tokens.is(index, "=")) return !tokens.isOperator(index, "==") && !tokens.isOperator(index, "=>");
  for (let i: i32 = 0; i < ASSIGNMENTS.length; i++) if (tokens.isOperator(index, ASSIGNMENTS[i])) return true;
  return false;
}

/** Whether the function at `index` has a third parameter, as in `forEach((item, i, array) => ...)`. */
function callbackTakesArray(tokens: Tokens, index: i32): boolean {
  const open = tokens.is(index, "function") ? index + 1 : index;
  if (!tokens.is(open, "(")) return false;
  let commas: i32 = 0;
  for (let i = open + 1; i < tokens.at(open).last; i = tokens.after(i)) if (tokens.is(i, ",")) commas++;
  return commas >= 2;
}

/** Whether this word stands around the declaration's literal, as in `as const` and `Object.freeze`. */
export function isWrappedIn(tokens: Tokens, declaration: Declaration, word: string): boolean {
  for (let i = declaration.body; i < declaration.end; i = i == declaration.open ? declaration.close : i + 1) {
    if (tokens.is(i, word)) return true;
  }
  return false;
}

/** The first token at which each kind of change happens to one declaration. A hoisted function counts as token 0. */
class Firsts {
  tokens: i32[] = [-1, -1, -1, -1];
}

export class Changes {
  byName: Map<string, Firsts> = new Map<string, Firsts>();
  isRead: boolean = false;

  constructor(
    public tokens: Tokens,
    public outline: Outline,
  ) {}

  /** The most that may have happened to `source` when the code at the token `index` runs. */
  before(source: Declaration, index: i32): Change {
    if (!this.isRead) this.read();
    const isEnum = source.kind == DeclarationKind.Enum;
    if (!this.byName.has(source.name) || (!isEnum && isWrappedIn(this.tokens, source, "freeze")))
      return Change.None;
    const isReadOnly = isEnum || (!source.hasType && isWrappedIn(this.tokens, source, "const"));
    const firsts = (this.byName.get(source.name) as Firsts).tokens;
    for (let change = Change.Removes; change > (isReadOnly ? Change.Escapes : Change.None); change--) {
      if (firsts[change] >= 0 && firsts[change] < index) return change;
    }
    return Change.None;
  }

  read(): void {
    const tokens = this.tokens;
    this.isRead = true;
    let isHoisted = false;
    /** The end of the pattern that is being assigned to, as in `[a.b] = c`. */
    let patternEnd: i32 = 0;
    for (let i: i32 = 0; i < tokens.list.length; i++) {
      const token = tokens.at(i);
      if (token.depth == 0 && tokens.is(i, "function")) isHoisted = true;
      else if (token.depth == 0 && (tokens.is(i, ";") || startsDeclaration(tokens, i))) isHoisted = false;
      if (tokens.is(i, "export") && tokens.is(i + 1, "{")) i = tokens.at(i + 1).last;
      if (i > patternEnd && tokens.isAny(i, "[{") && isAssignment(tokens, token.last + 1))
        patternEnd = token.last;
      const name = nameAt(tokens, i);
      if (!this.outline.values.has(name) || this.outline.byNameToken.has(i) || tokens.is(i - 1, "."))
        continue;
      const change = this.changeAt(i);
      this.note(name, change == Change.None && i < patternEnd ? Change.Escapes : change, isHoisted ? 0 : i);
    }
  }

  note(name: string, change: Change, index: i32): void {
    if (!this.byName.has(name)) this.byName.set(name, new Firsts());
    const firsts = (this.byName.get(name) as Firsts).tokens;
    if (firsts[change] < 0 || index < firsts[change]) firsts[change] = index;
  }

  /** What the code around a mention of a name does to its object. */
  changeAt(index: i32): Change {
    const tokens = this.tokens;
    const isCast = tokens.is(index - 1, "(") && tokens.is(index + 1, "as");
    const isWhole = isCast && tokens.isAny(tokens.after(index - 1), ".[");
    let after = tokens.after(isWhole ? index - 1 : index);
    if (tokens.isAny(after, "?!") && tokens.isAny(after + 1, ".[")) after++;
    if (tokens.is(after, ".") && tokens.is(after + 1, "[")) after++;
    const before = isWhole ? index - 2 : index - 1;
    if (tokens.isAny(after, ".[")) return this.changeOfProperty(before, after);
    if (isAmong(tokens, before, " typeof of in ")) return Change.None;
    if (!tokens.is(before, "(")) return Change.Escapes;
    if (tokens.is(before - 1, "deleteProperty")) return Change.Removes;
    if (isAmong(tokens, before - 1, WRITERS)) return Change.Writes;
    const isRead =
      isAmong(tokens, before - 1, READERS) || this.outline.helpersForNames.has(nameAt(tokens, before - 1));
    return isRead ? Change.None : Change.Escapes;
  }

  /** `access` is the `.` or the `[` after the object, and `before` the token before the object. */
  changeOfProperty(before: i32, access: i32): Change {
    const tokens = this.tokens;
    const key: i32 = tokens.is(access, ".") ? access + 1 : -1;
    const end = key < 0 ? tokens.after(access) : key + 1;
    if (tokens.is(before, "delete")) return Change.Removes;
    if (tokens.is(end, "(")) {
      if (isAmong(tokens, key, REMOVING_METHODS)) return Change.Removes;
      if (key < 0 || isAmong(tokens, key, WRITING_METHODS)) return Change.Writes;
      return callbackTakesArray(tokens, end + 1) ? Change.Escapes : Change.None;
    }
    // `const a: E.A = ...` has a type here.
    if (tokens.is(before, ":") && isVariableKeyword(tokens, before - 2)) return Change.None;
    const isCounted = tokens.isOperator(before - 1, "++") || tokens.isOperator(before - 1, "--");
    if (!isCounted && !isAssignment(tokens, end)) return Change.None;
    return tokens.is(key, "length") ? Change.Removes : Change.Writes;
  }
}
