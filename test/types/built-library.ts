import { join } from "node:path";
import ts from "typescript";
import { root } from "../support/paths.ts";

/** For a small program that imports the built declarations. */
export const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  lib: ["lib.es2022.d.ts"],
  types: [],
  paths: { enumsmith: [join(root, "dist/esm/shared/library/index.d.ts")] },
};
