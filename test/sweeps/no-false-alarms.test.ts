// real-enums.test.ts and real-unions.test.ts check the diagnostics of declaration files with the default text style.
// This adds enums as people write them, often without initializers, and a text style on real unions.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { adapters } from "../support/hosts.ts";
import { root } from "../support/paths.ts";
import { realFiles } from "../support/real-files.ts";
import { unionsAccordingToTsc } from "../support/tsc-unions.ts";
import { enumsAccordingToTsc } from "../support/tsc-values.ts";

const installed = (path) => readFileSync(join(root, "node_modules", path), "utf8");

const enums = [
  ...realFiles.map(({ source }) => source).filter((source) => /\benum \w+ \{/.test(source)),
  ...["feature", "runtime", "target", "typeinfo"].map((name) =>
    installed(`assemblyscript/std/assembly/shared/${name}.ts`),
  ),
]
  .flatMap((source) => enumsAccordingToTsc(source))
  .map(({ name, body }, i) => {
    const options = body.includes("<<") ? "flags" : "text=kebab";
    return `/** @enumHelpers ${options} */ export enum ${name}${i}${body}`;
  });

const unions = unionsAccordingToTsc(installed("typescript/lib/lib.dom.d.ts"))
  .map(({ node }) => node.type.getText())
  .filter((body) => /^"[^"]*"( \| "[^"]*")*$/.test(body))
  .map((body, i) => `/** @enumHelpers text=kebab */ export type Union${i} = ${body};`);

describe.each(adapters)("$name", (host) => {
  test.each([
    ["enums", enums, 10],
    ["unions", unions, 180],
  ])("warns of nothing in real %s", async (_, declarations, least) => {
    expect(declarations.length).toBeGreaterThanOrEqual(least);
    expect((await host.compile(declarations.join("\n"), { warnings: true })).diagnostics).toEqual([]);
  });
});
