import { describe, expect, test } from "vitest";
import { helpersFor, mergeEnums } from "../../../shared/library/index.ts";
import { Color, Status, Tier } from "../enums.ts";
import { ORIGINS } from "../origins.ts";

describe.each(ORIGINS)(
  "%s",
  (_, { StatusHelpers, ColorHelpers, TierHelpers, AccessHelpers, StoredHelpers }) => {
    test("keeps order, labels, descriptions, aliases, meta and every name", () => {
      const H = mergeEnums("All", ColorHelpers, TierHelpers, StatusHelpers);
      expect(H.enumName).toBe("All");
      expect(H.names).toEqual([...ColorHelpers.names, ...TierHelpers.names, ...StatusHelpers.names]);
      expect(H.members).toEqual([...ColorHelpers.members, ...TierHelpers.members, ...StatusHelpers.members]);
      expect(["vert", "professional", "Pro", "waiting"].map((text) => H.parse(text))).toEqual([
        "g",
        12,
        12,
        0,
      ]);
      expect(H.parse("03", { by: "code" })).toBe(Status.InTransit);
      expect(H.format(Color.Green, { by: "hex" })).toBe("#0a0");
      expect(H.nameOf(Tier.Pro)).toBe("Paid");
      expect(H.defaultValue).toBe(Status.Pending);
      expect([H.is(11), H.is(3), ColorHelpers.is(11)]).toEqual([true, false, false]);
    });

    test("merged helpers merge again, and the first default stays", () => {
      const extra = helpersFor({ Extra: 99 }, { members: { Extra: { default: true } } });
      const H = mergeEnums("Outer", mergeEnums("Inner", ColorHelpers, extra), StatusHelpers);
      expect([H.parse("vert"), H.defaultValue, H.count]).toEqual([Color.Green, 99, 6]);
    });

    test("case is ignored only if every part ignores it", () => {
      expect(mergeEnums("M", ColorHelpers, helpersFor({ B: "b" }, { ignoreCase: true })).tryParse("R")).toBe(
        "r",
      );
      expect(mergeEnums("M", ColorHelpers, TierHelpers).tryParse("R")).toBeUndefined();
    });

    test("a clash names both enums", () => {
      const other = (members: Record<string, string | number>) => helpersFor(members, { name: "Other" });
      expect(() => mergeEnums("M", StatusHelpers, StoredHelpers)).toThrow(
        "In M, Status.Pending and Stored.NONE both have the value 0",
      );
      expect(() => mergeEnums("M", TierHelpers, other({ Pro: 1 }))).toThrow(
        'Tier.Pro and Other.Pro both have the name "Pro"',
      );
      expect(() => mergeEnums("M", ColorHelpers, other({ Lime: "vert" }))).toThrow(
        'Color.Green and Other.Lime both have the text "vert"',
      );
      expect(() => mergeEnums("M", ColorHelpers, ColorHelpers)).toThrow("Color.Red and Color.Red");
      expect(mergeEnums("M", TierHelpers, other({ Eleven: "11" })).count).toBe(3);
    });

    test("flags merge into flags, if they share no bit", () => {
      const more = (Admin: number) => helpersFor({ Admin }, { name: "More", flags: true });
      const H = mergeEnums("M", AccessHelpers, more(2 ** 40));
      expect(H.format(H.all)).toBe("ReadWrite, Exec, Admin");
      expect(() => mergeEnums("M", AccessHelpers, more(12))).toThrow(
        "Access.Exec and More.Admin both have the bit 3",
      );
      expect(() => mergeEnums("M", AccessHelpers, TierHelpers)).toThrow(
        "Access is a flags enum and Tier is not",
      );
    });

    test("the name and some helpers are required", () => {
      expect(() => mergeEnums(ColorHelpers as never, TierHelpers)).toThrow("must be a string");
      // @ts-expect-error There is nothing to merge.
      expect(() => mergeEnums("M")).toThrow("needs helpers");
    });
  },
);
