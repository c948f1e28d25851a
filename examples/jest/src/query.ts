import { Notify, NotifyHelpers, OrderStatus, OrderStatusHelpers } from "./order";

export interface Order {
  status: OrderStatus;
  notify: Notify;
}

/** Anyone can edit a URL, so a missing or unknown parameter falls back. */
export function fromQuery(query: URLSearchParams): Order {
  return {
    status: OrderStatusHelpers.tryParse(query.get("status")) ?? OrderStatus.Pending,
    notify: NotifyHelpers.tryParse(query.get("notify")) ?? Notify.None,
  };
}

export function toQuery({ status, notify }: Order): string {
  const flags = NotifyHelpers.format(notify).replaceAll(", ", ",");
  return `?status=${OrderStatusHelpers.format(status)}&notify=${flags}`;
}
