import { describe, expect, test } from "vitest";
import { useHost } from "../support/project.ts";
import { openVite } from "./vite-server.ts";

describe.each([
  { version: 5, host: "vite-older", vite: "node node_modules/vite-5/bin/vite.js" },
  { version: 6, host: "vite-older", vite: "node node_modules/vite-6/bin/vite.js" },
  { version: 7, host: "vite-older", vite: "node node_modules/vite-7/bin/vite.js" },
  { version: 8, host: "vite-components", vite: "vite" },
])("Vite $version", ({ host, vite }) => {
  const project = useHost(host);

  async function expectPageToWork(command) {
    const server = await openVite(project, `${vite} ${command}`);
    await expect.poll(() => server.page.locator("main").textContent()).toBe("Low water, High water");
    expect(server.errors).toEqual([]);
    return server;
  }

  test("a cold dev server starts clean, and finds every dependency in its scan", async () => {
    project.copy("e2e/apps/worker");
    const { output, loads } = await expectPageToWork("dev");
    expect(output()).not.toMatch(/error|fail|warn|deprecated|new dependencies|reloading/i);
    expect(loads()).toBe(1);
  });

  test("a build has the helpers in the page and in its worker", async () => {
    project.copy("e2e/apps/worker");
    await project.run(`${vite} build`);
    await expectPageToWork("preview");
  });
});
