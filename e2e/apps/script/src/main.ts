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
    labels: options(OrderStatusHelpers).map(({ label }) => label),
    parsed: OrderStatusHelpers.parse("shipped"),
    flags: NotifyHelpers.format(5),
    isParseError: isParseError("lost"),
  }),
);
