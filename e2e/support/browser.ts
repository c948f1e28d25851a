import { createRequire } from "node:module";
import { join } from "node:path";
import { inject, onTestFinished } from "vitest";
import { CHROMIUM_FLAGS, findChromium } from "./chromium.ts";
import { trackConnection } from "./dev-server.ts";

/** A page that lasts until the current test ends. `errors` collects what its scripts throw or log as errors. */
export async function openPage() {
  const { chromium } = createRequire(join(inject("tools"), "package.json"))("playwright-core");
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  trackConnection(page);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  return { page, errors };
}
