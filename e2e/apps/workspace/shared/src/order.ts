/** @enumHelpers standalone text=kebab labels=sentence */
export enum OrderStatus {
  /** @label Awaiting payment */
  Pending,
  /** @alias shipped */
  InTransit,
  Delivered,
}
