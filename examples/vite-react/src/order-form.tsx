import { choices, options } from "enumsmith";
import type { ReactElement } from "react";
import { Notify, NotifyHelpers, OrderStatusHelpers } from "./order";
import type { Order } from "./query";

interface Props {
  order: Order;
  onChange: (order: Order) => void;
}

// These words belong to the form. A new member of Notify is a type error here until it has an entry.
const CHANNELS = choices(Notify, {
  Email: { label: "Email", hint: "At each step" },
  TextMessage: { label: "Text message", hint: "On the day of delivery" },
  PhoneCall: { label: "Phone call", hint: "When the driver is near" },
  None: null,
});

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
        {CHANNELS.map(({ value, label, hint }) => (
          <label key={value} title={hint}>
            <input
              type="checkbox"
              checked={NotifyHelpers.has(order.notify, value)}
              onChange={() => onChange({ ...order, notify: NotifyHelpers.toggle(order.notify, value) })}
            />
            {label}
          </label>
        ))}
      </fieldset>
    </form>
  );
}
