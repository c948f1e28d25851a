import { NotifyHelpers, OrderStatusHelpers } from "orders";

console.log(OrderStatusHelpers.label(OrderStatusHelpers.parse("pending")), "by", NotifyHelpers.label(3));
