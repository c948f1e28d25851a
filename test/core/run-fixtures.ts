import { expect, test } from "vitest";
import { describeHelpers, execute, isHelpers } from "../support/execute.ts";
import { fixtures } from "../support/fixtures.ts";
import { showDiagnostics } from "../support/read-diagnostics.ts";

function expectDeeplyFrozen(value) {
  if (typeof value !== "object" || value === null) return;
  expect(Object.isFrozen(value)).toBe(true);
  Object.values(value).forEach(expectDeeplyFrozen);
}

/** Checks one fixture in one host, and returns what each of its exported helpers says. */
async function checkFixture(host, { source, settings, diagnostics, check }) {
  const result = await host.compile(source, { ...settings, warnings: true });
  expect(showDiagnostics(result.diagnostics)).toBe(diagnostics);
  expect(result.code === undefined).toBe(diagnostics.includes(" error "));
  if (result.code === undefined) return {};

  const exports = execute(result.code, settings.modules);
  (await import(check)).default(exports);
  const helpers = Object.entries(exports).filter(([, value]) => isHelpers(value));
  for (const [, H] of helpers) {
    expectDeeplyFrozen(H);
    expect(H.values.map((value) => H.parse(H.format(value)))).toEqual(H.values);
  }
  return Object.fromEntries(helpers.map(([name, H]) => [name, describeHelpers(H)]));
}

/** One test for each fixture: it passes in every host, and the other hosts give the same helpers as the first. */
export function testFixtures([first, ...others]) {
  const checkIn = (host, fixture) =>
    checkFixture(host, fixture).catch((error) => {
      error.message = `${host.name}: ${error.message}`;
      throw error;
    });
  test.each(fixtures)("$name", async (fixture) => {
    const expected = await checkIn(first, fixture);
    for (const host of others) expect(await checkIn(host, fixture), host.name).toEqual(expected);
  });
}
