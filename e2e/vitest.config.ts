import { defineConfig } from "vitest/config";

// The limits only end a hang. No test is about speed.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ["{bundlers,compilers,editor,frameworks,next,package,tools}/*.test.ts"],
    globalSetup: "support/global-setup.ts",
    // Most tools leave the second core idle.
    maxWorkers: 2,
    // On a busy machine a host's dev server may miss a save. The reporter marks a test that needed its second try.
    retry: 1,
    reporters: "verbose",
    testTimeout: 600_000,
    // A suite may have to wait for its host.
    hookTimeout: 1_200_000,
    expect: { poll: { timeout: 120_000, interval: 100 } },
  },
});
