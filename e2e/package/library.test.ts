import { cpSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { readTracked } from "../support/paths.ts";
import { installedHost, Project } from "../support/project.ts";
import { snippets } from "../support/setup-page.ts";
import { compilers } from "../support/typescript.ts";

const OUTPUT = "Awaiting payment by Email, Text message\n";

const host = await installedHost("bundlers");

describe.each([
  { builder: "esbuild", build: "node build.mjs", keepsAnnotations: false },
  { builder: "Babel", build: "node compile-files.mjs babel", keepsAnnotations: true },
  { builder: "SWC", build: "node compile-files.mjs swc", keepsAnnotations: true },
])("a library built with $builder", ({ build, keepsAnnotations }) => {
  const app = new Project();

  beforeAll(async () => {
    host.clear();
    host.copy("e2e/apps/library", "library");
    const manifest = JSON.parse(readTracked("e2e/apps/library/package.json"));
    host.write({
      "library/package.json": JSON.stringify({
        ...manifest,
        dependencies: { enumsmith: `file:${inject("tarball")}` },
      }),
      "library/src/order.ts": readTracked("examples/jest/src/order.ts"),
      "library/build.mjs": snippets("Publishing a library")["build.mjs"],
    });
    await host.run(`cd library && ${build} && ${compilers[1].tsc} --emitDeclarationOnly && npm pack`);

    app.write({ "package.json": "{}" });
    app.copy("e2e/apps/library-user");
    await app.run(`npm install "${host.path("library/orders-1.0.0.tgz")}"`);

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

  test.each(compilers)(
    "has types that hold under isolatedDeclarations and verbatimModuleSyntax in TypeScript $version",
    async ({ tsc }) => {
      expect(await host.run(`${tsc} --project library --noEmit --skipLibCheck`)).toBe("");
      const flags = "--strict --module nodenext --isolatedDeclarations --declaration --verbatimModuleSyntax";
      expect(await app.run(`${tsc} ${flags} --lib es2022 --noEmit types.mts`)).toBe("");
    },
  );
});
