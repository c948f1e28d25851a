import { describe, expect, test } from "vitest";
import {
  codec,
  helpersFor,
  jsonFields,
  mergeEnums,
  openEnum,
  subset,
} from "../../../shared/library/index.ts";
import { run } from "../../support/execute.ts";
import { adapters } from "../../support/hosts.ts";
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
        "Color.Red has no meta key hex",
      );
      expect(() => codec(TierHelpers, { write: "label" }).encode(Tier.Free)).toThrow(
        'The label "Plan" of Tier.Free would not be decoded',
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

    test("an open enum does not write unknown data that would be refused, or read as a member", () => {
      const open = openEnum(StatusHelpers);
      const [number, text] = [open.parse(9, { by: "value" }), open.parse("in-transit", { by: "label" })];
      expect(() => codec(open).encode(number as never)).toThrow(parseError(9));
      expect(() => codec(open).encode(text)).toThrow(parseError("in-transit"));
      expect(codec(open, { read: ["text", "value"] }).encode(number)).toBe(9);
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
    "would not be decoded",
  );
});

describe("numbers that JSON does not keep", () => {
  const H = helpersFor({ Max: Infinity, Min: -Infinity, Zero: -0, Huge: 1e308 }, { name: "Limit" });

  test.each([Infinity, -Infinity])("%d is not written as a value", (value) => {
    for (const limit of [codec(H, { write: "value" }), codec(openEnum(H), { write: "value" })]) {
      const { replacer } = jsonFields({ limit });
      expect(() => limit.encode(value)).toThrow(`is ${value}, which JSON cannot hold`);
      expect(() => JSON.stringify({ limit: value }, replacer)).toThrow("JSON cannot hold");
      expect(() => JSON.stringify({ limit: [value] }, replacer)).toThrow("JSON cannot hold");
    }
  });

  test("as a text or a key they round-trip", () => {
    const { replacer, reviver } = jsonFields({ text: codec(H), keys: codec(H, { write: "value" }) });
    const data = { text: [...H.values], keys: { Infinity: 1, "-Infinity": 2, 0: 3 } };
    expect(JSON.parse(JSON.stringify(data, replacer), reviver)).toEqual(data);
  });

  test("both zeros are one member, which is stored as 0", () => {
    const { encode, decode } = codec(H, { write: "value" });
    expect([-0, 0, 1e308].map(encode)).toEqual([0, 0, 1e308]);
    expect(H.nameOf(decode(0))).toBe("Zero");
  });
});

describe("spellings that an earlier release wrote", () => {
  const source = "/** @enumHelpers text=kebab labels=sentence */ export enum Fault { UserIDsMissing = 1 }";
  const made = helpersFor({ UserIDsMissing: 1 }, { text: "kebab", labels: "sentence" });

  function expectBothToDecode(H: typeof made): void {
    for (const derived of [H, subset(H, [1]), mergeEnums("M", H, helpersFor({ Other: 2 }))] as (typeof H)[]) {
      const [text, label] = [codec(derived), codec(derived, { write: "label" })];
      expect(text.encode(text.decode("user-i-ds-missing"))).toBe("user-ids-missing");
      expect(label.encode(label.decode("User I ds missing"))).toBe("User IDs missing");
    }
  }

  test("decode with helpersFor", () => expectBothToDecode(made));

  test.each(adapters)("decode with $name", async (host) =>
    expectBothToDecode(((await run(host, source)) as { FaultHelpers: typeof made }).FaultHelpers),
  );
});
