import { defineConfig } from "vitest/config";

// The limits only end a hang. No test is about speed.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ["{bundlers,compilers,editor,frameworks,next,package,tools}/*.test.ts"],
    globalSetup: "support/global-setup.ts",
    // Most tools leave the second core idle.
    maxWorkers: 2,
    reporters: "verbose",
    testTimeout: 600_000,
    // A suite may have to wait for its host.
    hookTimeout: 1_200_000,
    expect: { poll: { timeout: 120_000, interval: 100 } },
  },
});
