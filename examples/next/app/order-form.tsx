"use client";

import { options } from "enumsmith";
import { useRouter } from "next/navigation";
import { startTransition, useOptimistic } from "react";
import type { ReactElement } from "react";
import { NotifyHelpers, OrderStatusHelpers } from "./order";
import { toQuery } from "./query";
import type { Order } from "./query";

export function OrderForm({ current }: { current: Order }): ReactElement {
  const router = useRouter();
  // The URL holds the state, and the form should not wait for the server to echo it.
  const [order, showOrder] = useOptimistic(current);

  function change(next: Order): void {
    startTransition(() => {
      showOrder(next);
      router.replace(toQuery(next));
    });
  }

  return (
    <form>
      <label htmlFor="status">Status</label>
      <select
        id="status"
        value={OrderStatusHelpers.format(order.status)}
        onChange={(event) => change({ ...order, status: OrderStatusHelpers.parse(event.target.value) })}
      >
        {options(OrderStatusHelpers).map(({ value, label }) => (
          <option key={value} value={OrderStatusHelpers.format(value)}>
            {label}
          </option>
        ))}
      </select>
      <fieldset>
        <legend>Send updates by</legend>
        {NotifyHelpers.split(NotifyHelpers.all).map((flag) => (
          <label key={flag}>
            <input
              type="checkbox"
              checked={NotifyHelpers.has(order.notify, flag)}
              onChange={() => change({ ...order, notify: NotifyHelpers.toggle(order.notify, flag) })}
            />
            {NotifyHelpers.label(flag)}
          </label>
        ))}
      </fieldset>
    </form>
  );
}
