import { beforeEach, describe, expect, test } from "vitest";
import { openPage } from "../support/browser.ts";
import { addError, addWarning, expectErrorWithLocation, WARNING } from "../support/mistakes.ts";
import { expectLabelEditToShow, expectOrderPageToWork } from "../support/order-page.ts";
import { useHost } from "../support/project.ts";
import { snippets, symptom } from "../support/setup-page.ts";
import { serveVite } from "./vite-server.ts";

const project = useHost("vite");
const serve = (command) => serveVite(project, `vite ${command}`);

describe.each([
  { setup: "Vite", showsWarnings: true },
  { setup: "Vite with SWC", showsWarnings: false },
  { setup: "Vite with Babel", showsWarnings: true },
])("$setup", ({ setup, showsWarnings }) => {
  beforeEach(() => {
    project.copy("examples/vite-react");
    project.write(snippets(setup));
  });

  test(`a build works in the browser, and ${showsWarnings ? "shows" : "hides"} warnings`, async () => {
    addWarning(project, "src/order.ts");
    const output = await project.run("vite build");
    expect(output.includes(WARNING), output).toBe(showsWarnings);
    await expectOrderPageToWork((await serve("preview")).url);
  });

  test("the dev server works, and follows a label's edit", async () => {
    const { url, output } = await serve("dev");
    await expectLabelEditToShow(await expectOrderPageToWork(url), project, "src/order.ts");
    // Vite knew of the runtime from the start.
    expect(output()).not.toContain("optimized dependencies changed");
  });

  test("a bad annotation fails the build and opens the overlay, with its message and location", async () => {
    addError(project, "src/order.ts");
    expectErrorWithLocation(await project.fail("vite build"));
    const { page } = await openPage();
    await page.goto((await serve("dev")).url);
    expectErrorWithLocation(await page.locator("vite-error-overlay .window").innerText());
  });
});

test("a missing plugin looks as the setup page says", async () => {
  project.copy("examples/vite-react");
  project.edit("vite.config.ts", "enumsmith(), ", "");
  expect(await project.fail("vite build")).toContain(symptom("The plugin is missing", "Vite"));
});
