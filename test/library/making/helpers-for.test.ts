import { StatusCodes } from "http-status-codes";
import { describe, expect, test } from "vitest";
import { EnumParseError, helpersFor } from "../../../shared/library/index.ts";
import { Color, Status } from "../enums.ts";

enum Size {
  Small,
  Large,
}
// eslint-disable-next-line @typescript-eslint/no-namespace
namespace Size {
  export const isBig = (size: Size): boolean => size == Size.Large;
  export const all = [Size.Small, Size.Large];
  export const LIMIT = 9;
  export const IS_METRIC = true;
}

describe("finding the members", () => {
  test("reverse mappings are not members", () => {
    enum Odd {
      Half = 0.5,
      "01" = 4,
      Minus = -1,
      Huge = 1e21,
      Endless = 1 / 0,
      Text = "4",
    }
    expect(Object.entries(helpersFor(Odd).byName)).toEqual([
      ["Half", 0.5],
      ["01", 4],
      ["Minus", -1],
      ["Huge", 1e21],
      ["Endless", Infinity],
      ["Text", "4"],
    ]);
  });

  test("a string value that is another member's name is no reverse mapping", () => {
    enum Cross {
      A = "B",
      B = 1,
    }
    expect(() => helpersFor(Cross)).toThrow('A and B both parse from "B"');
    expect(helpersFor(Cross, { text: "name" }).values).toEqual(["B", 1]);
  });

  test("an object may have numbers as names", () => {
    const H = helpersFor({ 200: "ok", 404: "missing" }, { members: { 404: { label: "Not found" } } });
    expect(H.names).toEqual(["200", "404"]);
    expect(H.label("missing")).toBe("Not found");
  });

  test("what a namespace merged in is left out", () => {
    expect(helpersFor(Size, { members: { LIMIT: { exclude: true } } }).names).toEqual(["Small", "Large"]);
  });

  test("a merged constant is a member, as its type says, unless it is no string or number", () => {
    expect(helpersFor(Size).byName.LIMIT).toBe(9);
    expect(helpersFor(Size).names).toEqual(["Small", "Large", "LIMIT"]);
    expect(helpersFor({ A: "a", DEBUG: true }, { members: { DEBUG: { exclude: true } } }).names).toEqual([
      "A",
    ]);
  });

  test("a third party's enum", () => {
    const H = helpersFor(StatusCodes, { labels: "sentence" });
    expect(H.label(404)).toBe("Not found");
    expect(H.isName("404")).toBe(false);
    expect(() => H.parse("404")).toThrow(EnumParseError);
  });

  test("names that every object has", () => {
    const H = helpersFor(
      JSON.parse('{"__proto__":"p","constructor":"c","toString":"t"}') as Record<string, string>,
      {
        members: JSON.parse('{"__proto__":{"label":"Proto"}}') as Record<string, { label: string }>,
      },
    );
    expect(H.members.map(({ label }) => label)).toEqual(["Proto", "constructor", "toString"]);
    expect(H.parse("__proto__")).toBe("p");
  });
});

describe("a list", () => {
  test("keeps its order, and names each value by its text", () => {
    const H = helpersFor([404, "low-water", 200, -0.5, "__proto__", 404], { labels: "sentence" });
    expect(H.values).toEqual([404, "low-water", 200, -0.5, "__proto__"]);
    expect(H.names).toEqual(["404", "low-water", "200", "-0.5", "__proto__"]);
    expect([H.parse("404"), H.is("404"), H.label("low-water")]).toEqual([404, false, "Low water"]);
    expect(helpersFor([]).count).toBe(0);
  });

  test("is cached until it changes", () => {
    const list = ["a"];
    const before = helpersFor(list);
    expect(helpersFor(list)).toBe(before);
    list.unshift("b");
    expect([helpersFor(list).values, before.values]).toEqual([["b", "a"], ["a"]]);
  });
});

describe("names", () => {
  /** What a compiler that sees one file makes of `enum Some { Draft = All.Draft, Sent = All.Sent }`. */
  const Some: Record<string, string> = { Draft: "draft", draft: "Draft", Sent: "sent", sent: "Sent" };

  test("give the order, and tell members from reverse mappings", () => {
    expect(helpersFor({ 404: "a", 200: "b" }, { names: ["404", "200"] }).values).toEqual(["a", "b"]);
    expect(helpersFor({ 1: "B", B: 1 }, { names: ["1", "B"], text: "name" }).values).toEqual(["B", 1]);
    expect(helpersFor(Some, { names: ["Draft", "Sent"] }).values).toEqual(["draft", "sent"]);
    expect(helpersFor(Some, { names: ["Sent"], members: { Draft: { exclude: true } } }).values).toEqual([
      "sent",
    ]);
  });

  test("that are out of date give no wrong answer", () => {
    expect(helpersFor(Status, { names: ["Lost", "Pending"] }).names).toEqual([
      "Lost",
      "Pending",
      "InTransit",
    ]);
    expect(() => helpersFor(Some, { names: ["Draft"] })).toThrow(
      'Either "Sent" or "sent" is a reverse mapping',
    );
    expect(() => helpersFor(Some, { names: ["Draft", "Sent", "Gone"] })).toThrow('no member "Gone"');
  });

  test("allow for a namespace that has not merged its constants in yet", () => {
    const early: Record<string, number> = { Small: 0 };
    expect(helpersFor(early, { names: ["Small"], members: { MAX: { exclude: true } } }).count).toBe(1);
    expect(() => helpersFor(early, { members: { MAX: { exclude: true } } })).toThrow('no member "MAX"');
  });
});

test("a prefix is dropped from texts and labels, and stays in names", () => {
  const H = helpersFor(
    { JOB_NOT_STARTED: 0, OTHER: 1 },
    { prefix: "JOB_", text: "kebab", labels: "sentence" },
  );
  expect(H.members).toMatchObject([
    { name: "JOB_NOT_STARTED", text: "not-started", label: "Not started" },
    { name: "OTHER", text: "other", label: "Other" },
  ]);
});

test("the members that only lists work", () => {
  const { is, values } = helpersFor(Color, { only: ["is", "values"] });
  expect([values, is("r"), is("Red")]).toEqual([["r", "g"], true, false]);
});

describe("the cache", () => {
  test("equal configs share their helpers, and others do not", () => {
    expect(helpersFor(Color)).toBe(helpersFor(Color));
    expect(helpersFor(Color, { text: "kebab" })).toBe(helpersFor(Color, { text: "kebab" }));
    expect(helpersFor(Color, { text: "upper" }).format(Color.Red)).toBe("RED");
    expect(helpersFor(Color).format(Color.Red)).toBe("r");
  });

  test("an option that a config inherits does not reach other configs", () => {
    const source = { VeryHigh: 1 };
    expect(helpersFor(source, Object.create({ text: "kebab" }) as object).format(1)).toBe("very-high");
    expect(helpersFor(source).format(1)).toBe("VeryHigh");
  });

  test("an object that has changed gets new helpers", () => {
    const data: Record<string, number> = { A: 1 };
    const before = helpersFor(data);
    data.B = 2;
    expect(helpersFor(data).values).toEqual([1, 2]);
    data.B = 3;
    expect(helpersFor(data).values).toEqual([1, 3]);
    expect(before.values).toEqual([1]);
  });

  test("neither the enum nor the config is frozen or followed", () => {
    const member = { meta: { level: 1 }, alias: ["first"] };
    const source = { A: 1 };
    const H = helpersFor(source, { members: { A: member } });
    member.meta.level = 2;
    member.alias[0] = "second";
    expect([H.members[0].meta.level, H.tryParse("first"), H.tryParse("second")]).toEqual([1, 1, undefined]);
    expect(Object.isFrozen(source)).toBe(false);
    expect(Reflect.ownKeys(source)).toEqual(["A"]);
  });
});

test("a member that is null can be excluded, as its message suggests", () => {
  const { values } = helpersFor({ A: "a", NONE: null } as const, { members: { NONE: { exclude: true } } });
  expect(values).toEqual(["a"]);
});

test.each<[unknown, unknown, string]>([
  [undefined, {}, "takes an enum, an object or a list of its members, not undefined"],
  [new Map([["A", 1]]), {}, "takes an enum"],
  [Promise.resolve(Color), {}, "not an object (Promise)"],
  [[1, "1"], {}, '1 and "1" would both be named 1'],
  [["a", null], {}, "The list has null"],
  [Array(1), {}, "The list has undefined"],
  [[NaN], {}, "NaN is NaN"],
  [[1, 2], { flags: true }, "flags takes an enum or an object, not a list"],
  [Color, { prefix: "COLOR_" }, 'No name in Enum starts with the prefix "COLOR_"'],
  [Color, { only: ["is", "has"] }, "The option only of helpersFor must be"],
  [Color, { only: [] }, "The option only of helpersFor must be"],
  [{ A: { code: 1 } }, {}, "found no member: A is an object"],
  [{ A: "a", NONE: null }, {}, "NONE is null, not a string or a number. Change or exclude it."],
  [{ A: 1, B: undefined }, {}, "B is undefined"],
  [{ 1: "A", A: 1, B: undefined, undefined: "B" }, {}, "B is undefined"],
  [{ A: NaN, NaN: "A" }, {}, "A is NaN"],
  [{ 0: "__proto__" }, {}, "cannot hold a member named __proto__"],
  [Color, null, "must be an object, not null"],
  [Color, { lables: "title" }, 'no option "lables". Use name, flags, text, labels'],
  [Color, { constructor: 1 }, 'no option "constructor"'],
  [Color, { text: "dash" }, 'must be one of "name", "value"'],
  [Color, { flags: true }, 'Red is "r", not a set of bits'],
  [Color, { name: "Color", members: { Blue: {} } }, 'Color has no member "Blue"'],
  [Status, { members: { 0: {} } }, 'no member "0"'],
  [Color, { members: { Red: { aliases: [] } } }, 'the member Red has no option "aliases"'],
  [Color, { members: { Red: { alias: [1] } } }, "a string or a list of strings"],
  [Color, { members: { Red: { alias: "g" } } }, 'Red and Green both parse from "g"'],
  [
    Color,
    { members: { Red: { default: true }, Green: { default: true } } },
    "Red and Green are both the default",
  ],
  [Color, { members: { Red: { default: true, exclude: true } } }, "both the default and excluded"],
  [Color, { members: { Red: { meta: { label: "x" } } } }, "label of Red is reserved"],
  [Color, { members: { Red: { meta: { level: NaN } } } }, "a finite number"],
  [
    Color,
    { members: { Red: { meta: { n: 1 } }, Green: { meta: { n: "1" } } } },
    "number on Red and a string on Green",
  ],
])("refuses %j with %j", (source, config, message) => {
  expect(() => helpersFor(source as never, config as never)).toThrow(message);
});
