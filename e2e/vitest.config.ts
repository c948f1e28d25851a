import { defineConfig } from "vitest/config";

// The limits only end a hang. No test is about speed.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ["{bundlers,compilers,editor,frameworks,next,package,tools}/*.test.ts"],
    globalSetup: "support/global-setup.ts",
    fileParallelism: false,
    reporters: "verbose",
    testTimeout: 600_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 120_000, interval: 100 } },
  },
});
