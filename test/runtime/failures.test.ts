import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { run } from "../support/execute.ts";
import { adapters } from "../support/hosts.ts";
import { require } from "../support/paths.ts";

const { EnumParseError, openEnum, standardSchema } = require("enumsmith");

const SOURCE = `
/** @enumHelpers */
export enum Role { /** @label Staff */ Admin = "admin", /** @label Staff */ Member = "member", Guest = "guest" }
/** @enumHelpers ignoreCase */ export enum Caseless { Admin, Member }
/** @enumHelpers flags */ export enum Access { Admin = 1, Member = 2 }
`;
const INPUTS = ["admn", "Staff", "Admin, Membr", "", 7, null, {}];
const OPTIONS = [{}, { by: "label" }, { by: ["value", "text"], ignoreCase: true }];

/** What `validate` has to give, going by `parse`. */
function resultOf(parse, input, options) {
  try {
    return { value: parse(input, options) };
  } catch ({ message }) {
    return { issues: [{ message }] };
  }
}

function heapSize() {
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  return process.memoryUsage().heapUsed;
}

describe.each(adapters)("$name", (host) => {
  let RoleHelpers, all;
  beforeAll(async () => {
    const exports = await run(host, SOURCE);
    ({ RoleHelpers } = exports);
    all = [RoleHelpers, exports.CaselessHelpers, exports.AccessHelpers, openEnum(exports.AccessHelpers)];
  });

  test("validate has the message of parse, and makes no error", () => {
    // Each new error sets this property.
    const spy = vi.fn();
    Object.defineProperty(EnumParseError.prototype, "suggestion", { set: spy, configurable: true });
    onTestFinished(() => void delete EnumParseError.prototype.suggestion);

    for (const helpers of all) {
      for (const options of OPTIONS) {
        spy.mockClear();
        const results = INPUTS.map(standardSchema(helpers, options)["~standard"].validate);
        expect(spy).not.toHaveBeenCalled();
        expect(results).toEqual(INPUTS.map((input) => resultOf(helpers.parse, input, options)));
        expect(spy).toHaveBeenCalled();
      }
    }
  });

  test("validate works with the helpers of an earlier runtime, and with a changed copy", () => {
    const SPEC = Symbol.for("enumsmith");
    const earlier = Object.freeze({
      ...Object.fromEntries(Object.entries(RoleHelpers)),
      [SPEC]: RoleHelpers[SPEC],
    });
    const trimming = { ...RoleHelpers, parse: (input) => RoleHelpers.parse(input.trim()) };
    const inputs = ["admin", " admin ", "admn"];
    for (const helpers of [earlier, trimming]) {
      expect(inputs.map(standardSchema(helpers)["~standard"].validate)).toEqual(
        inputs.map((input) => resultOf(helpers.parse, input)),
      );
    }
  });

  test("parse throws an EnumParseError, which may be extended", () => {
    class Mine extends EnumParseError {}
    const mine = new Mine("Mine", { input: 1 });
    expect(() => RoleHelpers.parse("x")).toThrow(EnumParseError);
    expect(() => RoleHelpers.parse("x")).not.toThrow(Mine);
    expect([mine instanceof Mine, mine instanceof EnumParseError, mine.input]).toEqual([true, true, 1]);
  });

  test("nothing is kept for a form that no member has", () => {
    const before = heapSize();
    for (let i = 0; i < 5000; i++)
      RoleHelpers.tryParse("x", { by: `${i}`.padEnd(1000, "k"), ignoreCase: true });
    // The forms alone are 5 MB.
    expect(heapSize() - before).toBeLessThan(1e6);
  });
});
