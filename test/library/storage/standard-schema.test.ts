import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import { describe, expect, test } from "vitest";
import { openEnum, standardSchema } from "../../../shared/library/index.ts";
import { Status } from "../enums.ts";
import { ORIGINS } from "../origins.ts";

describe.each(ORIGINS)("%s", (_, { StatusHelpers, AccessHelpers }) => {
  const app = new Hono()
    .post("/status", sValidator("json", standardSchema(StatusHelpers)), (c) => {
      const status: Status = c.req.valid("json");
      return c.json(status);
    })
    .post(
      "/lax",
      sValidator("json", standardSchema(StatusHelpers, { by: ["name", "value"], ignoreCase: true })),
      (c) => c.json(c.req.valid("json")),
    )
    .post("/access", sValidator("json", standardSchema(AccessHelpers)), (c) => c.json(c.req.valid("json")))
    .post("/open", sValidator("json", standardSchema(openEnum(StatusHelpers))), (c) =>
      c.json(c.req.valid("json")),
    );

  const post = async (path: string, body: unknown) => {
    const headers = { "content-type": "application/json" };
    const response = await app.request(path, { method: "POST", headers, body: JSON.stringify(body) });
    return [response.status, await response.json()];
  };

  test.each([
    ["/status", "waiting", Status.Pending],
    ["/status", "in-transit", Status.InTransit],
    ["/lax", "LOST", Status.Lost],
    ["/lax", 1, Status.InTransit],
    ["/access", "Read | Exec", 9],
    ["/open", "gone", "gone"],
  ])("Hono's handler for %s gets %j parsed", async (path, body, value) => {
    expect(await post(path, body)).toEqual([200, value]);
  });

  test.each([
    ["/status", "lsot", 'Did you mean "lost"?'],
    ["/status", 1, "Invalid Status: 1"],
    ["/lax", "in-transit", 'Invalid Status: "in-transit"'],
    ["/open", { status: "lost" }, "Invalid Status"],
  ])("Hono refuses %s with %j", async (path, body, message) => {
    expect(await post(path, body)).toMatchObject([
      400,
      { error: [{ message: expect.stringContaining(message) }] },
    ]);
  });

  test("an unknown form is refused at once", () => {
    expect(() => standardSchema(StatusHelpers, { by: "cod" as never })).toThrow('not "cod"');
  });
});
