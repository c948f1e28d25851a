/** @enumHelpers text=kebab */
enum Carrier {
  PostOffice,
}

export default defineEventHandler((event) => ({
  label: OrderStatusHelpers.label(OrderStatusHelpers.parse(getQuery(event).status)),
  carrier: CarrierHelpers.format(Carrier.PostOffice),
}));
