import { describe, expect, test } from "vitest";
import { codec, helpersFor, jsonFields, openEnum } from "../../../shared/library/index.ts";
import { Access, Color, Status } from "../enums.ts";
import { ORIGINS, parseError } from "../origins.ts";

describe.each(ORIGINS)("%s", (_, { StatusHelpers, ColorHelpers, AccessHelpers }) => {
  const status = codec(StatusHelpers, { write: "text", read: ["text", "name", "value"] });
  const { replacer, reviver } = jsonFields({
    status,
    history: status,
    byStatus: status,
    color: codec(ColorHelpers, { write: "name" }),
    access: codec(AccessHelpers),
  });

  test("writes one form in nested objects, arrays and records, and reads it back", () => {
    const data = {
      orders: [{ status: Status.Pending, item: { color: Color.Red }, access: Access.Read | Access.Exec }],
      history: [Status.InTransit, null, [Status.Lost]],
      byStatus: { [Status.Pending]: { color: Color.Green }, [Status.InTransit]: 1 },
      status: null,
      count: 1,
    };
    const before = structuredClone(data);
    const json = JSON.stringify(data, replacer);
    expect(JSON.parse(json)).toEqual({
      orders: [{ status: "pending", item: { color: "Red" }, access: "Read, Exec" }],
      history: ["in-transit", null, ["lost"]],
      byStatus: { pending: { color: "Green" }, "in-transit": 1 },
      status: null,
      count: 1,
    });
    expect(JSON.parse(json, reviver)).toEqual(before);
    expect(data).toEqual(before);
  });

  test("reads several forms", () => {
    const json =
      '{"a":{"status":1},"history":["waiting","InTransit",2],"byStatus":{"Lost":5,"1":6,"pending":7}}';
    expect(JSON.parse(json, reviver)).toEqual({
      a: { status: 1 },
      history: [0, 1, 2],
      byStatus: { 2: 5, 1: 6, 0: 7 },
    });
  });

  test("absent fields and inherited names are left alone", () => {
    expect(JSON.stringify({ status: undefined, constructor: 1, toString: 2 }, replacer)).toBe(
      '{"constructor":1,"toString":2}',
    );
  });

  test("bad data is an error in both directions", () => {
    expect(() => JSON.parse('{"history":["lost","gone"]}', reviver)).toThrow(parseError("gone"));
    expect(() => JSON.parse('{"byStatus":{"__proto__":1}}', reviver)).toThrow(parseError("__proto__"));
    expect(() => JSON.parse('{"byStatus":{"pending":1,"waiting":2}}', reviver)).toThrow(
      'In byStatus, the keys "pending" and "waiting" are the same member',
    );
    expect(() => JSON.stringify({ status: 9 }, replacer)).toThrow(parseError(9));
    expect(() => JSON.stringify({ history: [new Date()] }, replacer)).toThrow("Invalid Status: an object");
    expect(() => JSON.stringify({ byStatus: new Map() }, replacer)).toThrow("Invalid Status: an object");
  });

  test("an open enum keeps unknown values and keys", () => {
    const open = jsonFields({ s: codec(openEnum(StatusHelpers)) });
    const json = '[{"s":"gone"},{"s":{"lost":1,"__proto__":{"x":2}}}]';
    expect(JSON.stringify(JSON.parse(json, open.reviver), open.replacer)).toBe(json);
    expect(() => JSON.parse('{"s":{"1":5}}', open.reviver)).toThrow(parseError("1"));
  });
});

test("a string value that looks like a number stays a string as a key", () => {
  const { replacer } = jsonFields({
    by: codec(helpersFor({ Missing: "404", Half: 0.5 }), { write: "name" }),
  });
  expect(JSON.stringify({ by: { 404: 1, 0.5: 2 } }, replacer)).toBe('{"by":{"Missing":1,"Half":2}}');
});

describe("a record's key that is spelled like a field", () => {
  const Column = { Status: 10, Widths: 11 } as const;
  const columns = helpersFor(Column, { text: "lower" });
  const status = codec(helpersFor({ Open: 0, Done: 1 }));
  const { replacer, reviver } = jsonFields({ widths: codec(columns), status });

  test.each([1, 120, "Done", "wide", [1], null].map((entry) => [entry]))("keeps the value %j", (entry) => {
    const record = { [Column.Status]: entry };
    const data = { status: 1, widths: record, rows: [{ widths: [[record]], status: 0 }] };
    const json = JSON.stringify(data, replacer);
    expect(JSON.parse(json)).toEqual({
      status: "Done",
      widths: { status: entry },
      rows: [{ widths: [[{ status: entry }]], status: "Open" }],
    });
    expect(JSON.parse(json, reviver)).toEqual(data);
  });

  test("may hold an object whose fields are converted", () => {
    const inner = { status: 1, widths: { [Column.Status]: 1 } };
    const data = { widths: { [Column.Widths]: inner, [Column.Status]: [inner] } };
    const json = JSON.stringify(data, replacer);
    const written = { status: "Done", widths: { status: 1 } };
    expect(JSON.parse(json)).toEqual({ widths: { widths: written, status: [written] } });
    expect(JSON.parse(json, reviver)).toEqual(data);
  });

  test("may be unknown to an open enum", () => {
    const open = jsonFields({ counts: codec(openEnum(helpersFor(["a"]))), status });
    const json = '{"counts":{"a":1,"status":1}}';
    expect(JSON.parse(json, open.reviver)).toEqual(JSON.parse(json));
    expect(JSON.stringify(JSON.parse(json), open.replacer)).toBe(json);
  });

  test.each([
    '{"status":7}',
    '[[{"status":7}]]',
    '{"a":[{"b":{"status":7}}]}',
    '{"widths":{"status":{"status":7}}}',
    '{"widths":{"widths":[{"status":7}]}}',
  ])("hides no bad data in %s", (json) => {
    expect(() => JSON.parse(json, reviver)).toThrow(parseError(7));
    expect(() => JSON.parse(json, (key, value) => reviver(key, value))).toThrow("Invalid Enum");
  });

  test("does not delay the error of a direct call", () => {
    expect(() => jsonFields({ status }).reviver("status", 7)).toThrow(parseError(7));
  });
});

test("helpers in place of a codec are refused at once", () => {
  expect(() => jsonFields({ status: helpersFor(Status) as never })).toThrow(
    "status of jsonFields must be a codec",
  );
});
