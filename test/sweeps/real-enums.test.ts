import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { execute } from "../support/execute.ts";
import { hosts } from "../support/hosts.ts";
import { root } from "../support/paths.ts";
import { enumsAccordingToTsc } from "../support/tsc-values.ts";

/** Each with the least number of enums that it has, and its flags that set bits which are no flag. */
const SOURCES = [
  ["typescript/lib/typescript.d.ts", 73, ["All"]],
  ["http-status-codes/build/cjs/status-codes.d.ts", 1],
  ["http-status-codes/build/cjs/reason-phrases.d.ts", 1],
  ["@types/vscode/index.d.ts", 60],
  ["@vue/shared/dist/shared.d.ts", 3, ["BAIL"]],
];

describe.each(SOURCES)("the enums of %s", (path, least, catchAlls = []) => {
  const enums = enumsAccordingToTsc(readFileSync(join(root, "node_modules", path), "utf8"));
  // Namespaces repeat some names, so each enum gets a number. Those that are bit sets are also tried as such.
  const source = enums
    .flatMap(({ name, body }, i) => [
      `/** @enumHelpers descriptions labels=sentence name=H${i} */\nexport enum ${name}${i}${body}`,
      name.endsWith("Flags")
        ? `/** @enumHelpers flags name=F${i} */\nexport enum ${name}Bits${i}${body}`
        : "",
    ])
    .join("\n");

  test.each(hosts)("have tsc's names and values in $name, and round-trip", async (host) => {
    expect(enums.length).toBeGreaterThanOrEqual(least);
    const { code, diagnostics } = await host.compile(source, { warnings: true });
    expect(diagnostics.map(({ message }) => message.split(" sets ")[0])).toEqual(
      catchAlls.map((name) => `enumsmith(unnamed-bits): ${name}`),
    );
    const exports = execute(code);
    enums.forEach(({ entries }, i) => {
      for (const H of [exports[`H${i}`], exports[`F${i}`] ?? []].flat()) {
        expect(H.names.map((name) => [name, H.byName[name]])).toEqual(entries);
        expect(H.values).toEqual([...new Set(entries.map(([, value]) => value))]);
        for (const [name, value] of entries) {
          expect([H.is(value), H.parse(H.format(value)), H.parse(name, { by: "name" })]).toEqual([
            true,
            value,
            value,
          ]);
        }
      }
    });
  });
});
