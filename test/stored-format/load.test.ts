import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { execute } from "../support/execute.ts";

const load = (name) => execute(readFileSync(new URL(name, import.meta.url), "utf8"));

test("today's runtime loads generated code of format version 1", () => {
  const v1 = load("v1.cjs");
  const {
    DenseHelpers: dense,
    OffsetHelpers: offset,
    ScatteredHelpers: scattered,
    MaskHelpers: mask,
    WideHelpers: wide,
  } = v1;

  expect(dense).toMatchObject({
    enumName: "Dense",
    names: ["Pending", "Shipped", "InTransit"],
    count: 2,
    defaultValue: 0,
  });
  expect(dense.members).toEqual([
    {
      name: "Pending",
      value: 0,
      text: "pending",
      label: "Awaiting payment",
      description: "Not paid yet.",
      deprecated: false,
      meta: { code: "02", level: 3, active: true },
    },
    {
      name: "InTransit",
      value: 1,
      text: "in-transit",
      label: "In transit",
      description: undefined,
      deprecated: false,
      meta: {},
    },
  ]);
  expect(["shipped", "posted", "InTransit", "Hidden"].map(dense.tryParse)).toEqual([1, 1, 1, undefined]);
  expect([-1, 0, 1, 2].filter(dense.is)).toEqual([0, 1]);
  expect([-3, -2, 0, 3, 4].map(offset.nameOf)).toEqual([undefined, "Low", undefined, "High", undefined]);
  expect([0.5, 1, 1e6, -Infinity].filter(scattered.is).map(scattered.format)).toEqual([
    "Half",
    "Far",
    "Endless",
  ]);
  expect(["GET", "", "None", "get"].map(v1.StringsHelpers.tryParse)).toEqual(["GET", "", "", undefined]);
  expect(["RED", "Crimson", "blue"].map(v1.CaselessHelpers.tryParse)).toEqual(["red", "red", undefined]);
  expect([mask.format(7), mask.format(0), mask.is(8), mask.parse("Read|Exec")]).toEqual([
    "Both, Exec",
    "None",
    false,
    5,
  ]);
  expect([wide.parse("low, SIGN"), wide.format(2 ** 44 + 1)]).toEqual([1 - 2 ** 31, "Low, Top"]);
  expect(v1.LoadedHelpers.values.map(v1.LoadedHelpers.format)).toEqual(["10", "1"]);
  expect(v1.LoadedFlagsHelpers.format(9)).toBe("One, Read");
});

test("today's runtime loads the hashes and former spellings of format version 1", () => {
  const {
    StringsHelpers: strings,
    MiddleHelpers: middle,
    ScatteredHelpers: scattered,
    FormerHelpers: former,
  } = load("v1-hashes.cjs");

  expect(["paid", "open", "late", "", "Paid", "lame"].map(strings.nameOf)).toEqual([
    "Paid",
    "Open",
    "Late",
    "None",
    undefined,
    undefined,
  ]);
  expect(["Settled", "open", "overdue", "", "OPEN"].map(strings.tryParse)).toEqual([
    "paid",
    "open",
    "late",
    "",
    undefined,
  ]);
  expect(["x", "aaaa2aaaa", "aaaa3aaaa", "baaa2aaaa", 1].filter(middle.is)).toEqual(["x", "aaaa2aaaa"]);
  expect([200, 404, -1, 2 ** 32 - 1].map(scattered.nameOf)).toEqual(["Ok", "NotFound", "Unknown", undefined]);
  expect(["fine", "not-found", "NotFound", "404"].map(scattered.tryParse)).toEqual([
    200,
    404,
    404,
    undefined,
  ]);
  expect([former.parse("user-i-ds-missing"), former.parse("User I ds missing", { by: "label" })]).toEqual([
    0, 0,
  ]);
});
