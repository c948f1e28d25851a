import type { EnumHelpers, FlagsHelpers } from "enumsmith";

/** @enumHelpers text=kebab labels=sentence stored=text */
export enum OrderStatus {
  /** @label Awaiting payment */
  Pending,
  /** @alias shipped */
  InTransit,
  OutForDelivery,
  Delivered,
}
export declare const OrderStatusHelpers: EnumHelpers<typeof OrderStatus>;

/** @enumHelpers flags text=kebab labels=sentence stored=text */
export enum Notify {
  /** @label No updates */
  None = 0,
  Email = 1 << 0,
  TextMessage = 1 << 1,
  PhoneCall = 1 << 2,
}
export declare const NotifyHelpers: FlagsHelpers<typeof Notify>;
