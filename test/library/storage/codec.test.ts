import { describe, expect, test } from "vitest";
import { codec, helpersFor, openEnum } from "../../../shared/library/index.ts";
import { Access, Color, Mode, Status, Tier } from "../enums.ts";
import { ORIGINS, parseError } from "../origins.ts";

describe.each(ORIGINS)(
  "%s",
  (_, { StatusHelpers, ColorHelpers, TierHelpers, AccessHelpers, ModeHelpers }) => {
    test.each([
      [undefined, "in-transit"],
      ["name", "InTransit"],
      ["label", "In transit"],
      ["value", 1],
      ["code", "03"],
      ["level", 20],
    ] as const)("writes by %s as %j, and reads it back", (write, stored) => {
      const { encode, decode } = codec(StatusHelpers, { write });
      expect([Status.InTransit, null].map(encode)).toEqual([stored, null]);
      expect([stored, null].map(decode)).toEqual([Status.InTransit, null]);
      expect(() => decode(undefined)).toThrow(parseError(undefined));
    });

    test("reads only the forms that it is told to", () => {
      expect(() => codec(StatusHelpers).decode("InTransit")).toThrow(parseError("InTransit"));
      const { decode } = codec(StatusHelpers, { read: ["text", "value", "level", "final"] });
      expect(["waiting", 1, "1", 20, "20", true].map(decode)).toEqual([0, 1, 1, 1, 1, Status.Lost]);
      expect(() => decode(21)).toThrow(parseError(21));
      expect(() => codec(StatusHelpers, { write: "code" }).decode(3)).toThrow(parseError(3));
      expect(codec(StatusHelpers, { write: "name", read: "value" }).encode(Status.Lost)).toBe("Lost");
    });

    test("never writes what it could not read back", () => {
      expect(() => codec(ColorHelpers).encode("Red" as never)).toThrow(parseError("Red"));
      expect(() => codec(ColorHelpers, { write: "hex" }).encode(Color.Red)).toThrow(
        "Color.Red has no hex to write",
      );
      expect(() => codec(TierHelpers, { write: "label" }).encode(Tier.Free)).toThrow(
        'The label "Plan" of Tier.Free would not be read back',
      );
    });

    test("flags are a list or a number, in the declared sign", () => {
      const names = codec(AccessHelpers, { write: "name", read: ["name", "value"] });
      expect(names.encode(Access.Read | Access.Exec)).toBe("Read, Exec");
      expect(["Read, Exec", 9, "9"].map(names.decode)).toEqual([9, 9, 9]);
      expect(() => names.decode(4)).toThrow(parseError(4));
      expect(codec(ModeHelpers, { write: "value" }).encode(2 ** 31)).toBe(Mode.READ);
      expect(codec(ModeHelpers).decode(codec(ModeHelpers).encode(0 as Mode))).toBe(0);
    });

    test("an open enum passes unknown data through, and nothing else", () => {
      const { encode, decode } = codec(openEnum(StatusHelpers), { write: "level" });
      expect([20, 40].map(decode)).toEqual([Status.InTransit, 40]);
      expect([20, 40].map(decode).map(encode)).toEqual([20, 40]);
      expect(() => decode(1)).toThrow(parseError(1));
      expect(() => encode(undefined as never)).toThrow(parseError(undefined));
    });

    test("an unknown form is refused at once", () => {
      expect(() => codec(ColorHelpers, { write: "hx" as never })).toThrow('"value", "hex", not "hx"');
      expect(() => codec(ColorHelpers, { read: [] })).toThrow("The option read of codec");
    });
  },
);

test("a form that an earlier one would shadow is not written", () => {
  const H = helpersFor({ A: "B", B: "C" });
  expect(() => codec(H, { write: "name", read: ["text", "name"] }).encode("C")).toThrow(
    "would not be read back",
  );
});
