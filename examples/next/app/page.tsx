import type { ReactElement } from "react";
import { NotifyHelpers, OrderStatusHelpers } from "./order";
import { OrderForm } from "./order-form";
import { fromQuery, toQuery } from "./query";

interface Props {
  searchParams: Promise<Record<string, string>>;
}

export default async function Page({ searchParams }: Props): Promise<ReactElement> {
  const order = fromQuery(new URLSearchParams(await searchParams));
  const api = `/api/order${toQuery(order)}`;
  return (
    <main>
      <h1>{OrderStatusHelpers.label(order.status)}</h1>
      <p>{NotifyHelpers.label(order.notify)}</p>
      <OrderForm current={order} />
      <dl>
        <dt>API</dt>
        <dd>
          <a href={api}>{api}</a>
        </dd>
        <dt>Stored</dt>
        <dd>{JSON.stringify(order)}</dd>
      </dl>
    </main>
  );
}
