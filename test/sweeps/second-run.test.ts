import { describe, expect, test } from "vitest";
import { fixtures } from "../support/fixtures.ts";
import { hosts } from "../support/hosts.ts";

const working = fixtures.filter(({ check }) => check);

describe.each(hosts)("$name", (host) => {
  test.each(working)(
    "a second run over the output of $name changes nothing",
    async ({ source, settings }) => {
      for (const module of ["es6", "commonjs"]) {
        const { code } = await host.compile(source, { ...settings, module });
        if (!code.includes("enumsmith/runtime")) continue;
        const again = { ...settings, module: "es6", fileName: "output.js" };
        const second = await host.compile(code, { ...again, warnings: true });
        expect(second.diagnostics).toEqual([]);
        expect(second.code).toBe((await host.compile(code, { ...again, plugin: false })).code);
      }
    },
  );
});
