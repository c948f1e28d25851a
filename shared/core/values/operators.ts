import { scale, TWO_53 } from "../text/decimal.ts";
import { isInteger, toInt32, toUint32, TWO_31, TWO_32 } from "../text/numbers.ts";
import { numberValue, Value, ValueKind } from "./value.ts";

/** Longest first, so that the first one that matches is the operator. */
export const BINARY_OPERATORS: string[] = [">>>", "**", "<<", ">>", "*", "/", "%", "+", "-", "&", "^", "|"];

export function precedenceOf(operator: string): i32 {
  if (operator == "**") return 7;
  if (operator == "*" || operator == "/" || operator == "%") return 6;
  if (operator == "+" || operator == "-") return 5;
  if (operator == "&") return 3;
  if (operator == "^") return 2;
  return operator == "|" ? 1 : 4;
}

function fitsWord(value: number): boolean {
  return value >= -TWO_31 && value < TWO_32;
}

/** `NaN` unless the result is exact. Engines round other powers differently: `10 ** -5` is not always 0.00001. */
function exactPower(base: number, exponent: number): number {
  if (exponent == 0) return 1;
  if (!isFinite(base) || !isInteger(exponent) || Math.abs(exponent) > 1100) return NaN;
  if (base == 0) return exponent < 0 ? NaN : exponent % 2 == 0 ? 0 : base;
  // With the base as an odd integer times a power of two, only the odd part can need rounding.
  let odd = Math.abs(base);
  let twos: i32 = 0;
  for (; !isInteger(odd); twos--) odd *= 2;
  for (; odd % 2 == 0; twos++) odd /= 2;
  if (exponent < 0 && odd != 1) return NaN;
  let result: number = 1;
  for (let i: number = 0; i < exponent && result < TWO_53; i++) result *= odd;
  const bits = twos * (exponent as i32);
  if (result >= TWO_53 || bits < -1074) return NaN;
  result = scale(result, bits);
  return base < 0 && exponent % 2 != 0 ? -result : result;
}

function shift(operator: string, left: number, right: number, wrapped: boolean): Value {
  const count = toInt32(right) & 31;
  const lost = wrapped || !fitsWord(left) || right < 0 || right >= 32;
  if (operator == ">>") return numberValue((toInt32(left) >> count) as number, lost);
  if (operator == ">>>") return numberValue(Math.floor(scale(toUint32(left), -count)), lost);
  return numberValue((toInt32(left) << count) as number, lost || !fitsWord(scale(left, count)));
}

/** Applies a binary operator to two numbers. */
export function applyBinary(operator: string, leftValue: Value, rightValue: Value): Value {
  const left = leftValue.number;
  const right = rightValue.number;
  const wrapped = leftValue.wrapped || rightValue.wrapped;
  if (operator == "+") return numberValue(left + right, wrapped);
  if (operator == "-") return numberValue(left - right, wrapped);
  if (operator == "*") return numberValue(left * right, wrapped);
  if (operator == "/") return numberValue(left / right, wrapped);
  if (operator == "%") return numberValue(left % right, wrapped);
  if (operator == "**") {
    const power = exactPower(left, right);
    return isNaN(power) ? new Value(ValueKind.Inexact) : numberValue(power, wrapped);
  }
  if (operator.length > 1) return shift(operator, left, right, wrapped);
  const a = toInt32(left);
  const b = toInt32(right);
  const bits = operator == "&" ? a & b : operator == "^" ? a ^ b : a | b;
  return numberValue(bits as number, wrapped || !fitsWord(left) || !fitsWord(right));
}

/** Applies `+`, `-` or `~` to a number. */
export function applyUnary(operator: string, operand: Value): Value {
  if (operator == "+") return operand;
  if (operator == "-") return numberValue(-operand.number, operand.wrapped);
  return numberValue(~toInt32(operand.number) as number, operand.wrapped || !fitsWord(operand.number));
}
