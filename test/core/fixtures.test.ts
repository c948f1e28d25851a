import { describe, expect, test } from "vitest";
import { describeHelpers, execute, isHelpers } from "../support/execute.ts";
import { fixtures } from "../support/fixtures.ts";
import { babel, hosts } from "../support/hosts.ts";
import { showDiagnostics } from "../support/read-diagnostics.ts";

function expectDeeplyFrozen(value) {
  if (typeof value !== "object" || value === null) return;
  expect(Object.isFrozen(value)).toBe(true);
  Object.values(value).forEach(expectDeeplyFrozen);
}

describe.each(hosts)("$name", (host) => {
  test.each(fixtures)("$name", async ({ source, settings, diagnostics, check }) => {
    const result = await host.compile(source, { ...settings, warnings: true });
    expect(showDiagnostics(result.diagnostics)).toBe(diagnostics);
    expect(result.code === undefined).toBe(diagnostics.includes(" error "));
    if (result.code === undefined) return;

    const exports = execute(result.code, settings.modules);
    (await import(check)).default(exports);

    const reference = execute((await babel.compile(source, settings)).code, settings.modules);
    for (const [name, H] of Object.entries(exports).filter(([, value]) => isHelpers(value))) {
      expectDeeplyFrozen(H);
      expect(H.values.map((value) => H.parse(H.format(value)))).toEqual(H.values);
      expect(describeHelpers(H)).toEqual(describeHelpers(reference[name]));
    }
  });
});
