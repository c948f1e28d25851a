import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/paths.ts";

const catalogue = import.meta.glob("../../shared/core/diagnostics/catalogue/*.ts", { eager: true });
const [, errors, warnings, runTime] = readFileSync(join(root, "docs/diagnostics.md"), "utf8").split(/^## /m);
const codesIn = (section) => section.match(/(?<=^\| `)[a-z-]+/gm);

test("the docs list every diagnostic code, under its severity", () => {
  const problems = Object.values(catalogue)
    .flatMap(Object.values)
    .map((make) => make("a", "b", "c", "d"));
  for (const [section, isError] of [
    [errors, true],
    [warnings, false],
  ]) {
    const codes = problems.filter((problem) => problem.isError === isError).map(({ code }) => code);
    expect(new Set(codesIn(section))).toEqual(new Set(codes));
  }
});

test("the docs list the codes that only the runtime and the library throw", () => {
  const thrown = ["shared/runtime", "shared/library"]
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map((name) => join(root, folder, name)),
    )
    .filter((path) => path.endsWith(".ts"))
    .flatMap(
      (path) => readFileSync(path, "utf8").match(/(?<=refuse\(\s*(\w+,\s*)?"|enumsmith\()[a-z-]+/g) ?? [],
    );
  const own = thrown.filter((code) => !codesIn(errors).includes(code));
  expect(new Set(codesIn(runTime))).toEqual(new Set(own));
});
