import { readFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "prettier";
import { describe, expect, test } from "vitest";
import { compare } from "../../cli/lock/compare/index.ts";
import { formatLock } from "../../cli/lock/file/format.ts";
import { parseAndPlan } from "../../shared/host/parse.ts";
import { root } from "../support/paths.ts";
import { readLock, relock } from "./support.ts";

const frozen = (name) => readFileSync(join(root, "test/stored-format/v1-lock", name), "utf8");
const sample = frozen("enumsmith.lock.json");

describe("a lock file of version 1", () => {
  test("is written back with the same bytes", () => {
    expect(formatLock(readLock(sample))).toBe(sample);
  });

  test("is current for the source that it was made from", () => {
    const lock = readLock(sample);
    const { models } = parseAndPlan("declarations.ts", frozen("declarations.ts"), {}).plan;
    expect(models).toHaveLength(5);
    for (const model of models) {
      const key = model.options.name || model.name;
      const { breaks, changes, updated } = compare(lock.get(key), model, "declarations.ts");
      expect([breaks, changes]).toEqual([[], []]);
      lock.set(key, updated);
    }
    expect(formatLock(lock)).toBe(sample);
  });

  test("keeps each value with its type and sign, and what is retired", () => {
    const lock = readLock(sample);
    const values = (key) =>
      [...lock.get(key).members.values()].flatMap(({ spellings }) => spellings.get("value") ?? []);
    expect(values("Plan")).toEqual([-Infinity, 0, 0.5, 1, 1, Infinity]);
    expect(values("Access")).toEqual([-(2 ** 31), 1, 2, 7]);
    expect(values("Wide")).toEqual([2 ** 31, 2 ** 52]);
    expect(values("Digit")).toEqual(["1", 2, 10]);
    expect(lock.get("Plan").retired.get("Trial").get("value")).toEqual([9]);
    expect(lock.get("Region").retired.get("North").get("text")).toEqual(["north"]);
  });

  const reversed = (_, json) =>
    json?.constructor === Object ? Object.fromEntries(Object.entries(json).reverse()) : json;

  test.each([
    ["on one line", () => JSON.stringify(JSON.parse(sample))],
    ["with tabs, and its keys in another order", () => JSON.stringify(JSON.parse(sample), reversed, "\t")],
    ["with a byte order mark and CRLF", () => "\ufeff" + sample.replaceAll("\n", "\r\n")],
    ["after Prettier", () => format(sample, { parser: "json", printWidth: 40 })],
  ])("is read %s", async (_, reformat) => {
    expect(readLock(await reformat())).toEqual(readLock(sample));
  });
});

test("the bytes do not depend on the order of the source", () => {
  const bytes = (source) => formatLock(new Map([["Plan", relock(undefined, source)]]));
  expect(
    bytes(
      '/** @enumHelpers stored=text,value */ enum Plan { /** @alias z @alias y */ b = "b", Z = "z2", C = b }',
    ),
  ).toBe(bytes('/** @enumHelpers stored */ enum Plan { Z = "z2", C = "b", /** @alias y @alias z */ b = C }'));
});

test.each([
  ["", "not valid JSON"],
  [sample.slice(0, 300), "not valid JSON"],
  ["[]", "the file must be an object"],
  ["{}", "version must be 1"],
  ['{ "version": 1 }', "declarations must be an object"],
  [
    '{ "version": 2, "other": [] }',
    "it has version 2, and this enumsmith reads version 1. Update enumsmith.",
  ],
  [
    sample.replace('    "Plan"', '<<<<<<< HEAD\n    "Plan"'),
    /conflict markers, from line \d+.*target branch.*Do not delete/,
  ],
  [sample.replace('"Wide"', '"Plan"'), /line \d+ repeats the key "Plan"/],
  [sample.replace('"Half":', '"Free":'), 'repeats the key "Free"'],
  [sample.replace('"sameAs"', '"same"'), 'has the unknown field "same"'],
  [
    sample.replace('"sameAs": "Group"', '"sameAs": "Gone"'),
    "Plan.members.Team.sameAs must be the name of a member",
  ],
  [sample.replace('["Read", "Write"]', '["Gone"]'), "Access.members.Edit.includes must be names of members"],
  [sample.replace('"value": 0.5', '"value": null'), "Plan.members.Half.value must be a string or a number"],
  [sample.replace('"text": "Half"', '"text": 5'), "Plan.members.Half.text must be a string"],
  [sample.replace('"text": "Half"', '"text": []'), "Plan.members.Half.text must be one or more"],
  [sample.replace('"text": "Half"', '"label": "Half"'), 'must be in "stored"'],
  [sample.replace('"value": 0.5, ', ""), 'Plan.members.Half lacks the field "value"'],
  [sample.replace(', "text": "Half"', ""), 'Plan.members.Half lacks the field "text"'],
  [sample.replace('"declarations.ts"', '"../outside.ts"'), "must be the path of a file in the package"],
  [sample.replace('"file": "declarations.ts",', ""), "must be the path of a file in the package"],
  ['{ "version": 1, "declarations": { "Plan": {} } }', "Plan.file must be"],
])("a file that cannot be used is refused (%#)", (text, message) => {
  expect(() => readLock(text)).toThrow(message);
});
