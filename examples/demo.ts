import type { EnumHelpers, FlagsHelpers } from "enumsmith";

/** @enumHelpers text=kebab labels=sentence */
export enum OrderStatus {
  /** @label Awaiting payment @default */
  Pending,
  /** @alias shipped */
  InTransit,
  Delivered,
}
export declare const OrderStatusHelpers: EnumHelpers<typeof OrderStatus>;

/** @enumHelpers flags */
export enum Permission {
  Read = 1 << 0,
  Write = 1 << 1,
  Share = 1 << 2,
}
export declare const PermissionHelpers: FlagsHelpers<typeof Permission>;

const { defaultValue, format, label, parse, tryParse, values } = OrderStatusHelpers;

console.log("labels:         ", values.map(label));
console.log("in a URL:       ", format(OrderStatus.InTransit));
console.log("?status=shipped:", label(parse("shipped")));
console.log("?status=lost:   ", label(tryParse("lost") ?? defaultValue));
console.log("flags:          ", PermissionHelpers.format(Permission.Read | Permission.Share));

try {
  parse("deliverd");
} catch (error) {
  console.log("a typo:         ", (error as Error).message);
}
