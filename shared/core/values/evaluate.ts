import { unescape } from "../text/escapes.ts";
import { MAX_FOLDED_LENGTH, MAX_NESTING, MAX_STRING_LENGTH } from "../text/limits.ts";
import { parseNumber } from "../text/numbers.ts";
import { applyBinary, applyUnary, BINARY_OPERATORS, precedenceOf } from "./operators.ts";
import { InvalidValues } from "./invalid-values.ts";
import { Scope } from "./scope.ts";
import { literalText, nameAt } from "../syntax/token-patterns.ts";
import { TokenKind, Tokens } from "../syntax/tokens.ts";
import { numberValue, stringValue, Value, ValueKind } from "./value.ts";

function computed(): Value {
  return new Value(ValueKind.Computed);
}

/** Folds the expressions that `tsc` folds. It stops at the first part that is not known, and that is the result. */
export class Evaluator {
  index: i32 = 0;
  end: i32 = 0;
  /** How much more string data this file may produce. */
  budget: i32 = MAX_FOLDED_LENGTH;

  constructor(
    public tokens: Tokens,
    public scope: Scope,
  ) {}

  evaluate(start: i32, end: i32): Value {
    this.index = start;
    this.end = end;
    const value = this.binary(1, 0);
    if (value.kind == ValueKind.Computed || (value.isKnown && this.index != end)) {
      return new Value(new InvalidValues(this.tokens, this.scope).kindOf(start, end));
    }
    // Each member that only refers to a long string is still one more copy of it in the output.
    return value.kind == ValueKind.String && !this.spend(value.string.length)
      ? new Value(ValueKind.TooLong)
      : value;
  }

  spend(length: i32): boolean {
    if (length > MAX_STRING_LENGTH || length > this.budget) return false;
    this.budget -= length;
    return true;
  }

  concatenate(left: string, right: string): Value {
    return this.spend(left.length + right.length) ? stringValue(left + right) : new Value(ValueKind.TooLong);
  }

  /** The binary operator at the current token, or "". */
  operator(): string {
    if (this.index >= this.end || this.isIncrement()) return "";
    for (let i: i32 = 0; i < BINARY_OPERATORS.length; i++) {
      if (this.tokens.isOperator(this.index, BINARY_OPERATORS[i])) return BINARY_OPERATORS[i];
    }
    return "";
  }

  isIncrement(): boolean {
    return this.tokens.isOperator(this.index, "++") || this.tokens.isOperator(this.index, "--");
  }

  binary(lowest: i32, depth: i32): Value {
    let left = this.unary(depth);
    while (left.isKnown) {
      const operator = this.operator();
      if (operator.length == 0 || precedenceOf(operator) < lowest) break;
      this.index += operator.length;
      const isPower = operator == "**";
      const right = this.binary(precedenceOf(operator) + (isPower ? 0 : 1), isPower ? depth + 1 : depth);
      if (!right.isKnown) return right;
      if (left.kind == ValueKind.Number && right.kind == ValueKind.Number) {
        left = applyBinary(operator, left, right);
      } else {
        left = operator == "+" ? this.concatenate(left.toText(), right.toText()) : computed();
      }
    }
    return left;
  }

  unary(depth: i32): Value {
    if (depth > MAX_NESTING) return new Value(ValueKind.TooDeep);
    if (this.index >= this.end || this.isIncrement()) return computed();
    if (!this.tokens.isAny(this.index, "+-~")) return this.primary(depth);
    const operator = this.tokens.textAt(this.index++);
    const operand = this.unary(depth + 1);
    if (operand.kind == ValueKind.Number) return applyUnary(operator, operand);
    return operand.isKnown ? computed() : operand;
  }

  primary(depth: i32): Value {
    const tokens = this.tokens;
    const index = this.index++;
    const kind = tokens.kindAt(index);
    if (kind == TokenKind.Name) return this.reference(nameAt(tokens, index));
    if (kind == TokenKind.TemplateHead) return this.template(index, depth);
    if (kind == TokenKind.Number) {
      const number = parseNumber(tokens.textAt(index));
      return isNaN(number) ? computed() : numberValue(number);
    }
    if (tokens.is(index, "(")) {
      const inner = this.binary(1, depth + 1);
      return inner.isKnown && !tokens.is(this.index++, ")") ? computed() : inner;
    }
    const text = literalText(tokens, index);
    return text === null ? computed() : stringValue(text);
  }

  reference(name: string): Value {
    const tokens = this.tokens;
    const index = this.index;
    if (index >= this.end || !tokens.isAny(index, ".[")) return this.scope.lookUp(name);
    const isDotted = tokens.is(index, ".");
    const key = literalText(tokens, index + 1);
    this.index = isDotted ? index + 2 : index + 3;
    const isLiteral = isDotted || (tokens.kindAt(index + 1) != TokenKind.Name && tokens.is(index + 2, "]"));
    return key === null || !isLiteral ? computed() : this.scope.lookUpMember(name, key);
  }

  template(head: i32, depth: i32): Value {
    let result = stringValue("");
    for (let part = this.tokens.at(head); result.isKnown; part = this.tokens.at(this.index++)) {
      const isTail = part.kind == TokenKind.TemplateTail;
      if (!isTail && part.kind != TokenKind.TemplateMiddle && part != this.tokens.at(head)) return computed();
      const text = unescape(this.tokens.text, part.start + 1, part.end - (isTail ? 1 : 2));
      if (text === null) return computed();
      if (isTail) return this.concatenate(result.string, text);
      const inner = this.binary(1, depth + 1);
      result = inner.isKnown ? this.concatenate(result.string + text, inner.toText()) : inner;
    }
    return result;
  }
}
