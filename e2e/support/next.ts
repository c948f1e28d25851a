import { readdirSync } from "node:fs";
import { beforeEach, expect, test } from "vitest";
import { openPage } from "./browser.ts";
import { addError, addWarning, expectErrorWithLocation, WARNING } from "./mistakes.ts";
import { expectLabelEditToShow, expectOrderPageToWork } from "./order-page.ts";
import { snippets } from "./setup-page.ts";

/** Leaves out the slow steps that come after compiling. The example's own test runs them. */
const FASTER = { typescript: { ignoreBuildErrors: true }, outputFileTracingExcludes: { "*": ["**/*"] } };

/** Writes the setup page's config, and `extra` on top of it. */
export function configure(project, setup, extra = {}) {
  const settings = JSON.stringify({ ...FASTER, ...extra });
  project.write({
    "documented.mjs": snippets(setup)["next.config.mjs"],
    "next.config.mjs": `import config from "./documented.mjs";\nexport default { ...config, ...${settings} };\n`,
  });
}

export function copyExample(project) {
  project.copy("examples/next");
  project.copy("e2e/apps/next-cases", "app/cases");
}

/** The text of each script in a folder of the build. */
export function scriptsIn(project, folder) {
  return readdirSync(project.path(`.next/${folder}`), { recursive: true })
    .filter((name) => name.endsWith(".js"))
    .map((name) => project.read(`.next/${folder}/${name}`));
}

async function expectRouteHandlerToWork(url) {
  const good = await fetch(`${url}/api/order?status=shipped&notify=email,phone-call`);
  expect(await good.json()).toEqual({ status: "In transit", notify: ["Email", "Phone call"] });
  const bad = await fetch(`${url}/api/order?status=deliverd`);
  expect(bad.status).toBe(400);
  expect(await bad.json()).toMatchObject({ suggestion: "delivered" });
}

async function expectCasesToWork(url) {
  const { page } = await openPage();
  await page.goto(`${url}/cases`);
  await expect
    .poll(() => page.locator("body > ul > li").allTextContents())
    .toEqual([
      "only-comment",
      "NOT_EXPORTED",
      "Round Square",
      "Low water, High",
      "In the browser",
      "extra_large",
    ]);
  await page.close();
}

function serve(project, command) {
  return project.serve((host, port) => `next ${command} --hostname ${host} --port ${port}`);
}

/** Server components, client components and the route handler of the last build. */
export async function expectBuildToWork(project) {
  const { url } = await serve(project, "start");
  await expectRouteHandlerToWork(url);
  await expectCasesToWork(url);
  await expectOrderPageToWork(url);
}

/** Tests a build by one version of Next and one bundler, which `flag` selects. */
export function testNextBuild(project, { setup, flag, showsWarnings }) {
  beforeEach(() => {
    copyExample(project);
    configure(project, setup);
  });

  test(`a build works, and ${showsWarnings ? "shows" : "hides"} warnings`, async () => {
    addWarning(project, "app/order.ts");
    const output = await project.run(`next build ${flag}`);
    expect(output.includes(WARNING), output).toBe(showsWarnings);
    await expectBuildToWork(project);
  });
}

/** The same, with the dev server and a failed build. */
export function testNext(project, settings) {
  const { flag } = settings;
  testNextBuild(project, settings);

  test("the dev server works, and follows a label's edit", async () => {
    const { url } = await serve(project, `dev ${flag}`);
    // Compiling a route may reload the open pages, so all of them are compiled first.
    await expectRouteHandlerToWork(url);
    for (const path of ["/cases", "/"]) expect((await fetch(url + path)).status).toBe(200);
    await expectCasesToWork(url);
    await expectLabelEditToShow(await expectOrderPageToWork(url), project, "app/order.ts");
  });

  test("a bad annotation fails the build, with its message and location", async () => {
    addError(project, "app/order.ts");
    expectErrorWithLocation(await project.fail(`next build ${flag}`));
  });
}
