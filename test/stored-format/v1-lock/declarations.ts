/** @enumHelpers stored */
export enum Plan {
  Free,
  /** @alias team @alias Business */
  Team,
  /** @deprecated */
  Group = Team,
  Unlimited = Infinity,
  Blocked = -Infinity,
  Half = 0.5,
}

/** @enumHelpers stored flags */
export enum Access {
  None = 0,
  Read = 1,
  Write = 2,
  Edit = Read | Write,
  Own = 7,
  Signed = 1 << 31,
}

/** @enumHelpers stored=value flags */
export const Wide = { Unsigned: 2147483648, Top: 4503599627370496 } as const;

/** @enumHelpers stored=name,label,code name=Units */
export enum Unit {
  /** @label Pounds "lb" ⚖ @meta code=2 */
  Pound = "lb",
  __proto__ = "odd",
}

/** @enumHelpers stored=value */
export type Digit = 10 | "1" | 2;
