/** @enumHelpers labels=sentence */
export type Tide =
  /** @label Low water */
  "low" | "high";
