import { Char, codeAt, hexValue, isDigit } from "./chars.ts";
import { Decimal, scale, TWO_52 } from "./decimal.ts";

export const TWO_31: number = 2147483648;
export const TWO_32: number = 4294967296;

/** No float needs more digits than this to be told from its neighbours; the rest matter only as "not zero". */
const SIGNIFICANT_DIGITS: i32 = 800;

export function isInteger(value: number): boolean {
  return isFinite(value) && Math.floor(value) == value;
}

export function isInt32(value: number): boolean {
  return isInteger(value) && value >= -TWO_31 && value < TWO_31;
}

/** JavaScript's ToInt32. AssemblyScript's conversion saturates instead of wrapping. */
export function toInt32(value: number): i32 {
  if (!isFinite(value)) return 0;
  const low = Math.trunc(value) % TWO_32;
  return ((low >= TWO_31 ? low - TWO_32 : low < -TWO_31 ? low + TWO_32 : low) as i32) | 0;
}

export function toUint32(value: number): number {
  const low = toInt32(value) as number;
  return low < 0 ? low + TWO_32 : low;
}

function parseRadix(text: string, bitsPerDigit: i32): number {
  let value: number = 0;
  let dropped: i32 = 0;
  let half = false;
  let beyondHalf = false;
  for (let i: i32 = 2; i < text.length; i++) {
    if (text.charCodeAt(i) == Char.Underscore) continue;
    const digit = hexValue(text.charCodeAt(i));
    if (digit < 0 || digit >> bitsPerDigit != 0) return NaN;
    for (let place = bitsPerDigit - 1; place >= 0; place--) {
      const bit = (digit >> place) & 1;
      if (value < TWO_52) value = value * 2 + (bit as number);
      else if (dropped++ == 0) half = bit == 1;
      else if (bit == 1) beyondHalf = true;
    }
  }
  return scale(half && (beyondHalf || value % 2 == 1) ? value + 1 : value, dropped);
}

/** Capped far outside any float's range. `NaN` if the text from `start` is not an exponent. */
function parseExponent(text: string, start: i32): number {
  const sign = codeAt(text, start);
  let value: number = 0;
  for (let i = sign == Char.Plus || sign == Char.Minus ? start + 1 : start; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (isDigit(code)) value = Math.min(value * 10 + ((code - Char.Zero) as number), 1e9);
    else if (code != Char.Underscore) return NaN;
  }
  return sign == Char.Minus ? -value : value;
}

function parseDecimal(text: string): number {
  const digits: i32[] = [];
  let point: i32 = 0;
  let inFraction = false;
  for (let i: i32 = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code == Char.Dot && !inFraction) {
      inFraction = true;
    } else if (code == Char.Zero && digits.length == 0) {
      if (inFraction) point--;
    } else if (isDigit(code)) {
      if (!inFraction) point++;
      if (digits.length < SIGNIFICANT_DIGITS) digits.push(code - Char.Zero);
      else if (code != Char.Zero) digits[SIGNIFICANT_DIGITS - 1] |= 1;
    } else if (code != Char.Underscore) {
      const exponent = (code | 32) == 101 ? parseExponent(text, i + 1) : NaN;
      if (isNaN(exponent)) return NaN;
      point += exponent as i32;
      break;
    }
  }
  if (digits.length == 0) return 0;
  const decimal = new Decimal(digits, point);
  return point >= digits.length && point <= 15 ? decimal.integerPart() : decimal.toFloat();
}

/** The value of a numeric literal; `NaN` for a BigInt, a legacy octal and anything else. */
export function parseNumber(text: string): number {
  const second = codeAt(text, 0) == Char.Zero ? codeAt(text, 1) : -1;
  if (isDigit(second)) return NaN;
  if ((second | 32) == 120) return parseRadix(text, 4);
  if ((second | 32) == 111) return parseRadix(text, 3);
  return (second | 32) == 98 ? parseRadix(text, 1) : parseDecimal(text);
}

function skipDigits(text: string, start: i32): i32 {
  let end = start;
  while (isDigit(codeAt(text, end))) end++;
  return end > start ? end : -1;
}

/** The value of a number in JSON's stricter syntax, or `NaN`. */
export function parseJsonNumber(text: string): number {
  const start: i32 = codeAt(text, 0) == Char.Minus ? 1 : 0;
  let end = skipDigits(text, start);
  if (codeAt(text, end) == Char.Dot) end = skipDigits(text, end + 1);
  if ((codeAt(text, end) | 32) == 101) {
    const sign = codeAt(text, end + 1);
    end = skipDigits(text, end + (sign == Char.Plus || sign == Char.Minus ? 2 : 1));
  }
  if (end != text.length) return NaN;
  return start == 1 ? -parseNumber(text.substring(1)) : parseNumber(text);
}

/** JavaScript's `String(value)`. AssemblyScript would print 5 as `5.0`. */
export function formatNumber(value: number): string {
  if (isInt32(value)) return (value as i32).toString();
  if (isNaN(value)) return "NaN";
  if (value < 0) return "-" + formatNumber(-value);
  if (value == Infinity) return "Infinity";
  const decimal = Decimal.shortest(value);
  const digits = decimal.digits.join("");
  const point = decimal.point;
  if (point > 21 || point <= -6) {
    const fraction = digits.length > 1 ? "." + digits.substring(1) : "";
    return `${digits.charAt(0)}${fraction}e${point > 0 ? "+" : ""}${point - 1}`;
  }
  if (point <= 0) return "0." + "0".repeat(-point) + digits;
  if (point >= digits.length) return digits + "0".repeat(point - digits.length);
  return `${digits.substring(0, point)}.${digits.substring(point)}`;
}
