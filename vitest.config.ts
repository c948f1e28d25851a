import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/sweeps/**"],
    globalSetup: "test/support/fresh-build.ts",
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
