import { describe, expect, test } from "vitest";
import { helpersFor, openEnum, standardSchema } from "../../../shared/library/index.ts";
import { Color, Status } from "../enums.ts";
import { ORIGINS, parseError } from "../origins.ts";

describe.each(ORIGINS)("%s", (_, { StatusHelpers, ColorHelpers, AccessHelpers }) => {
  const status = openEnum(StatusHelpers);

  test("known text becomes its member, and other text is unchanged", () => {
    const values = ["waiting", "InTransit", " Returned", "", "__proto__"].map((text) => status.parse(text));
    expect(values).toEqual([Status.Pending, Status.InTransit, " Returned", "", "__proto__"]);
    expect(values.filter(status.is)).toEqual([Status.Pending, Status.InTransit]);
    expect(values.map(status.format)).toEqual(["pending", "in-transit", " Returned", "", "__proto__"]);
    expect(values.map(status.label)).toEqual([
      "Awaiting payment",
      "In transit",
      " Returned",
      "",
      "__proto__",
    ]);
    expect(openEnum(ColorHelpers).parse("VERT")).toBe(Color.Green);
  });

  test("numbers pass only where a number is expected", () => {
    expect(status.parse(9, { by: "value" })).toBe(9);
    expect([9, "vlaue", "level"].map((by) => status.tryParse(9, { by } as never))).toEqual([
      undefined,
      undefined,
      9,
    ]);
    expect(() => status.parse(9)).toThrow(parseError(9));
    expect([null, {}, NaN, true].map((input) => status.tryParse(input, { by: "value" }))).toEqual(
      Array(4).fill(undefined),
    );
  });

  test("a number or a boolean finds its member by a meta key, as its text does", () => {
    expect([20, "20", 21].map((level) => status.parse(level, { by: "level" }))).toEqual([1, 1, 21]);
    expect([true, false].map((final) => status.tryParse(final, { by: "final" }))).toEqual([2, undefined]);
    expect(status.parse(30, { by: ["text", "value", "level"] })).toBe(Status.Lost);
    expect(standardSchema(status, { by: "level" })["~standard"].validate(20)).toEqual({ value: 1 });
  });

  test("unknown input never poses as a member", () => {
    expect(() => openEnum(ColorHelpers).parse("r", { by: "name" })).toThrow(parseError("r"));
    expect(status.tryParse(1, { by: "level" })).toBeUndefined();
  });

  test("a list with an unknown flag stays whole", () => {
    const access = openEnum(AccessHelpers);
    expect(access.parse("Read | Exec")).toBe(9);
    expect(access.format(access.parse("Read | Share"))).toBe("Read | Share");
    expect(access.parse(5, { by: "value" })).toBe(5);
  });
});

test("a number is read in the first form that has it, and stays a number if two members share it", () => {
  const members = { A: { meta: { code: 2 } }, B: { meta: { code: 7 } }, C: { meta: { code: 7 } } };
  const { parse } = openEnum(helpersFor({ A: 1, B: 2, C: 3 }, { members }));
  expect([parse(2, { by: ["code", "value"] }), parse(2, { by: ["value", "code"] })]).toEqual([1, 2]);
  expect(parse(7, { by: "code" })).toBe(7);
});
