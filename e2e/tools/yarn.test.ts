// Yarn Plug'n'Play, which has no node_modules.

import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { readTracked } from "../support/paths.ts";
import { installedHost, Project } from "../support/project.ts";
import { copyScript, expectScriptOutput } from "../support/script.ts";
import { snippets, symptom } from "../support/setup-page.ts";

const project = new Project();
let yarn;

beforeAll(async () => {
  yarn = `"${(await installedHost("node-20")).path("node_modules/.bin/yarn")}"`;
  project.copy("e2e/apps/yarn");
  project.write({
    "package.json": readTracked("e2e/apps/yarn/package.json"),
    // Yarn does not read npm's settings.
    ".yarnrc.yml": JSON.stringify({
      npmRegistryServer: (await project.run("npm config get registry")).trim(),
      enableTelemetry: false,
      pnpEnableEsmLoader: true,
    }),
  });
  await project.run(`${yarn} add "enumsmith@file:${inject("tarball")}"`);
});
afterAll(() => project.remove(""));

test("SWC loads the plugin by its path, and not by its name", async () => {
  copyScript(project);
  project.write({ ...snippets("SWC"), ...snippets("Yarn Plug'n'Play") });
  const compile = `rm -rf swc && ${yarn} node compile.mjs swc`;
  expect(await project.fail(compile)).toContain(symptom("Other messages", "Yarn Plug'n'Play"));

  await project.run(`${yarn} node -p 'JSON.stringify(require("./swc-options.cjs"))' > .swcrc && ${compile}`);
  expectScriptOutput(await project.run(`${yarn} node swc/main.js`));
});

test.each([20, 24, 26])("register serves ES modules and CommonJS on Node %i", async (major) => {
  const tide = "/** @enumHelpers */\nconst Tide = { Low: 0 };\n";
  project.write({
    "modules/package.json": '{ "type": "module" }',
    "modules/a.js": `${tide}export const { names } = TideHelpers;`,
    "modules/b.mjs": `${tide}export const { names } = TideHelpers;`,
    "modules/c.cjs": `${tide}exports.names = TideHelpers.names;`,
    "modules/main.js": `
      for (const name of ["./a.js", "./b.mjs", "./c.cjs"]) console.log(...(await import(name)).names);
      console.log(parseInt(process.versions.node));`,
  });
  const bin = (await installedHost(`node-${major}`)).path("node_modules/.bin");
  const node = `PATH="${bin}:$PATH" ${yarn} node --no-warnings`;
  expect(await project.run(`${node} --import enumsmith/register modules/main.js`)).toBe(
    `Low\nLow\nLow\n${major}\n`,
  );
});
