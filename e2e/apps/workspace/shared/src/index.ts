import { OrderStatus, OrderStatusHelpers } from "./order.ts";

export { OrderStatus, OrderStatusHelpers };

/** What each tool prints. */
export const report: string = [
  ...OrderStatusHelpers.values.map(OrderStatusHelpers.label),
  OrderStatusHelpers.format(OrderStatusHelpers.parse("shipped")),
  OrderStatusHelpers.is(OrderStatus.Delivered + 1),
].join("; ");
