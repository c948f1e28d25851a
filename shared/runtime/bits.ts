// Arithmetic on sets of up to 53 bits. Bit 31 may be given in either sign, and results have it positive.

const WORD = 2 ** 32;

/** JavaScript's operators take anything else, such as `undefined`, `NaN` or a fraction, for some set of bits. */
export const isBits = (input: unknown): input is number =>
  Number.isSafeInteger(input) && (input as number) >= -WORD / 2;

export type Operator = (a: number, b: number) => number;

/** JavaScript's operators keep 32 bits, so they are applied to each half. */
const widen =
  (operator: Operator): Operator =>
  (a, b) =>
    operator(a / WORD, b / WORD) * WORD + (operator(a, b) >>> 0);

export const union: Operator = /* @__PURE__ */ widen((a, b) => a | b);
export const difference: Operator = /* @__PURE__ */ widen((a, b) => a & ~b);
export const symmetricDifference: Operator = /* @__PURE__ */ widen((a, b) => a ^ b);

export const unsigned = (bits: number): number => union(bits, 0);

export const isSingleBit = (bits: number): boolean =>
  bits != 0 && difference(bits, unsigned(bits) - 1) == unsigned(bits);

const isInt32 = (input: unknown): input is number => typeof input == "number" && (input | 0) === input;

// Nearly all flags fit 32 bits, and for those the first branch is as fast as a bare `&`.

export const has = (value: unknown, flags: unknown): boolean =>
  isInt32(value) && isInt32(flags)
    ? (value & flags) == flags
    : isBits(value) && isBits(flags) && difference(flags, value) == 0;

export const hasAny = (value: unknown, flags: unknown): boolean =>
  isInt32(value) && isInt32(flags)
    ? (value & flags) != 0
    : isBits(value) && isBits(flags) && difference(flags, value) != unsigned(flags);
