import { expect, test } from "@jest/globals";
import { EnumParseError, options } from "enumsmith";
import { Notify, NotifyHelpers, OrderStatus, OrderStatusHelpers } from "./order";
import { fromQuery, toQuery } from "./query";

test("the dropdown has a label for each status", () => {
  expect(options(OrderStatusHelpers)).toEqual([
    { value: OrderStatus.Pending, label: "Awaiting payment" },
    { value: OrderStatus.InTransit, label: "In transit" },
    { value: OrderStatus.OutForDelivery, label: "Out for delivery" },
    { value: OrderStatus.Delivered, label: "Delivered" },
  ]);
});

test("an order survives a trip through the URL", () => {
  const order = { status: OrderStatus.OutForDelivery, notify: Notify.Email | Notify.PhoneCall };
  expect(toQuery(order)).toBe("?status=out-for-delivery&notify=email,phone-call");
  expect(fromQuery(new URLSearchParams(toQuery(order)))).toEqual(order);
});

test("an alias parses, and unknown text falls back", () => {
  expect(fromQuery(new URLSearchParams("status=shipped")).status).toBe(OrderStatus.InTransit);
  expect(fromQuery(new URLSearchParams("status=lost")).status).toBe(OrderStatus.Pending);
});

test("a typo gets a suggestion", () => {
  const parseTypo = (): OrderStatus => OrderStatusHelpers.parse("deliverd");
  expect(parseTypo).toThrow(EnumParseError);
  expect(parseTypo).toThrow('Did you mean "delivered"?');
});

test("a checkbox toggles its own flag", () => {
  const { all, has, label, split, toggle } = NotifyHelpers;
  const notify = toggle(Notify.Email, Notify.TextMessage);
  expect(split(all).map((flag) => [label(flag), has(notify, flag)])).toEqual([
    ["Email", true],
    ["Text message", true],
    ["Phone call", false],
  ]);
});
