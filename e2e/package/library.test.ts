import { cpSync, readdirSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from "vitest";
import { readTracked } from "../support/paths.ts";
import { holdHost, Project } from "../support/project.ts";
import { snippets } from "../support/setup-page.ts";
import { compilers } from "../support/typescript.ts";

const OUTPUT = "Awaiting payment by Email, Text message\n";
const STRICT =
  "--strict --module nodenext --isolatedDeclarations --declaration --verbatimModuleSyntax --lib es2022 --noEmit";

const host = holdHost("bundlers");

/** `field` is where its package.json lists enumsmith. */
function copyLibrary(field, setup) {
  const manifest = JSON.parse(readTracked("e2e/apps/library/package.json"));
  host.clear();
  host.copy("e2e/apps/library", "library");
  new Project(host.path("library")).write({
    "package.json": JSON.stringify({ ...manifest, [field]: { enumsmith: `file:${inject("tarball")}` } }),
    "src/order.ts": readTracked("examples/jest/src/order.ts"),
    ...snippets(setup),
  });
}

async function installLibraryIn(app) {
  app.write({ "package.json": "{}" });
  app.copy("e2e/apps/library-user");
  await app.run(`npm install "${host.path("library/orders-1.0.0.tgz")}"`);
}

describe.each([
  { builder: "esbuild", build: "node build.mjs", keepsAnnotations: false },
  { builder: "Babel", build: "node compile-files.mjs babel", keepsAnnotations: true },
  { builder: "SWC", build: "node compile-files.mjs swc", keepsAnnotations: true },
])("a library built with $builder", ({ build, keepsAnnotations }) => {
  const app = new Project();

  beforeAll(async () => {
    copyLibrary("dependencies", "Publishing a library");
    await host.run(`cd library && ${build} && npm pack`);
    await installLibraryIn(app);

    // The same app, where it can find the bundlers.
    host.copy("e2e/apps/library-user", "app");
    cpSync(app.path("node_modules/orders"), host.path("app/node_modules/orders"), { recursive: true });
  });
  afterAll(() => app.remove(""));

  test("works in an app without the plugin", async () => {
    expect(await app.run("node main.mjs")).toBe(OUTPUT);
    expect(await app.fail("node with-probe.mjs")).toContain("ProbeHelpers");
  });

  test.each([
    ["bundler", "webpack"],
    ["babel", "webpack"],
    ["swc", "rspack build"],
  ])("works in an app that runs the %s plugin over it again", async (adapter, bundler) => {
    const shipped = await host.run("cat app/node_modules/orders/dist/*.js");
    expect(shipped.includes("@enumHelpers")).toBe(keepsAnnotations);

    const output = await host.run(
      `cd app && rm -rf dist && ${bundler} --config webpack.config.mjs --env adapter=${adapter}`,
    );
    expect(output).not.toContain("enumsmith(");
    expect(await host.run("node app/dist/main.cjs")).toBe(`${OUTPUT}Probe\n`);
    expect(host.read("app/dist/main.cjs").match(/name: "OrderStatus"/g)).toHaveLength(1);
  });
});

test("a library's types hold under isolatedDeclarations and verbatimModuleSyntax", async () => {
  const app = new Project();
  onTestFinished(() => app.remove(""));
  copyLibrary("dependencies", "Publishing a library");
  for (const { tsc } of compilers) {
    await host.run(`cd library && rm -rf dist && ${tsc} --emitDeclarationOnly --skipLibCheck && npm pack`);
    app.remove("");
    await installLibraryIn(app);
    expect(await app.run(`${tsc} ${STRICT} types.mts`)).toBe("");
  }
});

test("a library that bundles the runtime and the types depends on nothing", async () => {
  const app = new Project();
  onTestFinished(() => app.remove(""));
  copyLibrary("devDependencies", "A library with no dependencies");
  await host.run("cd library && tsdown && npm pack");
  await installLibraryIn(app);

  expect(readdirSync(app.path("node_modules")).filter((name) => !name.startsWith("."))).toEqual(["orders"]);
  expect(await app.run("node main.mjs")).toBe(OUTPUT);
  for (const { tsc } of compilers) expect(await app.run(`${tsc} ${STRICT} types.mts`)).toBe("");

  await app.run(`npm install "${inject("tarball")}"`);
  expect(await app.run("node with-own-copy.mjs")).toBe("Awaiting payment true\n");
  expect(
    await app.run(`${compilers[1].tsc} --strict --module nodenext --noEmit --checkJs with-own-copy.mjs`),
  ).toBe("");
});
