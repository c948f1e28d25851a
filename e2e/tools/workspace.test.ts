// One `standalone` enum in a pnpm workspace, read by tools with a plugin and by tools without one.

import { readdirSync } from "node:fs";
import { beforeAll, expect, inject, onTestFinished, test } from "vitest";
import { openPage } from "../support/browser.ts";
import { readTracked } from "../support/paths.ts";
import { installedHost, Project } from "../support/project.ts";
import { snippets, symptom } from "../support/setup-page.ts";
import { compilers } from "../support/typescript.ts";

const REPORT = "Awaiting payment; In transit; Delivered; in-transit; false";

const workspace = new Project();
const [shared, viteApp, nextApp, scripts] = ["shared", "vite-app", "next-app", "scripts"].map(
  (name) => new Project(workspace.path(name)),
);

beforeAll(async () => {
  const pnpm = (await installedHost("node-20")).path("node_modules/.bin/pnpm");
  workspace.copy("e2e/apps/workspace");
  workspace.write({ "package.json": readTracked("e2e/apps/workspace/package.json") });
  await workspace.run(`"${pnpm}" install --frozen-lockfile`);
  await workspace.run(
    `"${pnpm}" add --filter shared --filter vite-app --filter next-app "${inject("tarball")}"`,
  );
  await shared.run("enumsmith types");
  nextApp.write(snippets("Next"));
  return () => workspace.remove("");
});

/** Minifiers rename the function, and leave its name in its messages. */
function hasHelpersFor(project, folder) {
  const names = readdirSync(project.path(folder), { recursive: true }).filter((name) => name.endsWith(".js"));
  const texts = names.map((name) => project.read(`${folder}/${name}`));
  expect(texts.some((text) => text.includes("Awaiting payment"))).toBe(true);
  return texts.some((text) => text.includes("helpersFor"));
}

async function expectPageToReport({ url }) {
  const { page } = await openPage();
  await page.goto(url);
  await expect.poll(() => page.locator("output").textContent()).toBe(REPORT);
}

test("the Vite app, whose bundle has no helpersFor unless the plugin is left out", async () => {
  await viteApp.run("vite build");
  expect(hasHelpersFor(viteApp, "dist")).toBe(false);
  await expectPageToReport(await viteApp.serve((host, port) => `vite preview --host ${host} --port ${port}`));

  viteApp.remove("vite.config.ts");
  await viteApp.run("vite build");
  expect(hasHelpersFor(viteApp, "dist")).toBe(true);
});

test("the Next app, whose bundles have no helpersFor", async () => {
  await nextApp.run("next build");
  expect([hasHelpersFor(nextApp, ".next/static"), hasHelpersFor(nextApp, ".next/server")]).toEqual([
    false,
    false,
  ]);
  await expectPageToReport(
    await nextApp.serve((host, port) => `next start --hostname ${host} --port ${port}`),
  );
});

test.each(compilers)("tsc $version, and then Node", async ({ tsc }) => {
  shared.remove("dist");
  expect(await shared.run(`${tsc} && node dist/print.js`)).toBe(`${REPORT}\n`);
});

test.each([
  ["ESM", "print.mts"],
  ["CommonJS", "print.ts"],
])("tsx as %s", async (format, file) => {
  scripts.write({ "print.mts": scripts.read("print.ts") });
  expect(await scripts.run(`tsx ${file}`)).toBe(`${format} ${REPORT}\n`);
});

const MIGRATE = "drizzle-kit generate --dialect postgresql --schema schema.ts --name orders";

test("drizzle-kit", async () => {
  await scripts.run(MIGRATE);
  const migration = scripts.read("drizzle/0000_orders.sql");
  expect(migration).toContain("AS ENUM('Pending', 'InTransit', 'Delivered')");
  expect(migration).toContain(`DEFAULT '${REPORT}'`);
});

test("Playwright Test", async () => {
  const output = await scripts.run("playwright test --reporter list");
  expect(output).toContain(REPORT);
  expect(output).toContain("1 passed");
});

test("without `standalone`, the tools fail as the setup page says", async () => {
  const before = shared.read("src/order.ts");
  onTestFinished(() => shared.write({ "src/order.ts": before }));
  shared.edit("src/order.ts", "standalone ", "");
  await shared.run("enumsmith types");
  const missing = (tool) => symptom("The plugin is missing", tool);

  expect(await shared.fail(`${compilers[1].tsc} && node dist/print.js`)).toContain(missing("Node"));
  expect(await scripts.fail("playwright test")).toContain(missing("Playwright"));
  // It prints its error and succeeds.
  expect(await scripts.run(`${MIGRATE} --out failed`)).toContain(missing("drizzle-kit"));
});
