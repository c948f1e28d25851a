import { expect, test } from "@playwright/test";
import { OrderStatus, OrderStatusHelpers, report } from "shared";

test(report, () => {
  expect(OrderStatusHelpers.parse("in-transit")).toBe(OrderStatus.InTransit);
});
