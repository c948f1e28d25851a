import { OrderStatus, OrderStatusHelpers } from "orders";

export const status: OrderStatus = OrderStatusHelpers.parse("pending");
export const label: string = OrderStatusHelpers.label(OrderStatus.Pending);

// @ts-expect-error: this would compile if the helpers had lost their type.
export const unchecked: OrderStatus = OrderStatusHelpers.tryParse("pending");
