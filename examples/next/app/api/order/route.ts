import { EnumParseError } from "enumsmith";
import { NotifyHelpers, OrderStatusHelpers } from "../../order";

/** Unlike the page, an API should refuse what it does not understand, and say why. */
export function GET(request: Request): Response {
  const query = new URL(request.url).searchParams;
  try {
    const status = OrderStatusHelpers.parse(query.get("status"));
    const notify = NotifyHelpers.parse(query.get("notify") ?? "none");
    return Response.json({
      status: OrderStatusHelpers.label(status),
      notify: NotifyHelpers.split(notify).map(NotifyHelpers.label),
    });
  } catch (error) {
    if (!(error instanceof EnumParseError)) throw error;
    return Response.json({ error: error.message, suggestion: error.suggestion }, { status: 400 });
  }
}
