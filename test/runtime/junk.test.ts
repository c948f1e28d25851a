import { describe, expect, test } from "vitest";
import { run } from "../support/execute.ts";
import { adapters } from "../support/hosts.ts";

describe.each(adapters)("$name", (host) => {
  test("no flag operation takes junk for no flags", async () => {
    const { EHelpers: H } = await run(host, "/** @enumHelpers flags */ export enum E { None, Read, Admin }");
    for (const junk of [
      undefined,
      null,
      NaN,
      "Admin",
      "1",
      0.5,
      1n,
      Symbol(),
      Infinity,
      2 ** 53,
      -(2 ** 32),
    ]) {
      for (const pair of [
        [0, junk],
        [3, junk],
        [junk, 0],
        [junk, 1],
      ]) {
        expect([H.has(...pair), H.hasAny(...pair)]).toEqual([false, false]);
        for (const change of [H.add, H.remove, H.toggle])
          expect(() => change(...pair)).toThrow("invalid-argument");
      }
      expect(() => H.split(junk)).toThrow("invalid-argument");
    }
  });
});
