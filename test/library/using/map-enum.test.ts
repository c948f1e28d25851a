import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { helpersFor, mapEnum } from "../../../shared/library/index.ts";
import { Access, Color, Domain, Mode, Stored, Tier } from "../enums.ts";
import { ORIGINS, parseError } from "../origins.ts";

/** Helpers whose names the type checker does not know, so that the checks at run time are reached. */
const named = (name: string, ...names: string[]) =>
  helpersFor(Object.fromEntries(names.map((member) => [member, member])), { name });
const flags = (name: string, members: Record<string, number>) => helpersFor(members, { name, flags: true });

describe.each(ORIGINS)("%s", (_, helpers) => {
  const { StoredHelpers, DomainHelpers, WireHelpers, TierHelpers, ColorHelpers, AccessHelpers, ModeHelpers } =
    helpers;

  test("chains across three layers, and back", () => {
    const toDomain = mapEnum(StoredHelpers, DomainHelpers, { synonyms: true });
    const toWire = mapEnum(DomainHelpers, WireHelpers, { synonyms: true });
    const domain = StoredHelpers.values.map(toDomain.map);
    expect(domain).toEqual([Domain.Unknown, Domain.Pending, Domain.Active]);
    const wire = domain.map(toWire.map);
    expect(wire).toEqual(["", "wip", "on"]);
    expect(wire.map(toWire.reverse().map).map(toDomain.reverse().map)).toEqual(StoredHelpers.values);
    expect(toWire.reverse().tryMap("old")).toBeUndefined();
    expect(toWire.reverse().reverse().map(Domain.Active)).toBe("on");
  });

  test("an unmapped member throws in map, and a non-member is a parse error", () => {
    // @ts-expect-error NONE has no counterpart.
    const { map, tryMap } = mapEnum(StoredHelpers, DomainHelpers);
    expect(map(Stored.ACTIVE)).toBe(Domain.Active);
    expect(() => map(Stored.NONE as never)).toThrow("Stored.NONE has no counterpart in Domain");
    expect(() => map("2" as never)).toThrow(parseError("2"));
    expect([Stored.NONE, "2", Symbol(), null].map(tryMap)).toEqual(Array(4).fill(undefined));
  });

  test("overrides come first, and null leaves a member out", () => {
    const { tryMap } = mapEnum(StoredHelpers, DomainHelpers, {
      overrides: { NONE: Domain.Active, ACTIVE: null },
    });
    expect(StoredHelpers.values.map(tryMap)).toEqual([Domain.Active, Domain.Pending, undefined]);
  });

  test("a many-to-one mapping has no reverse", () => {
    const { reverse } = mapEnum(StoredHelpers, DomainHelpers, { overrides: { NONE: Domain.Pending } });
    expect(reverse).toThrow("Stored.NONE and Stored.PENDING both map to Domain.Pending");
  });

  test("any name of a shared value counts", () => {
    expect(mapEnum(TierHelpers, named("Plan", "FREE", "PRO")).map(Tier.Paid)).toBe("PRO");
    expect(() => mapEnum(TierHelpers, named("Plan", "Pro", "Paid"))).toThrow(
      "matches both Plan.Pro and Plan.Paid",
    );
    const toColor = mapEnum(TierHelpers, ColorHelpers, { overrides: { Free: Color.Red, Pro: Color.Green } });
    expect(toColor.reverse().map(Color.Green)).toBe(Tier.Paid);
  });

  test("flags map bit by bit, across bit 31 and beyond", () => {
    const { map, tryMap, reverse } = mapEnum(AccessHelpers, ModeHelpers);
    expect(map(Access.None)).toBe(0);
    expect(map(Access.Read | Access.Exec)).toBe(Mode.READ | Mode.EXEC);
    expect(ModeHelpers.format(map(Access.ReadWrite))).toBe("READ, WRITE");
    expect(tryMap(4)).toBeUndefined();
    const values = [0, 1, 2, 3, 8, 9, 10, 11];
    expect(values.map(map).map(reverse().map)).toEqual(values);
    expect(reverse().map(2 ** 31)).toBe(Access.Read);
  });

  test("a bit without a counterpart is never dropped", () => {
    const { map, tryMap } = mapEnum(AccessHelpers, ModeHelpers, { overrides: { Exec: null } });
    expect(tryMap(Access.Read | Access.Exec)).toBeUndefined();
    expect(() => map(Access.Read | Access.Exec)).toThrow("Access.Exec has no counterpart in Mode");
    expect(() => mapEnum(AccessHelpers, ModeHelpers, { overrides: { ReadWrite: Mode.EXEC } })).toThrow(
      "Access.ReadWrite has no bit of its own",
    );
  });

  test("between flags and a plain enum, whole members map", () => {
    const { map, reverse } = mapEnum(named("Verb", "READ", "READ_WRITE"), AccessHelpers);
    expect(map("READ_WRITE")).toBe(Access.ReadWrite);
    expect([1, 3, 9].map(reverse().tryMap)).toEqual(["READ", "READ_WRITE", undefined]);
  });
});

test.each([
  ["None", "Unknown", "Default", "NotSet"],
  ["Active", "Enabled", "On", "Running"],
  ["Inactive", "Disabled", "Off", "Stopped"],
  ["Deleted", "Removed", "Archived"],
  ["Pending", "InProgress", "Processing"],
  ["Completed", "Done", "Finished"],
])("the synonyms of %s are built in", (...group) => {
  for (const target of group) {
    const { map } = mapEnum(named("From", ...group), named("To", "Other", target), { synonyms: true });
    expect(group.map(map)).toEqual(group.map(() => target));
  }
});

test("your own groups replace the built-in ones", () => {
  const { tryMap } = mapEnum(named("From", "BIG", "On"), named("To", "ExtraLarge", "Active"), {
    synonyms: [["big", "extra-large"]],
  });
  expect(["BIG", "On"].map(tryMap)).toEqual(["ExtraLarge", undefined]);
});

test("an earlier rule settles what a later one would find ambiguous", () => {
  const to = named("To", "NotSet", "NOT_SET", "On", "Running");
  expect(mapEnum(named("From", "NOT_SET", "ON"), to, { synonyms: true }).map("ON")).toBe("On");
  expect(() => mapEnum(named("From", "not_set"), to)).toThrow(
    "From.not_set matches both To.NotSet and To.NOT_SET",
  );
  expect(() => mapEnum(named("From", "Active"), to, { synonyms: true })).toThrow("both To.On and To.Running");
});

test("only case and separators are ignored, and nothing is inherited", () => {
  const { tryMap } = mapEnum(named("From", "C++", "constructor", "__proto__"), named("To", "C", "__proto__"));
  expect(["C++", "constructor", "__proto__"].map(tryMap)).toEqual([undefined, undefined, "__proto__"]);
});

test("a negative number needs an override, and is never taken for its opposite", () => {
  const [signs, levels] = [helpersFor([-1, 0, 1]), helpersFor([0, 1, 2])];
  // @ts-expect-error -1 has no counterpart.
  expect([-1, 0, 1].map(mapEnum(signs, levels).tryMap)).toEqual([undefined, 0, 1]);
  expect(mapEnum(signs, levels, { overrides: { "-1": 2 } }).map(-1)).toBe(2);
});

test.each([
  ["-1", "1"],
  ["-1", "_1"],
  ["-1d", "1D"],
  ["-Infinity", "Infinity"],
  ["1.5", "15"],
  ["1.25", "12.5"],
  ["-0.5", "0.5"],
  ["1.5x", "15X"],
  ["1-2", "12"],
])("%s is not the same number as %s", (a, b) => {
  expect(mapEnum(named("From", a), named("To", b)).tryMap(a)).toBeUndefined();
  expect(mapEnum(named("From", b), named("To", a)).tryMap(b)).toBeUndefined();
  const synonyms = [[a, "Other"]];
  expect(mapEnum(named("From", b), named("To", "Other"), { synonyms }).tryMap(b)).toBeUndefined();
});

test.each([
  ["-1d", "-1D"],
  ["1", "_1"],
  ["1.5", "_1_5"],
  ["18-24", "_18_24"],
  ["2-factor", "_2Factor"],
  ["TLSv1.2", "TlsV12"],
  ["utf-8", "UTF8"],
  ["--dry-run", "DryRun"],
])("%s is the same name as %s", (a, b) => {
  expect(mapEnum(named("From", a), named("To", b)).tryMap(a)).toBe(b);
});

test("a union of flags grants no more than its bits", () => {
  const from = flags("From", { A: 1, B: 2, All: 3 });
  expect(mapEnum(from, flags("To", { A: 4, B: 2, Admin: 1, All: 7 })).map(3)).toBe(6);
  expect(mapEnum(flags("From", { X: 3, Y: 4, Z: 5 }), flags("To", { X: 1, Y: 2, Z: 4 })).map(5)).toBe(6);
});

test("flags reverse exactly when no two values share a counterpart", () => {
  const from = flags("From", { A: 1, B: 2, C: 4 });
  const to = flags("To", { W: 1, X: 2, Y: 4, Z: 8 });
  const target = fc.integer({ min: 0, max: 15 });
  const values = [0, 1, 2, 3, 4, 5, 6, 7];
  fc.assert(
    fc.property(fc.record({ A: target, B: target, C: target }), (overrides) => {
      const { map, reverse } = mapEnum(from, to, { overrides });
      const images = values.map(map);
      if (new Set(images).size < values.length) expect(reverse).toThrow("has no reverse");
      else expect(images.map(reverse().map)).toEqual(values);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each<[object, string]>([
  [{ overrides: { Blue: "A" } }, 'The override "Blue" is not for a member of From. The members are A.'],
  [{ overrides: { A: "Z" } }, 'The override for From.A must be a value of To, not "Z"'],
  [{ synonyms: ["A", "B"] }, "a list of lists of names"],
  [{ override: {} }, 'no option "override"'],
])("refuses %j", (options, message) => {
  expect(() => mapEnum(named("From", "A"), named("To", "A"), options as never)).toThrow(message);
});

test("reverse is not mistaken for a conversion", () => {
  const { reverse } = mapEnum(named("From", "A"), named("To", "A"));
  expect(() => ["A"].map(reverse)).toThrow("Write reverse().map(value)");
});
