import type { EnumHelpers, FlagsHelpers } from "enumsmith";

/** @enumHelpers labels=sentence text=kebab descriptions */
export enum Status {
  /**
   * Placed, but not paid.
   * @label Awaiting payment
   * @alias waiting
   * @meta code="02" level=10
   * @default
   */
  Pending,
  /** @meta code="03" level=20 */
  InTransit,
  /** @meta level=30 final=true @deprecated */
  Lost,
}
export declare const StatusHelpers: EnumHelpers<
  typeof Status,
  { code?: string; level: number; final?: boolean }
>;

/** @enumHelpers ignoreCase */
export enum Color {
  Red = "r",
  /** @label Deep green @alias vert @meta hex="#0a0" */
  Green = "g",
}
export declare const ColorHelpers: EnumHelpers<typeof Color, { hex?: string }>;

/** @enumHelpers */
export enum Tier {
  /** @label Plan */
  Free = 11,
  /** @deprecated @alias professional */
  Pro = 12,
  /** @label Plan */
  Paid = Pro,
}
export declare const TierHelpers: EnumHelpers<typeof Tier>;

/** @enumHelpers flags */
export enum Access {
  None = 0,
  Read = 1,
  Write = 2,
  /** @label Read, Write */
  ReadWrite = Read | Write,
  /** @label Run (a+) */
  Exec = 8,
}
export declare const AccessHelpers: FlagsHelpers<typeof Access>;

/** @enumHelpers flags */
export enum Mode {
  EXEC = 1,
  WRITE = 2 ** 40,
  READ = 1 << 31,
}
export declare const ModeHelpers: FlagsHelpers<typeof Mode>;

/** @enumHelpers */
export enum Stored {
  NONE,
  PENDING,
  ACTIVE,
}
export declare const StoredHelpers: EnumHelpers<typeof Stored>;

/** @enumHelpers */
export enum Domain {
  Active = 5,
  Pending,
  Unknown,
}
export declare const DomainHelpers: EnumHelpers<typeof Domain>;

/** @enumHelpers */
export const Wire = { not_set: "", in_progress: "wip", enabled: "on", archived: "old" } as const;
export declare const WireHelpers: EnumHelpers<typeof Wire>;
