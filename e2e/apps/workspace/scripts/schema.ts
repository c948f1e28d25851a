import { pgEnum, pgTable, text } from "drizzle-orm/pg-core";
import { OrderStatusHelpers, report } from "shared";

export const status = pgEnum("status", OrderStatusHelpers.names);
export const orders = pgTable("orders", { status: status(), note: text().default(report) });
