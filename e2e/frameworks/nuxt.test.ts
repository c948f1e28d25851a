import { beforeEach, expect, test } from "vitest";
import { openPage } from "../support/browser.ts";
import { addWarning, WARNING } from "../support/mistakes.ts";
import { readTracked } from "../support/paths.ts";
import { useHost } from "../support/project.ts";
import { snippets, symptom } from "../support/setup-page.ts";

const project = useHost("frameworks");
const ORDER = "shared/utils/order.ts";

// No file imports an enum or its helpers: Nuxt does, by the lines that the command writes.
beforeEach(async () => {
  project.copy("e2e/apps/nuxt");
  project.write({ ...snippets("Nuxt"), [ORDER]: readTracked("examples/jest/src/order.ts") });
  await project.run("enumsmith types");
});

async function expectServerToWork(url) {
  const order = () => fetch(`${url}/api/order?status=shipped`).then((response) => response.text());
  // The dev server answers with a loading page until it has built.
  await expect.poll(order).toMatch(/"label": ?"In transit",\s*"carrier": ?"post-office"/);
  const page = () => fetch(url).then((response) => response.text());
  await expect.poll(page).toContain("In transit; Awaiting payment; Port side");
}

test("a build works in the server route, the rendered page and the browser, and shows warnings", async () => {
  addWarning(project, ORDER);
  expect(await project.run("nuxt build")).toContain(WARNING);
  const { url } = await project.serve(
    (host, port) => `HOST=${host} PORT=${port} node .output/server/index.mjs`,
  );
  await expectServerToWork(url);

  const { page, errors } = await openPage();
  await page.goto(url);
  await page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false);
  await page.getByRole("button", { name: "Low water" }).click();
  await page.getByRole("button", { name: "High water" }).waitFor();
  expect(errors).toEqual([]);
});

test("the dev server works", async () => {
  const { url } = await project.serve((host, port) => `nuxt dev --no-fork --host ${host} --port ${port}`);
  await expectServerToWork(url);
});

test("a missing plugin for Nitro looks as the setup page says", async () => {
  project.edit("nuxt.config.ts", "forNitro()", "");
  expect(await project.fail("nuxt build")).toContain(symptom("The plugin is missing", "Nuxt's server"));
});
