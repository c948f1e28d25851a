import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { run } from "../support/execute.ts";
import { adapters, babel } from "../support/hosts.ts";
import { AWKWARD, doubling, members, nested, REFUSED } from "../support/oversized.ts";
import { require, root } from "../support/paths.ts";

const MEMORY_CAP_MB = 768;

describe.each(adapters)("$name", (host) => {
  test("builds an enum of 10,000 members", async () => {
    const { EHelpers: H } = await run(host, members(10_000));
    expect([H.count, H.nameOf(9999), H.parse("M5000"), H.is(10_000)]).toEqual([10_000, "M9999", 5000, false]);
  });

  test("builds a union of 5,000 members", async () => {
    const members = Array.from({ length: 5000 }, (_, i) => `"m${i}"`).join(" | ");
    const { THelpers: H } = await run(host, `/** @enumHelpers */ export type T = ${members};`);
    expect([H.count, H.parse("m4999"), H.is("m5000")]).toEqual([5000, "m4999", false]);
  });

  test("builds up to the limits", async () => {
    expect((await run(host, nested(256))).EHelpers.values).toEqual([1]);
    expect((await run(host, doubling(20))).EHelpers.byName.S20).toHaveLength(2 ** 20);
  });

  test.each([
    ["members", () => members(65_537), 65_539],
    ["nesting", () => nested(257), 3],
    ["string length", () => doubling(21), 24],
  ])("refuses one more than the limit on %s", async (_, source, line) => {
    const { diagnostics } = await host.compile(source());
    expect(diagnostics).toMatchObject([
      { line, message: expect.stringContaining("enumsmith(limit-exceeded)") },
    ]);
  });
});

describe("under a cap on memory and time, the core", () => {
  function planCapped(name) {
    const args = [
      `--max-old-space-size=${MEMORY_CAP_MB}`,
      "--import=tsx",
      "test/support/plan-oversized.ts",
      name,
    ];
    const result = JSON.parse(
      execFileSync(process.execPath, args, { cwd: root, encoding: "utf8", timeout: 60_000 }),
    );
    expect(result.wasmCodes).toEqual(result.codes);
    expect(result.memory).toBeLessThanOrEqual(MEMORY_CAP_MB * 2 ** 20);
    return result;
  }

  test.each(Object.keys(REFUSED))("refuses %s", (name) => {
    expect(new Set(planCapped(name).codes)).toEqual(new Set(["limit-exceeded"]));
  });

  test.each(Object.keys(AWKWARD))("gets through %s", (name) => {
    const { codes, helpers } = planCapped(name);
    expect(codes.length + helpers).toBeGreaterThan(0);
    expect(codes.length).toBeLessThanOrEqual(100);
  });
});

test("at run time, nothing that is kept grows with the input", async () => {
  const bits = Array.from({ length: 20 }, (_, i) => `Bit${i} = ${2 ** i}`);
  const { code } = await babel.compile(`/** @enumHelpers flags ignoreCase */ export enum E { ${bits} }`);
  const script = `${code}
    const H = exports.EHelpers;
    const heapAfter = (from, to) => {
      for (let i = from; i < to; i++) H.format(i), H.label(i), H.tryParse("bit1|miss" + i), H.tryParse("x", { by: "miss" });
      gc();
      return process.memoryUsage().heapUsed;
    };
    const before = heapAfter(0, 2e4);
    console.log(heapAfter(2e4, 3e5) - before);`;
  const args = [
    "--expose-gc",
    "--input-type=commonjs",
    "-e",
    script.replace("enumsmith/runtime", require.resolve("enumsmith/runtime")),
  ];
  expect(Number(execFileSync(process.execPath, args, { encoding: "utf8" }))).toBeLessThan(2 ** 20);
});
