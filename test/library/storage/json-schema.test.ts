import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import { codec, helpersFor, jsonSchema } from "../../../shared/library/index.ts";
import type { EnumJsonSchema } from "../../../shared/library/index.ts";
import { Mode } from "../enums.ts";
import { ORIGINS } from "../origins.ts";

const settings = { strict: true, keywords: ["x-enum-varnames", "x-enum-descriptions"] };
const validators = [new Ajv(settings), new Ajv2020(settings)];

function expectToSplit(schema: EnumJsonSchema, accepted: unknown[], refused: unknown[]): void {
  for (const ajv of validators) {
    const validate = ajv.compile(JSON.parse(JSON.stringify(schema)));
    expect([...accepted, ...refused].filter((data) => validate(data))).toEqual(accepted);
  }
}

describe.each(ORIGINS)("%s", (_, { StatusHelpers, TierHelpers, AccessHelpers, ModeHelpers }) => {
  test("lists texts with their names and descriptions", () => {
    expect(jsonSchema(StatusHelpers)).toEqual({
      title: "Status",
      type: "string",
      enum: ["pending", "in-transit", "lost"],
      "x-enum-varnames": ["Pending", "InTransit", "Lost"],
      "x-enum-descriptions": ["Placed, but not paid.", "In transit", "Lost"],
    });
  });

  test.each(["text", "name", "label", "code"] as const)("accepts what format writes by %s", (by) => {
    const written = StatusHelpers.values.flatMap((value) => StatusHelpers.format(value, { by }) ?? []);
    expectToSplit(jsonSchema(StatusHelpers, { by }), written, ["waiting", "", 0, null]);
  });

  test.each(["value", "level"] as const)("accepts the numbers that codec writes by %s", (by) => {
    const schema = jsonSchema(StatusHelpers, { by });
    expect(schema.type).toBe("integer");
    expectToSplit(schema, StatusHelpers.values.map(codec(StatusHelpers, { write: by }).encode), [
      3,
      "1",
      "10",
    ]);
  });

  test("a shared label or value is listed once", () => {
    expectToSplit(jsonSchema(TierHelpers, { by: "label" }), ["Plan"], ["Pro"]);
    expect(jsonSchema(TierHelpers, { by: "value" })).toMatchObject({ "x-enum-varnames": ["Free", "Paid"] });
  });

  test.each(["text", "name", "label"] as const)("accepts every list of flags by %s", (by) => {
    const written = [0, 1, 2, 3, 8, 9, 10, 11].map((value) => AccessHelpers.format(value, { by }));
    const refused = ["", "0", "4", "Read, ", "Read, Share", "xRead", "Read\n", "Run aa", 1];
    expectToSplit(jsonSchema(AccessHelpers, { by }), written, refused);
  });

  test("flags without a zero member, and as numbers", () => {
    const values = [0, Mode.READ, Mode.READ | Mode.EXEC, ModeHelpers.all];
    expectToSplit(
      jsonSchema(ModeHelpers),
      values.map((value) => ModeHelpers.format(value)),
      ["0, READ"],
    );
    expectToSplit(jsonSchema(ModeHelpers, { by: "value" }), values, [2 ** 41, -(2 ** 32), 0.5, "1"]);
    expectToSplit(jsonSchema(AccessHelpers, { by: "value" }), [0, 11], [-1, 12]);
  });
});

test("mixed, fractional and empty enums", () => {
  expectToSplit(jsonSchema(helpersFor({ A: "a", B: 1 }), { by: "value" }), ["a", 1], ["1"]);
  expectToSplit(jsonSchema(helpersFor({ A: 0.5, B: 1 }), { by: "value" }), [0.5, 1], [2]);
  expectToSplit(jsonSchema(helpersFor({})), [], ["", 0]);
  expectToSplit(jsonSchema(helpersFor({}, { flags: true })), ["0"], [""]);
  expectToSplit(
    jsonSchema(helpersFor({ A: 1, B: 1 << 31 }, { flags: true }), { by: "value" }),
    [1, 1 - 2 ** 31],
    [2],
  );
});

test("what has no schema is refused", () => {
  expect(() => jsonSchema(helpersFor({ Max: Infinity }), { by: "value" })).toThrow("Enum.Max is Infinity");
  expect(() => jsonSchema(helpersFor([-Infinity]), { by: "value" })).toThrow("is -Infinity");
  expect(() => jsonSchema(helpersFor({ A: 1 }), { by: "code" as never })).toThrow('not "code"');
});
