import { join } from "node:path";
import { defineConfig } from "vitest/config";
import quick from "../../vitest.config.ts";
import { root } from "../support/paths.ts";

const { globalSetup, ...settings } = quick.test;

/** The behaviour tests of the runtime and the library again, on the package after a compiler has lowered it to ES5. */
const lowered = (compiler, mode) => ({
  resolve: {
    alias: [
      {
        find: /^.*\/shared\/library\/index\.ts$/,
        replacement: join(root, "dist/cjs/shared/library/index.js"),
      },
    ],
  },
  test: {
    ...settings,
    name: `ES5, ${compiler}, ${mode}`,
    root,
    include: ["test/{runtime,stored-format}/*.test.ts", "test/library/{junk,*/*}.test.ts"],
    // These are slow, and are about the generated code or another package.
    exclude: ["**/{agreement,database,hashes,inline,shapes}.test.ts"],
    setupFiles: "test/sweeps/es5/lower-package.ts",
    env: { ES5_COMPILER: compiler, ES5_MODE: mode, RUNS: process.env.RUNS ?? "40" },
    server: { deps: { external: [/\/dist\/cjs\//] } },
  },
});

export default defineConfig({
  test: {
    globalSetup,
    projects: [
      { test: { ...settings, name: "sweeps", root, include: ["test/sweeps/*.test.ts"], exclude: [] } },
      ...["Babel", "SWC"].flatMap((compiler) => ["loose", "exact"].map((mode) => lowered(compiler, mode))),
    ],
  },
});
