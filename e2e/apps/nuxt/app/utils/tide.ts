/** @enumHelpers labels=sentence */
export enum Tide {
  LowWater,
  HighWater,
}
