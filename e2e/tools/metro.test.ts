import { beforeEach, expect, test } from "vitest";
import { addError, addWarning, expectErrorWithLocation, WARNING } from "../support/mistakes.ts";
import { installedHost, useHost } from "../support/project.ts";
import { copyScript, expectScriptOutput, expectScriptToWork } from "../support/script.ts";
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

test("with React Native's conditions, a bundle has one runtime, and runs on Hermes", async () => {
  project.edit("metro.config.js", "resolver: {", 'resolver: { unstable_conditionNames: ["react-native"],');
  await project.run(`EXPORTS=true ${BUILD} --minify false`);
  expect(project.read("bundle.js").match(/Did you mean/g)).toHaveLength(1);

  // React Native brings the console.
  project.write({ "hermes.js": `var console = { log: print };\n${project.read("bundle.js")}` });
  const hermes = (await installedHost("hermes")).path("node_modules/hermes-engine-cli/linux64-bin/hermes");
  expectScriptOutput(await project.run(`"${hermes}" -w hermes.js`));
});

test("a bad annotation fails the build, with its message and location", async () => {
  addError(project, "src/order.ts");
  expectErrorWithLocation(await project.fail(BUILD));
});

test("a missing plugin looks as the setup page says", async () => {
  project.edit("babel.config.js", '"enumsmith/babel-plugin"', "");
  await project.run(BUILD);
  expect(await project.fail("node bundle.js")).toContain(symptom("The plugin is missing", "Metro"));
});
