import type { EnumHelpers } from "enumsmith";

/**
 * Has every tag.
 * @enumHelpers text=kebab labels=sentence
 * @public
 */
export enum OrderStatus {
  /**
   * Not paid.
   * @label Awaiting payment
   * @description The customer has not paid
   * @default
   */
  Pending,
  /** @text on-the-way @alias shipped @alias sent @meta color="blue" rank=2 */
  InTransit,
  /** @deprecated Use InTransit. */
  Posted,
  /** @exclude */
  Count,
}
/** @public */
export declare const OrderStatusHelpers: EnumHelpers<typeof OrderStatus>;
