import { expect, inject, onTestFinished, test } from "vitest";
import { readTracked } from "../support/paths.ts";
import { installedHost, Project } from "../support/project.ts";
import { copyScript, expectScriptOutput } from "../support/script.ts";
import { snippets, symptom } from "../support/setup-page.ts";

test("under Yarn Plug'n'Play, SWC loads the plugin by its path, and not by its name", async () => {
  const yarn = `"${(await installedHost("node-20")).path("node_modules/.bin/yarn")}"`;
  const project = new Project();
  onTestFinished(() => project.remove(""));
  copyScript(project);
  project.copy("e2e/apps/yarn");
  project.write({
    ...snippets("SWC"),
    ...snippets("Yarn Plug'n'Play"),
    "package.json": readTracked("e2e/apps/yarn/package.json"),
    // Yarn does not read npm's settings.
    ".yarnrc.yml": JSON.stringify({
      npmRegistryServer: (await project.run("npm config get registry")).trim(),
      enableTelemetry: false,
    }),
  });
  await project.run(`${yarn} add "enumsmith@file:${inject("tarball")}"`);

  const compile = `rm -rf swc && ${yarn} node compile.mjs swc`;
  expect(await project.fail(compile)).toContain(symptom("Other messages", "Yarn Plug'n'Play"));

  await project.run(`${yarn} node -p 'JSON.stringify(require("./swc-options.cjs"))' > .swcrc && ${compile}`);
  expectScriptOutput(await project.run(`${yarn} node swc/main.js`));
});
