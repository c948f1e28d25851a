import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/paths.ts";

const catalogue = import.meta.glob("../../shared/core/diagnostics/catalogue/*.ts", { eager: true });

test("the docs list every diagnostic code, under its severity", () => {
  const problems = Object.values(catalogue)
    .flatMap(Object.values)
    .map((make) => make("a", "b", "c", "d"));
  const [, errors, warnings] = readFileSync(join(root, "docs/diagnostics.md"), "utf8").split(/^## /m);
  for (const [section, isError] of [
    [errors, true],
    [warnings, false],
  ]) {
    const codes = problems.filter((problem) => problem.isError === isError).map(({ code }) => code);
    expect(new Set(section.match(/(?<=^\| `)[a-z-]+/gm))).toEqual(new Set(codes));
  }
});
