// The library has a copy of the runtime in its bundle, and this app has another.

import { EnumParseError, options } from "enumsmith";
import { OrderStatusHelpers } from "orders";

try {
  OrderStatusHelpers.parse("lost");
} catch (error) {
  console.log(options(OrderStatusHelpers)[0].label, error instanceof EnumParseError);
}
