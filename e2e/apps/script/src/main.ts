import { EnumParseError, options } from "enumsmith";
import { NotifyHelpers, OrderStatusHelpers } from "./order";

function isParseError(input: string): boolean {
  try {
    OrderStatusHelpers.parse(input);
    return false;
  } catch (error) {
    return error instanceof EnumParseError;
  }
}

console.log(
  JSON.stringify({
    parsed: OrderStatusHelpers.parse("shipped"),
    labels: options(OrderStatusHelpers).map(({ label }) => label),
    flags: NotifyHelpers.format(5),
    isParseError: isParseError("lost"),
  }),
);
