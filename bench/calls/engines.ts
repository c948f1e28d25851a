import { runInThisContext } from "node:vm";
import { chromium } from "playwright-core";
import { CHROMIUM_FLAGS, findChromium } from "../../e2e/support/chromium.ts";
import { bundle, compile } from "../compile.ts";
import { annotated, sampleGroups } from "./rows.ts";
import type { Result, Row } from "./rows.ts";

export interface Engine {
  /** With its version. */
  name: string;
  results: Result[];
}

/** A script whose value is the results of the rows. */
export function scriptFor(rows: Row[]): string {
  const groups = sampleGroups();
  const app = bundle(compile(annotated(Object.values(groups).flat())), { globalName: "app" });
  const bench = bundle('export * from "./bench/calls/in-engine.ts";', { globalName: "bench" });
  return `${app}${bench}bench.measureRows(app, ${JSON.stringify(groups)}, ${JSON.stringify(rows)});`;
}

export async function inNode(script: string): Promise<Engine> {
  return { name: `Node ${parseInt(process.versions.node)}`, results: runInThisContext(script) as Result[] };
}

/** Only a page that is isolated from other origins gets a precise clock. */
const ISOLATED = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};
const PAGE = "http://127.0.0.1/";

export async function inChromium(script: string): Promise<Engine> {
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });
  try {
    const page = await browser.newPage();
    await page.route("**", (route) =>
      route.fulfill({ contentType: "text/html", headers: ISOLATED, body: "" }),
    );
    await page.goto(PAGE);
    return {
      name: `Chromium ${parseInt(browser.version())}`,
      results: await page.evaluate<Result[]>(script),
    };
  } finally {
    await browser.close();
  }
}
