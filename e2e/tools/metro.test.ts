import { beforeEach, expect, test } from "vitest";
import { addError, addWarning, expectErrorWithLocation, WARNING } from "../support/mistakes.ts";
import { useHost } from "../support/project.ts";
import { copyScript, expectScriptToWork } from "../support/script.ts";
import { snippets, symptom } from "../support/setup-page.ts";

const BUILD = "metro build src/main.ts --platform ios --out bundle.js";

const project = useHost("node-24");

beforeEach(() => {
  copyScript(project);
  project.copy("e2e/apps/metro");
  project.write(snippets("React Native"));
});

test.each([
  { exports: true, flags: "--minify" },
  { exports: false, flags: "--dev" },
])(
  "a bundle with $flags runs, and shows warnings; reading `exports`: $exports",
  async ({ exports, flags }) => {
    addWarning(project, "src/order.ts");
    expect(await project.run(`EXPORTS=${exports} ${BUILD} ${flags}`)).toContain(WARNING);
    await expectScriptToWork(project, "bundle.js");
  },
);

test("a bad annotation fails the build, with its message and location", async () => {
  addError(project, "src/order.ts");
  expectErrorWithLocation(await project.fail(BUILD));
});

test("a missing plugin looks as the setup page says", async () => {
  project.edit("babel.config.js", '"enumsmith/babel-plugin"', "");
  await project.run(BUILD);
  expect(await project.fail("node bundle.js")).toContain(symptom("The plugin is missing", "Metro"));
});
