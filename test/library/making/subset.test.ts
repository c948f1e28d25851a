import { describe, expect, test } from "vitest";
import { codec, helpersFor, subset } from "../../../shared/library/index.ts";
import { Access, Color, Mode, Status, Tier } from "../enums.ts";
import { ORIGINS, parseError } from "../origins.ts";

describe.each(ORIGINS)(
  "%s",
  (_, { StatusHelpers, ColorHelpers, TierHelpers, AccessHelpers, ModeHelpers }) => {
    const Settled = subset(StatusHelpers, [Status.Lost, Status.Pending, Status.Lost]);

    test("has the values in the order given, with all their data", () => {
      expect(Settled.enumName).toBe("Status");
      expect(Settled.members).toEqual([Status.Lost, Status.Pending].map(StatusHelpers.member));
      expect([Settled.parse("waiting"), Settled.parse("30", { by: "level" })]).toEqual([0, Status.Lost]);
      expect(subset(ColorHelpers, [Color.Green]).parse("VERT")).toBe(Color.Green);
      expect(subset(Settled, [Status.Lost]).names).toEqual(["Lost"]);
      expect(subset(StatusHelpers, []).count).toBe(0);
    });

    test("knows nothing of the other members", () => {
      expect(StatusHelpers.values.map(Settled.is)).toEqual([true, false, true]);
      expect([Settled.label(Status.InTransit), Settled.tryParse("InTransit")]).toEqual([
        undefined,
        undefined,
      ]);
      expect(() => Settled.parse("in-transit")).toThrow('Expected "lost", "pending".');
      expect(() => codec(Settled).encode(Status.InTransit as never)).toThrow(parseError(Status.InTransit));
    });

    test("keeps the default only if it is in the subset", () => {
      expect(Settled.defaultValue).toBe(Status.Pending);
      expect(subset(StatusHelpers, [Status.Lost]).defaultValue).toBeUndefined();
    });

    test("keeps every name of a value", () => {
      const Paid = subset(TierHelpers, [Tier.Pro]);
      expect([Paid.names, Paid.nameOf(Tier.Pro), Paid.parse("professional")]).toEqual([
        ["Pro", "Paid"],
        "Paid",
        12,
      ]);
    });

    test("of flags is flags", () => {
      const Safe = subset(AccessHelpers, [Access.Exec, Access.Read]);
      expect([Safe.all, Safe.format(9), Safe.is(3)]).toEqual([9, "Read, Exec", false]);
      expect(Safe.tryParse("Read, Write")).toBeUndefined();
      expect(subset(ModeHelpers, [2 ** 31]).values).toEqual([Mode.READ]);
      expect(() => subset(AccessHelpers, [Access.Read | Access.Exec])).toThrow("9 is not a value of Access");
    });

    test("refuses a name in place of a value", () => {
      expect(() => subset(ColorHelpers, ["Red" as never])).toThrow('"Red" is not a value of Color');
    });
  },
);

test("of a list", () => {
  expect(subset(helpersFor(["low", 404, "high"]), ["high", 404]).names).toEqual(["high", "404"]);
});
