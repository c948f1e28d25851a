import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";
import { CHROMIUM_FLAGS, findChromium } from "../../e2e/support/chromium.ts";
import { bundle, compile } from "../compile.ts";
import { duelGroups, IMPORTS } from "./duels.ts";
import { annotated, sampleGroups } from "./rows.ts";
import type { Result, Row } from "./rows.ts";

export interface Engine<Measured = Result> {
  /** With its version. */
  name: string;
  results: Measured[];
}

/**
 * A script whose value is what a function of in-engine.ts returns for the compiled `source`, and for `data`. The helpers
 * are the Babel plugin's real output.
 */
function scriptOf(source: string, measure: string, ...data: unknown[]): string {
  const app = bundle(compile(source), { globalName: "app" });
  const bench = bundle('export * from "./bench/calls/in-engine.ts";', { globalName: "bench" });
  return `${app}${bench}bench.${measure}(app, ...${JSON.stringify(data)});`;
}

export function measureRows(rows: Row[]): Promise<Engine[]> {
  const groups = sampleGroups();
  return inEachEngine(scriptOf(annotated(Object.values(groups).flat()), "measureRows", groups, rows));
}

export function measureDuels(): Promise<Engine<number[]>[]> {
  const groups = sampleGroups();
  const ofRows = Object.values(groups).flat();
  let source = `export { ${IMPORTS} } from "enumsmith";\n${annotated(ofRows)}`;
  for (const [group, samples, options] of duelGroups()) {
    groups[group] = samples;
    source += annotated(samples, options);
  }
  return inEachEngine(scriptOf(source, "measureDuels", groups, ofRows));
}

async function inEachEngine<Measured>(script: string): Promise<Engine<Measured>[]> {
  return [inNode(script), await inChromium(script)];
}

const RUN_STANDARD_INPUT = 'JSON.stringify(vm.runInThisContext(fs.readFileSync(0, "utf8")))';

/** In a new process, because loading Playwright in this one makes some calls a fifth slower. */
function inNode<Measured>(script: string): Engine<Measured> {
  const json = execFileSync(process.execPath, ["--print", RUN_STANDARD_INPUT], {
    input: script,
    encoding: "utf8",
  });
  return { name: `Node ${parseInt(process.versions.node)}`, results: JSON.parse(json) as Measured[] };
}

/** Only a page that is isolated from other origins gets a precise clock. */
const ISOLATED = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};
const PAGE = "http://127.0.0.1/";

async function inChromium<Measured>(script: string): Promise<Engine<Measured>> {
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });
  try {
    const page = await browser.newPage();
    await page.route("**", (route) =>
      route.fulfill({ contentType: "text/html", headers: ISOLATED, body: "" }),
    );
    await page.goto(PAGE);
    return {
      name: `Chromium ${parseInt(browser.version())}`,
      results: await page.evaluate<Measured[]>(script),
    };
  } finally {
    await browser.close();
  }
}
