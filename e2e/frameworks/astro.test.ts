import { beforeEach, expect, test } from "vitest";
import { openPage } from "../support/browser.ts";
import { save, waitForConnection } from "../support/dev-server.ts";
import { WARNING } from "../support/mistakes.ts";
import { readTracked } from "../support/paths.ts";
import { useHost } from "../support/project.ts";
import { snippets } from "../support/setup-page.ts";

const project = useHost("frameworks");
const PAGE = "src/pages/index.astro";

beforeEach(() => {
  project.copy("e2e/apps/astro");
  project.write({ ...snippets("Astro"), "src/order.ts": readTracked("examples/jest/src/order.ts") });
});

/** The heading has the helpers of a module and of the frontmatter, and the output those of a script. */
function expectPage(page, tide) {
  return expect
    .poll(() => page.locator("body > h1, body > output").allTextContents())
    .toEqual([`Awaiting payment; ${tide}; Port side`, "North west; main,jib"]);
}

async function open(command) {
  const { url } = await project.serve((host, port) => `astro ${command} --host ${host} --port ${port}`);
  const { page } = await openPage();
  await page.goto(url);
  return page;
}

test("a build works with the lines of `enumsmith types`, and shows warnings", async () => {
  await project.run("enumsmith types");
  expect(project.read(PAGE)).toContain("declare const TideHelpers");
  project.edit(PAGE, "@label Ebb", "@label Ebb @lable Typo");
  expect(await project.run("astro build")).toContain(WARNING);
  await expectPage(await open("preview"), "Ebb");
});

test("the dev server works without them, and follows a label's edit", async () => {
  const page = await open("dev");
  await expectPage(page, "Ebb");
  await waitForConnection(page);
  await save(project, PAGE, "@label Ebb", "@label Slack");
  await expectPage(page, "Slack");

  // With no page open, a request for the script comes before the component is compiled again.
  const script = new URL(`${PAGE}?astro&type=script&index=0&lang.ts`, page.url());
  await page.close();
  await save(project, PAGE, "NorthWest,", "NorthWest, SouthEast,");
  await expect.poll(() => fetch(script).then((response) => response.text())).toContain("South east");
});

test("a bad annotation in the frontmatter fails the build, with its message and location", async () => {
  project.edit(PAGE, "@label Ebb", "@alias High");
  expect(await project.fail("astro build")).toMatch(/index\.astro:8:\d+: enumsmith\(duplicate-text\)/);
});
