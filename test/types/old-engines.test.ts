import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { root } from "../support/paths.ts";
import { programOf } from "../support/type-errors.ts";

const ENTRIES = ["library/index.ts", "runtime/index.ts", "core/portable.d.ts"].map((file) =>
  join(root, "shared", file),
);

// For the target ES5, TypeScript refuses to spread or loop over anything but an array. A loose build would miscompile that.
test("the code that apps bundle needs no built-in after ES2021, and iterates over arrays only", () => {
  const program = programOf(Object.fromEntries(ENTRIES.map((path) => [path, readFileSync(path, "utf8")])), {
    target: ts.ScriptTarget.ES5,
    lib: ["lib.es2021.d.ts"],
    types: [],
    module: ts.ModuleKind.Preserve,
    allowImportingTsExtensions: true,
    noEmit: true,
  });
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
    );
  expect(errors).toEqual([]);
});
