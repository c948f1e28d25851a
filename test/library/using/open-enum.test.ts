import { describe, expect, test } from "vitest";
import { openEnum } from "../../../shared/library/index.ts";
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
