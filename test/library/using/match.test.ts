import { describe, expect, test } from "vitest";
import { helpersFor, match } from "../../../shared/library/index.ts";
import { Access, Mode, Status, Tier } from "../enums.ts";
import { ORIGINS, parseError } from "../origins.ts";

describe.each(ORIGINS)("%s", (_, { StatusHelpers, TierHelpers, AccessHelpers, ModeHelpers }) => {
  test("constants are returned and functions are called", () => {
    const show = match(StatusHelpers, { Pending: 0, InTransit: (value) => `#${value}`, Lost: undefined });
    expect(StatusHelpers.values.map(show)).toEqual([0, "#1", undefined]);
    expect(() => show("0" as never)).toThrow(parseError("0"));
  });

  test("_ takes other members and non-members", () => {
    const show = match(StatusHelpers, { Lost: null, _: (value) => value });
    expect([Status.Lost, Status.InTransit, 9 as Status].map(show)).toEqual([null, 1, 9]);
  });

  test("either name of a shared value will do, but not both with different handlers", () => {
    expect(match(TierHelpers, { Free: 0, Pro: 5 })(Tier.Paid)).toBe(5);
    expect(match(TierHelpers, { Free: 0, Pro: 5, Paid: 5 })(Tier.Pro)).toBe(5);
    expect(() => match(TierHelpers, { Free: 0, Pro: 5, Paid: 6 })).toThrow(
      "Tier.Pro and Tier.Paid have the same value",
    );
  });

  test("flags match whole members only", () => {
    const show = match(AccessHelpers, { Read: "r", ReadWrite: "rw", _: "other" });
    expect([1, 3, Access.Read | Access.Exec].map(show)).toEqual(["r", "rw", "other"]);
    expect(match(ModeHelpers, { READ: (value) => value, _: 0 })(2 ** 31)).toBe(Mode.READ);
  });

  test("missing and unknown names are refused at once", () => {
    expect(() => match(StatusHelpers, { Pending: 1 } as never)).toThrow(
      "no handler for InTransit, Lost of Status",
    );
    expect(() => match(StatusHelpers, { Pendng: 1, _: 2 } as never)).toThrow(
      '"Pendng" is not for a member of Status. The members are Pending, InTransit, Lost.',
    );
  });
});

test("an inherited property is no handler", () => {
  const H = helpersFor({ constructor: 1, A: 2 });
  expect(() => match(H, { A: 1 } as never)).toThrow("no handler for constructor");
  expect(match(H, { A: "a", _: "rest" })(1)).toBe("rest");
});

test("a member named _ is not the catch-all", () => {
  const H = helpersFor({ _: 1, A: 2 });
  expect(() => match(H, { _: "blank" } as never)).toThrow("no handler for A");
  expect(match(H, { _: "blank", A: "a" })(1)).toBe("blank");
});
