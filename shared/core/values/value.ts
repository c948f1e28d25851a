import { quote } from "../text/escapes.ts";
import { formatNumber } from "../text/numbers.ts";

export enum ValueKind {
  Number,
  String,
  /** Only in meta data. */
  Boolean,
  /** Not a constant expression. */
  Computed,
  /** A power whose last digit differs between JavaScript engines. */
  Inexact,
  /** No initializer, after a member that is not a known number. */
  Missing,
  /** Refers to a member that is declared later. */
  Forward,
  /** Plainly neither a string nor a number. */
  Invalid,
  /** Invalid, and so is any arithmetic with it. */
  BigInt,
  TooDeep,
  TooLong,
}

/** The result of evaluating an initializer. */
export class Value {
  number: number = 0;
  string: string = "";
  /** A 32-bit operator lost some of its bits. */
  wrapped: boolean = false;
  /** The enum whose member it was read from, or "". */
  enumName: string = "";

  constructor(public kind: ValueKind) {}

  get isKnown(): boolean {
    return this.kind == ValueKind.Number || this.kind == ValueKind.String;
  }

  asMemberOf(enumName: string): Value {
    const copy =
      this.kind == ValueKind.String ? stringValue(this.string) : numberValue(this.number, this.wrapped);
    copy.enumName = enumName;
    return copy;
  }

  /** As `===` compares two known values. */
  equals(other: Value): boolean {
    return this.kind == other.kind && this.number == other.number && this.string == other.string;
  }

  /** As `String()` converts a known value. */
  toText(): string {
    return this.kind == ValueKind.String ? this.string : formatNumber(this.number);
  }

  /** A known value, for a message. */
  describe(): string {
    return this.kind == ValueKind.String ? quote(this.string) : this.toText();
  }
}

export function numberValue(number: number, wrapped: boolean = false): Value {
  const value = new Value(ValueKind.Number);
  value.number = number;
  value.wrapped = wrapped;
  return value;
}

export function stringValue(string: string): Value {
  const value = new Value(ValueKind.String);
  value.string = string;
  return value;
}
