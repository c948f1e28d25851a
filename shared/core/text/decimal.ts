// AssemblyScript's own conversions between text and floats are not correctly rounded, and a value that is one bit off
// is a wrong table. These are exact, and the same code runs in every host.

export const TWO_52: number = 4503599627370496;
export const TWO_53: number = 9007199254740992;

/** A digit times two to this power, plus a carry, fits in 31 bits. */
const LARGEST_STEP: i32 = 24;
const SMALLEST_EXPONENT: i32 = -1074;

/** `value` times two to the power `exponent`. */
export function scale(value: number, exponent: i32): number {
  for (; exponent > 0 && value < Infinity; exponent--) value *= 2;
  for (; exponent < 0; exponent++) value /= 2;
  return value;
}

/** The positive number `0.digits` times ten to the power `point`. The first digit is not 0. */
export class Decimal {
  constructor(
    public digits: i32[],
    public point: i32,
  ) {}

  /** Exactly `whole.fraction` times two to the power `exponent`. */
  static of(whole: number, fraction: i32[], exponent: i32): Decimal {
    const digits: i32[] = [];
    for (; whole > 0; whole = (whole - (whole % 10)) / 10) digits.push((whole % 10) as i32);
    const decimal = new Decimal(digits.reverse().concat(fraction), digits.length);
    decimal.shift(exponent);
    return decimal;
  }

  /** The fewest digits that read back as a positive, finite float, and of those the nearest. */
  static shortest(value: number): Decimal {
    let exponent: i32 = 0;
    for (; value >= TWO_53; exponent++) value /= 2;
    for (; value < TWO_52 && exponent > SMALLEST_EXPONENT; exponent--) value *= 2;
    const exact = Decimal.of(value, [], exponent);
    // Halfway to each neighbour. Below a power of two, floats are twice as dense.
    const low = Decimal.of(
      value - 1,
      value == TWO_52 && exponent > SMALLEST_EXPONENT ? [7, 5] : [5],
      exponent,
    );
    const high = Decimal.of(value, [5], exponent);
    // A number exactly halfway reads as the even neighbour.
    const margin: i32 = value % 2 == 0 ? 0 : 1;
    for (let count: i32 = 1; count < exact.digits.length; count++) {
      for (let attempt: i32 = 0; attempt < 2; attempt++) {
        const candidate = exact.cut(count, exact.roundsUp(count) == (attempt == 0));
        if (candidate.compare(low) >= margin && high.compare(candidate) >= margin) return candidate;
      }
    }
    return exact;
  }

  /** Positive if this is the greater, and 0 if they are equal. */
  compare(other: Decimal): i32 {
    let difference = this.point - other.point;
    for (let i: i32 = 0; difference == 0 && (i < this.digits.length || i < other.digits.length); i++) {
      difference = this.digitAt(i) - other.digitAt(i);
    }
    return difference;
  }

  digitAt(index: i32): i32 {
    return index >= 0 && index < this.digits.length ? this.digits[index] : 0;
  }

  /** Multiplies by two to the power `bits`. */
  shift(bits: i32): void {
    while (bits != 0) {
      const step = bits > LARGEST_STEP ? LARGEST_STEP : bits < -LARGEST_STEP ? -LARGEST_STEP : bits;
      if (step > 0) this.multiply(step);
      else this.divide(-step);
      bits -= step;
    }
    while (this.digits[this.digits.length - 1] == 0) this.digits.pop();
  }

  multiply(bits: i32): void {
    let carry: i32 = 0;
    for (let i = this.digits.length - 1; i >= 0; i--) {
      carry += this.digits[i] << bits;
      this.digits[i] = carry % 10;
      carry = (carry / 10) | 0;
    }
    for (; carry > 0; carry = (carry / 10) | 0) {
      this.digits.unshift(carry % 10);
      this.point++;
    }
  }

  divide(bits: i32): void {
    let rest: i32 = 0;
    let written: i32 = 0;
    const length = this.digits.length;
    for (let read: i32 = 0; read < length || rest > 0; read++) {
      rest = rest * 10 + (read < length ? this.digits[read] : 0);
      if (written == 0 && rest >> bits == 0) this.point--;
      else this.digits[written++] = rest >> bits;
      rest &= (1 << bits) - 1;
    }
    this.digits.length = written;
  }

  integerPart(): number {
    let value: number = 0;
    for (let i: i32 = 0; i < this.point; i++) value = value * 10 + (this.digitAt(i) as number);
    return value;
  }

  /** Whether keeping `count` digits rounds up, with a tie going to the even digit. */
  roundsUp(count: i32): boolean {
    if (this.digitAt(count) != 5) return this.digitAt(count) > 5;
    for (let i = count + 1; i < this.digits.length; i++) if (this.digits[i] != 0) return true;
    return this.digitAt(count - 1) % 2 == 1;
  }

  /** The first `count` digits, with 1 added to the last of them if `up`. */
  cut(count: i32, up: boolean): Decimal {
    const digits = this.digits.slice(0, count);
    while (digits.length > 0 && digits[digits.length - 1] == (up ? 9 : 0)) digits.pop();
    if (digits.length == 0) return new Decimal([1], this.point + 1);
    if (up) digits[digits.length - 1] += 1;
    return new Decimal(digits, this.point);
  }

  /** The nearest float. */
  toFloat(): number {
    if (this.point > 310) return Infinity;
    if (this.point < -330) return 0;
    const scaled = new Decimal(this.digits.slice(0), this.point);
    // A decimal place is 3.32 bits. That brings the integer part close to 53 bits, and single steps do the rest.
    let exponent: i32 = (((this.point - 16) * 3322) / 1000) | 0;
    scaled.shift(-exponent);
    for (; scaled.integerPart() >= TWO_53; exponent++) scaled.shift(-1);
    for (; scaled.integerPart() < TWO_52; exponent--) scaled.shift(1);
    if (exponent < SMALLEST_EXPONENT) {
      scaled.shift(exponent - SMALLEST_EXPONENT);
      exponent = SMALLEST_EXPONENT;
    }
    const whole = scaled.integerPart();
    return scale(scaled.roundsUp(scaled.point) ? whole + 1 : whole, exponent);
  }
}
