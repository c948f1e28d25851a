import fc from "fast-check";
import { expect, test } from "vitest";
import { describeHelpers, execute, run } from "../support/execute.ts";
import { bundler, erasingBabel, swc } from "../support/hosts.ts";
import { enumsAccordingToTsc } from "../support/tsc-values.ts";
import { enumBody, numberLiteral, SEEDED } from "../properties/arbitraries.ts";

// Babel's own code for some of these enums is not valid, so it is told to erase them.
const adapters = [erasingBabel, swc, bundler];

test("values are tsc's, and every adapter agrees", async () => {
  let built = 0;
  const property = fc.asyncProperty(
    enumBody,
    fc.constantFrom("", "text=name", "text=value"),
    async (body, options) => {
      // As a const enum, no value can come from the compiled object.
      const source = `/** @enumHelpers ${options} */ const enum E ${body}\nexport { EHelpers };`;
      const [{ entries }] = enumsAccordingToTsc(source);
      const results = [];
      for (const host of adapters) results.push(await host.compile(source));
      const messages = results.map(({ diagnostics }) =>
        // Random members may repeat a value, which is only a warning.
        diagnostics
          .filter(({ message }) => !message.includes("implicit-value"))
          .map(({ line, message }) => `${line} ${message}`),
      );
      expect(messages).toEqual(adapters.map(() => messages[0]));

      const nans = entries.filter(([, value]) => Number.isNaN(value));
      expect(messages[0].filter((message) => message.includes("invalid-value"))).toHaveLength(nans.length);
      expect(messages[0].filter((message) => !/invalid-value|duplicate-text/.test(message))).toEqual([]);
      if (messages[0].length > 0) return;

      built++;
      const helpers = results.map(({ code }) => execute(code).EHelpers);
      for (const H of helpers) {
        expect(H.names.map((name) => [name, H.byName[name]])).toEqual(entries);
        expect(describeHelpers(H)).toEqual(describeHelpers(helpers[0]));
        for (const [, value] of entries) expect(H.parse(H.format(value)) === value).toBe(true);
      }
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: SEEDED.numRuns * 3 });
  expect(built).toBeGreaterThan(SEEDED.numRuns);
});

const HARD_NUMBERS = [
  "5e-324",
  "2.4703282292062327e-324",
  "2.4703282292062328e-324",
  "2.2250738585072011e-308",
  "1.7976931348623157e308",
  "1.7976931348623158e308",
  "1.797693134862315808e308",
  "9007199254740993",
  "9007199254740993.0000000000000000001",
  `9007199254740993.${"0".repeat(900)}1`,
  "1e21",
  "1e-7",
  "123456789012345680000",
  "0.000001",
  "5.684341886080802e-14",
  "1e23",
  "8.41e21",
  "0x20000000000001",
  "0x20000000000003",
  "0x200000000000010000001",
  `0x${"f".repeat(300)}`,
  "1e9999999999999",
  "1e-9999999999999",
  `0.${"0".repeat(400)}1e400`,
  "0e5",
  "0.0",
];

test.each(adapters)("$name reads and prints numbers as JavaScript does", async (host) => {
  const powers = Array.from({ length: 300 }, (_, i) => String(2 ** (i * 7 - 1074)));
  const literals = [
    ...HARD_NUMBERS,
    ...powers,
    ...fc.sample(numberLiteral, { ...SEEDED, numRuns: Math.min(SEEDED.numRuns * 40, 30_000) }),
  ];
  const members = literals.map((literal, i) => `N${i} = ${literal}, S${i} = \`\${${literal}}\``);
  const { EHelpers: H } = await run(
    host,
    `/** @enumHelpers text=name */ const enum E { ${members} } export { EHelpers };`,
  );
  literals.forEach((literal, i) => {
    const value = Number(literal.replaceAll("_", ""));
    expect([H.byName[`N${i}`], H.byName[`S${i}`]], literal).toEqual([value, String(value)]);
  });
});
