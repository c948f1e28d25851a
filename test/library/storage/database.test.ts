import { PGlite } from "@electric-sql/pglite";
import { eq } from "drizzle-orm";
import { mysqlEnum, mysqlTable } from "drizzle-orm/mysql-core";
import { customType, pgEnum, pgTable, text } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { codec, openEnum } from "../../../shared/library/index.ts";
import type { Codec } from "../../../shared/library/index.ts";
import { Color, Status } from "../enums.ts";
import { ORIGINS, parseError } from "../origins.ts";

const client = new PGlite();
const db = drizzle(client);
const rawRows = async () => (await client.query("select * from orders")).rows;

const column = <V, S>(type: string, { encode, decode }: Codec<V, S>) =>
  customType<{ data: V; driverData: S }>({
    dataType: () => type,
    toDriver: (value) => encode(value)!,
    fromDriver: (stored) => decode(stored)!,
  })();

beforeEach(async () => {
  await client.exec(
    "drop table if exists orders; create table orders (name text, number integer, mode bigint)",
  );
});
afterAll(() => client.close());

describe.each(ORIGINS)("%s", (_, { StatusHelpers, ColorHelpers, ModeHelpers }) => {
  const orders = pgTable("orders", {
    name: column("text", codec(StatusHelpers, { write: "name" })),
    number: column("integer", codec(StatusHelpers, { write: "value" })),
    mode: column("bigint", codec(ModeHelpers, { write: "value" })),
  });

  test("values round-trip as a name and as a number", async () => {
    const rows = [
      { name: Status.Pending, number: Status.Pending, mode: ModeHelpers.all },
      { name: Status.InTransit, number: Status.Lost, mode: null },
    ];
    await db.insert(orders).values(rows);
    expect(await rawRows()).toEqual([
      { name: "Pending", number: 0, mode: 2 ** 40 + 2 ** 31 + 1 },
      { name: "InTransit", number: 2, mode: null },
    ]);
    expect(await db.select().from(orders)).toEqual(rows);
    expect(await db.select().from(orders).where(eq(orders.name, Status.InTransit))).toEqual([rows[1]]);
  });

  test("values and names make Drizzle's enum columns", async () => {
    const color = pgEnum("color", ColorHelpers.values);
    const table = pgTable("paints", { color: color(), status: text({ enum: StatusHelpers.names }) });
    await client.exec("drop table if exists paints; create table paints (color text, status text)");
    await db.insert(table).values({ color: Color.Green, status: "Lost" });
    const rows: { color: Color | null; status: keyof typeof Status | null }[] = await db.select().from(table);
    expect(rows).toEqual([{ color: "g", status: "Lost" }]);

    const mysql = mysqlTable("orders", { color: mysqlEnum(ColorHelpers.values).notNull() });
    // @ts-expect-error Not a colour.
    ({ color: "b" }) satisfies typeof mysql.$inferInsert;
    expect(mysql.color.getSQLType()).toBe("enum('r','g')");
  });

  test("an unknown stored value raises EnumParseError", async () => {
    await client.exec("insert into orders values ('Returned', 7)");
    await expect(db.select({ name: orders.name }).from(orders)).rejects.toEqual(parseError("Returned"));
    await expect(db.select({ number: orders.number }).from(orders)).rejects.toEqual(parseError(7));
  });

  test("with openEnum it is read and written back unchanged", async () => {
    const open = pgTable("orders", {
      name: column("text", codec(openEnum(StatusHelpers), { write: "name" })),
      number: column("integer", codec(openEnum(StatusHelpers), { write: "value" })),
    });
    await client.exec("insert into orders values ('Returned', 7), ('Lost', 1)");
    const stored = await rawRows();
    const rows = await db.select().from(open);
    expect(rows).toEqual([
      { name: "Returned", number: 7 },
      { name: Status.Lost, number: Status.InTransit },
    ]);
    await db.delete(open);
    await db.insert(open).values(rows);
    expect(await rawRows()).toEqual(stored);
  });
});
