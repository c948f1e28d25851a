// Finds the initializers that are sure to be neither a string nor a number, so that they fail the build, not the load.

import { nameAt } from "../syntax/token-patterns.ts";
import { TokenKind, Tokens } from "../syntax/tokens.ts";
import { Scope } from "./scope.ts";
import { Value, ValueKind } from "./value.ts";

/** Deeper parentheses are left to the check at load. */
const DEEPEST: i32 = 8;
const KEYWORDS = " true false null undefined ";

export class InvalidValues {
  constructor(
    public tokens: Tokens,
    public scope: Scope,
  ) {}

  /** `BigInt`, `Invalid`, or `Computed` if the expression may well be a string or a number. */
  kindOf(start: i32, end: i32, depth: i32 = 0): ValueKind {
    const tokens = this.tokens;
    if (depth > DEEPEST) return ValueKind.Computed;
    if (this.isFunction(start)) return ValueKind.Invalid;
    let operands: i32 = 0;
    let bigInts: i32 = 0;
    let adds = false;
    let last = ValueKind.Computed;
    for (let i = start; i < end && !tokens.is(i, "as") && !tokens.is(i, "satisfies");) {
      if (tokens.isAny(i, "?,") || tokens.isOperator(i, "&&") || tokens.isOperator(i, "||"))
        return ValueKind.Computed;
      if (tokens.kindAt(i) == TokenKind.Punctuator && !tokens.isAny(i, "([{")) {
        if (tokens.is(i, "+")) adds = true;
        i++;
        continue;
      }
      const operandEnd = this.operandEnd(i, end);
      last = this.operandKind(i, operandEnd, depth);
      operands++;
      if (last == ValueKind.BigInt) bigInts++;
      i = operandEnd;
    }
    // A BigInt mixes only with another, or with a string under `+`.
    if (bigInts > 0 && (bigInts == operands || !adds)) return ValueKind.BigInt;
    if (operands != 1) return ValueKind.Computed;
    if (tokens.is(start, "!")) return ValueKind.Invalid;
    return tokens.isAny(start, "+-~") ? ValueKind.Computed : last;
  }

  isFunction(start: i32): boolean {
    const tokens = this.tokens;
    return tokens.isOperator(tokens.after(tokens.is(start, "async") ? start + 1 : start), "=>");
  }

  /** After a primary expression, with any calls, properties and leading keywords. */
  operandEnd(start: i32, end: i32): i32 {
    const tokens = this.tokens;
    let index = tokens.after(start);
    while (index < end && !tokens.is(index, "as") && !tokens.is(index, "satisfies")) {
      if (tokens.kindAt(index) == TokenKind.Punctuator && !tokens.isAny(index, ".([{")) break;
      index = tokens.after(index);
    }
    return index;
  }

  operandKind(start: i32, end: i32, depth: i32): ValueKind {
    const tokens = this.tokens;
    if (tokens.after(start) == end) return this.primaryKind(start, depth);
    const isCall = tokens.is(start + 1, "(") && tokens.after(start + 1) == end;
    if (isCall && this.isGlobal(start, "BigInt")) return ValueKind.BigInt;
    const isInstance =
      tokens.is(start, "new") &&
      (start + 2 == end || (tokens.is(start + 2, "(") && tokens.after(start + 2) == end));
    const isDefinition =
      (tokens.is(start, "function") || tokens.is(start, "class")) && tokens.is(end - 1, "}");
    const isInvalid =
      isInstance || isDefinition || tokens.is(start, "void") || (isCall && this.isGlobal(start, "Symbol"));
    return isInvalid ? ValueKind.Invalid : ValueKind.Computed;
  }

  primaryKind(index: i32, depth: i32): ValueKind {
    const tokens = this.tokens;
    const kind = tokens.kindAt(index);
    if (kind == TokenKind.Number)
      return tokens.textAt(index).endsWith("n") ? ValueKind.BigInt : ValueKind.Computed;
    if (tokens.is(index, "(")) return this.kindOf(index + 1, tokens.at(index).last, depth + 1);
    if (kind == TokenKind.Opaque || tokens.isAny(index, "[{")) return ValueKind.Invalid;
    if (kind != TokenKind.Name) return ValueKind.Computed;
    const name = nameAt(tokens, index);
    if (this.scope.current.values.has(name)) return ValueKind.Computed;
    if (!this.scope.constants.has(name))
      return KEYWORDS.includes(` ${name} `) ? ValueKind.Invalid : ValueKind.Computed;
    const constant = (this.scope.constants.get(name) as Value).kind;
    return constant == ValueKind.BigInt || constant == ValueKind.Invalid ? constant : ValueKind.Computed;
  }

  isGlobal(index: i32, name: string): boolean {
    return this.tokens.is(index, name) && !this.scope.bindings.has(name);
  }
}
