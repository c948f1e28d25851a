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

describe("the cache", () => {
  test("equal configs share their helpers, and others do not", () => {
    expect(helpersFor(Color)).toBe(helpersFor(Color));
    expect(helpersFor(Color, { text: "kebab" })).toBe(helpersFor(Color, { text: "kebab" }));
    expect(helpersFor(Color, { text: "upper" }).format(Color.Red)).toBe("RED");
    expect(helpersFor(Color).format(Color.Red)).toBe("r");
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

test.each<[unknown, unknown, string]>([
  [undefined, {}, "takes an enum, an object or a list of its members, not undefined"],
  [new Map([["A", 1]]), {}, "takes an enum"],
  [{ A: { code: 1 } }, {}, "found no member: A is an object"],
  [{ A: 1, B: undefined }, {}, "B is undefined"],
  [{ A: NaN, NaN: "A" }, {}, "A is NaN"],
  [{ 0: "__proto__" }, {}, "cannot hold a member named __proto__"],
  [Color, null, "must be an object, not null"],
  [Color, { lables: "title" }, 'no option "lables". Use name, flags, text, labels'],
  [Color, { constructor: 1 }, 'no option "constructor"'],
  [Color, { text: "dash" }, 'must be one of "name", "value"'],
  [Color, { flags: true }, 'Red is "r", which is not a set of bits'],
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
