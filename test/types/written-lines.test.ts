import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { inProject } from "../cli/support.ts";
import { fixtures } from "../support/fixtures.ts";
import { typeErrors } from "../support/type-errors.ts";

const OPTIONS = { module: ts.ModuleKind.NodeNext, types: [] };

test("the lines that `enumsmith types` writes are right", () => {
  const uses = {
    meta: "const level: number | undefined = UnitHelpers.member(Unit.Lbs).meta.level;",
    flags: 'const text: string | undefined = AccessHelpers.format(AccessHelpers.all, { by: "short" });',
    "exclude-and-default": "const shown: Shown.A | Shown.B = ShownHelpers.parse(0);",
    objects: 'const value: "dark-red" | 2 | -1 | "short" = PlainHelpers.parse(0);',
  };
  const files = Object.entries(uses).map(([name, use]) => [
    `${name}.ts`,
    fixtures.find((f) => f.name === name).source + use,
  ]);
  return inProject(
    { ...Object.fromEntries(files), "package.json": '{ "type": "module" }' },
    ({ enumsmith, folder, install, read }) => {
      install("enumsmith");
      enumsmith("types");
      const written = Object.fromEntries(files.map(([name]) => [join(folder, name), read(name)]));
      expect(Object.values(typeErrors(written, { ...OPTIONS, verbatimModuleSyntax: true })).flat()).toEqual(
        [],
      );
    },
  );
});
