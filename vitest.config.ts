import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/sweeps/**"],
    globalSetup: "test/support/fresh-build.ts",
    // Loading the compilers is most of a small file's time, so files share workers.
    isolate: false,
    maxWorkers: "100%",
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
