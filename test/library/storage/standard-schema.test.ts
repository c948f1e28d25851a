import { sValidator } from "@hono/standard-validator";
import { asSchema } from "ai";
import { Ajv } from "ajv";
import { Hono } from "hono";
import { describe, expect, test } from "vitest";
import { jsonSchema, openEnum, standardSchema } from "../../../shared/library/index.ts";
import type { EnumSchema } from "../../../shared/library/index.ts";
import { Status } from "../enums.ts";
import { ORIGINS } from "../origins.ts";

const ajv = new Ajv({ keywords: ["x-enum-varnames", "x-enum-descriptions"] });
const DRAFT_7 = { target: "draft-07" };

describe.each(ORIGINS)("%s", (_, { StatusHelpers, AccessHelpers, TierHelpers }) => {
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

  test("the ai package reads the texts from its JSON Schema, and validates with it", async () => {
    const schema = asSchema(standardSchema(StatusHelpers));
    expect(await schema.jsonSchema).toEqual(jsonSchema(StatusHelpers));
    expect(await schema.validate!("in-transit")).toEqual({ success: true, value: Status.InTransit });
    expect(await schema.validate!("shipped")).toMatchObject({ success: false });
  });

  test.each<[string, EnumSchema<unknown, unknown>, unknown[]]>([
    ["texts", standardSchema(StatusHelpers), ["pending"]],
    ["the first of several forms", standardSchema(StatusHelpers, { by: ["name", "value"] }), ["Lost"]],
    ["values", standardSchema(StatusHelpers, { by: "value" }), [1]],
    ["meta data, as text", standardSchema(StatusHelpers, { by: "level" }), ["20"]],
    ["no shared label", standardSchema(TierHelpers, { by: "label" }), []],
    ["flags", standardSchema(AccessHelpers), ["Read, Exec"]],
    ["any text", standardSchema(openEnum(StatusHelpers)), ["pending", "Lost", "20", "Plan", "Read, Exec"]],
    [
      "any text or number",
      standardSchema(openEnum(StatusHelpers), { by: "value" }),
      ["pending", "Lost", "20", "Plan", "Read, Exec", 1, 20],
    ],
  ])("the JSON Schemas describe %s, and what parsing gives", (_, { "~standard": standard }, accepted) => {
    const isInput = ajv.compile(standard.jsonSchema.input(DRAFT_7));
    const isOutput = ajv.compile(standard.jsonSchema.output(DRAFT_7));
    const inputs = ["pending", "Lost", "20", "Plan", "Read, Exec", 1, 20, null];
    expect(inputs.filter((input) => isInput(input))).toEqual(accepted);
    for (const input of accepted)
      expect(standard.validate(input)).toEqual({ value: expect.toSatisfy(isOutput) });
    expect(isOutput(null)).toBe(false);
  });

  test("a target that is not known is refused", () => {
    const { input } = standardSchema(StatusHelpers)["~standard"].jsonSchema;
    expect(input({ target: "openapi-3.0" })).toEqual(input({ target: "draft-2020-12" }));
    expect(() => input({ target: "draft-03" })).toThrow('not "draft-03"');
  });

  test("an unknown form is refused at once", () => {
    expect(() => standardSchema(StatusHelpers, { by: "cod" as never })).toThrow('not "cod"');
  });
});
