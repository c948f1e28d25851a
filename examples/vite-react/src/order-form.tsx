import { options } from "enumsmith";
import type { ReactElement } from "react";
import { NotifyHelpers, OrderStatusHelpers } from "./order";
import type { Order } from "./query";

interface Props {
  order: Order;
  onChange: (order: Order) => void;
}

export function OrderForm({ order, onChange }: Props): ReactElement {
  return (
    <form>
      <label htmlFor="status">Status</label>
      <select
        id="status"
        value={OrderStatusHelpers.format(order.status)}
        onChange={(event) => onChange({ ...order, status: OrderStatusHelpers.parse(event.target.value) })}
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
              onChange={() => onChange({ ...order, notify: NotifyHelpers.toggle(order.notify, flag) })}
            />
            {NotifyHelpers.label(flag)}
          </label>
        ))}
      </fieldset>
    </form>
  );
}
