import { useState } from "react";
import type { ReactElement } from "react";
import { NotifyHelpers, OrderStatusHelpers } from "./order";
import { OrderForm } from "./order-form";
import { fromQuery, toQuery } from "./query";
import type { Order } from "./query";

export function App(): ReactElement {
  const [order, setOrder] = useState(() => fromQuery(new URLSearchParams(location.search)));

  function change(next: Order): void {
    setOrder(next);
    history.replaceState(null, "", toQuery(next));
  }

  return (
    <main>
      <h1>{OrderStatusHelpers.label(order.status)}</h1>
      <p>{NotifyHelpers.label(order.notify)}</p>
      <OrderForm order={order} onChange={change} />
      <dl>
        <dt>URL</dt>
        <dd>
          <a href={toQuery(order)}>{toQuery(order)}</a>
        </dd>
        <dt>Stored</dt>
        <dd>{JSON.stringify(order)}</dd>
      </dl>
    </main>
  );
}
