import { describe, expect, test } from "vitest";
import { choices, helpersFor, subset } from "../../../shared/library/index.ts";
import { run } from "../../support/execute.ts";
import { adapters } from "../../support/hosts.ts";
import { Access, Color, Status, Tier, Wire } from "../enums.ts";
import { ORIGINS } from "../origins.ts";

/** As JavaScript would call it. */
const unchecked = choices as (source: unknown, table: unknown) => unknown;

describe.each([
  ["the enum", { StatusHelpers: Status, TierHelpers: Tier, AccessHelpers: Access, WireHelpers: Wire }],
  ...ORIGINS,
] as const)("%s", (_, { StatusHelpers, TierHelpers, AccessHelpers, WireHelpers }) => {
  test("lists what was written, in that order, with value first", () => {
    const icon = {};
    const list = choices(StatusHelpers, { Lost: { icon, label: "Gone" }, Pending: "", InTransit: {} });
    expect(list.map(Object.entries)).toEqual([
      Object.entries({ value: Status.Lost, icon, label: "Gone" }),
      Object.entries({ value: Status.Pending, label: "" }),
      Object.entries({ value: Status.InTransit }),
    ]);
    expect(list[0].icon).toBe(icon);
  });

  test("leaves out null, false, and a member that the table lacks", () => {
    expect(unchecked(WireHelpers, { not_set: "None", enabled: null, archived: false })).toEqual([
      { value: "", label: "None" },
    ]);
  });

  test("keeps a member whose translation is missing, as a plain array would", () => {
    expect(unchecked(StatusHelpers, { Lost: undefined, Pending: "Unpaid" })).toStrictEqual([
      { value: Status.Lost, label: undefined },
      { value: Status.Pending, label: "Unpaid" },
    ]);
  });

  test("lists the members when a key is not one of them", () => {
    expect(() => unchecked(StatusHelpers, { Shipped: "On its way" })).toThrow(
      'choices: "Shipped" is not a member. The members are Pending, InTransit, Lost.',
    );
  });

  test("gives each name of a shared value its own entry", () => {
    expect(choices(TierHelpers, { Free: null, Pro: null, Paid: "Paid" })).toEqual([
      { value: 12, label: "Paid" },
    ]);
    expect(choices(TierHelpers, { Free: null, Pro: "Pro", Paid: "Paid" })).toEqual([
      { value: 12, label: "Pro" },
      { value: 12, label: "Paid" },
    ]);
  });

  test("lists flags by member", () => {
    expect(unchecked(AccessHelpers, { ReadWrite: "Both", None: "None" })).toEqual([
      { value: 3, label: "Both" },
      { value: 0, label: "None" },
    ]);
  });

  test.each(["Missing", "0", "pending", "toString", "constructor", "__proto__", "count", "enumName"])(
    "refuses the key %s, even with null",
    (key) => {
      for (const entry of ["Label", null]) {
        expect(() => unchecked(StatusHelpers, { [key]: entry })).toThrow(
          `enumsmith(unknown-member): choices: "${key}" is not a member.`,
        );
      }
    },
  );
});

test("the list and its items are new, and can be changed", () => {
  const table = Object.freeze({ Red: Object.freeze({ label: "Red" }), Green: "Green" });
  const list = choices(Color, table);
  list[0].label = "Rouge";
  list.reverse().pop();
  expect(list).toEqual([{ value: "g", label: "Green" }]);
  expect(choices(Color, table).map(({ label }) => label)).toEqual(["Red", "Green"]);
});

test.each([
  ["true", true],
  ["a number", 0],
  ["a function", () => "Red"],
  ["a list", ["Red"]],
  ["a promise", Promise.resolve("Red")],
  ["a React element", { $$typeof: Symbol.for("react.element"), type: "b", props: {}, key: null }],
  ["an object with a value", { value: "g", label: "Red" }],
])("%s is no entry", (_, entry) => {
  expect(() => unchecked(Color, { Red: entry })).toThrow(
    'enumsmith(invalid-argument): choices: "Red" must be a string',
  );
});

test.each([[undefined], [null], ["Red"], [["Red"]], [new Map()]])("%o is no enum and no table", (junk) => {
  expect(() => unchecked(junk, {})).toThrow("enumsmith(invalid-argument): choices takes");
  expect(() => unchecked(Color, junk)).toThrow("enumsmith(invalid-argument): choices takes");
});

describe("odd names", () => {
  test("may be those of an object's, an item's or the helpers' own properties", () => {
    const names = ["toString", "value", "label", "byName", "isName", "names", "__proto__"];
    const source = Object.fromEntries(names.map((name, i) => [name, i + 1]));
    const table = Object.fromEntries(names.map((name) => [name, name]));
    for (const members of [source, helpersFor(source)]) {
      expect(choices(members, table)).toEqual(names.map((label, i) => ({ value: i + 1, label })));
      expect(unchecked(members, {})).toEqual([]);
    }
  });

  test("integers keep their type, and come ascending, as in any object", () => {
    expect(choices(helpersFor([10, 20, "all"]), { 20: "Many", 10: "Few", all: "All" })).toEqual([
      { value: 10, label: "Few" },
      { value: 20, label: "Many" },
      { value: "all", label: "All" },
    ]);
    expect(choices({ 404: "missing" }, { 404: "Not found" })).toEqual([
      { value: "missing", label: "Not found" },
    ]);
  });

  test("integers that are declared in an order which no table can have are refused", () => {
    const days = helpersFor(["all", 7, 30], { name: "Days" });
    expect(() => choices(days, { all: "All", 7: "Week", 30: "Month" })).toThrow(
      "choices cannot keep the integer names of Days in order. Use the options function",
    );
    expect(choices(subset(days, [7, 30]), { 7: "Week", 30: "Month" })).toHaveLength(2);
  });

  test.each(adapters)(
    "a namespace's functions are no members, and only= helpers serve: $name",
    async (host) => {
      const { Size, SizeHelpers }: Record<string, unknown> = await run(
        host,
        `/** @enumHelpers only=byName,isName */
      export enum Size { Small, Large }
      export namespace Size { export const describe = () => ""; }`,
      );
      for (const source of [Size, SizeHelpers]) {
        expect(unchecked(source, { Large: "L", Small: null })).toEqual([{ value: 1, label: "L" }]);
        expect(() => unchecked(source, { describe: "D" })).toThrow(
          '"describe" is not a member. The members are Small, Large.',
        );
      }
    },
  );
});
