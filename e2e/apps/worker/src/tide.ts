import type { EnumHelpers } from "enumsmith";

/** @enumHelpers labels=sentence */
export enum Tide {
  LowWater,
  HighWater,
}
export declare const TideHelpers: EnumHelpers<typeof Tide>;

// The dependency scan has to follow a glob in an annotated file too.
export const parts = import.meta.glob("./parts/*.ts", { eager: true });
