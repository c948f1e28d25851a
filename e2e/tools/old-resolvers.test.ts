// These tools ignore `exports`, and find each entry point through the folder of its name.

import { beforeEach, expect, test } from "vitest";
import { readTracked } from "../support/paths.ts";
import { useHost } from "../support/project.ts";
import { copyScript, expectScriptToWork } from "../support/script.ts";
import { snippets } from "../support/setup-page.ts";

const project = useHost("old-resolvers");

beforeEach(() => {
  project.copy("e2e/apps/old-resolvers");
  project.write(snippets("Babel"));
});

test("Jest 27 runs the example, and finds every entry point", async () => {
  project.copy("examples/jest/src", "src");
  const count = 5 + Object.keys(JSON.parse(readTracked("package.json")).exports).length;
  expect(await project.run("jest --cacheDirectory .jest-cache")).toContain(`${count} passed, ${count} total`);
});

test.each([
  ["webpack 4", "node webpack-4.cjs"],
  ["browserify", "browserify babel/main.js --outfile dist/main.js"],
])("%s bundles the runtime and the library", async (_, bundle) => {
  copyScript(project);
  await project.run(`node compile.mjs babel && ${bundle}`);
  await expectScriptToWork(project, "dist/main.js");
});
