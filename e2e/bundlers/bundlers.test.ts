import { beforeEach, describe, expect, test } from "vitest";
import { addError, addWarning, expectErrorWithLocation, WARNING } from "../support/mistakes.ts";
import { useHost } from "../support/project.ts";
import { copyScript, expectScriptToWork } from "../support/script.ts";
import { snippets, symptom } from "../support/setup-page.ts";

const project = useHost("bundlers");

describe.each([
  { setup: "esbuild", build: "node build.mjs" },
  { setup: "Rollup", build: "rollup --config" },
  { setup: "Rolldown", build: "rolldown --config rolldown.config.mjs" },
  { setup: "webpack", build: "webpack --mode production" },
  { setup: "Rspack with the SWC plugin", build: "rspack build", isAppConfig: true },
])("$setup", ({ setup, build, isAppConfig }) => {
  beforeEach(() => {
    copyScript(project);
    if (!isAppConfig) project.write(snippets(setup));
  });

  test("the bundle works, and the build shows warnings", async () => {
    addWarning(project, "src/order.ts");
    expect(await project.run(build)).toContain(WARNING);
    await expectScriptToWork(project, "dist/main.js");
  });

  test("a bad annotation fails the build, with its message and location", async () => {
    addError(project, "src/order.ts");
    expectErrorWithLocation(await project.fail(build));
  });
});

describe("enumsmith/webpack", () => {
  beforeEach(() => {
    copyScript(project);
    project.write(snippets("webpack"));
  });

  test("works with thread-loader", async () => {
    const loaders = 'use: ["thread-loader", { loader: "ts-loader", options: { happyPackMode: true } }]';
    project.edit("webpack.config.mjs", 'loader: "ts-loader"', loaders);
    addWarning(project, "src/order.ts");
    expect(await project.run("webpack --mode production")).toContain(WARNING);
    await expectScriptToWork(project, "dist/main.js");
  });

  test("works in Rspack too", async () => {
    project.edit("webpack.config.mjs", "ts-loader", "builtin:swc-loader");
    await project.run("rspack build --config webpack.config.mjs");
    await expectScriptToWork(project, "dist/main.js");
  });
});

test.each(["tsdown", "tsup"])("%s builds a library with the helpers and their types", async (tool) => {
  copyScript(project);
  project.write({ ...snippets(tool), "src/index.ts": 'export * from "./order";' });
  addWarning(project, "src/order.ts");
  expect(await project.run(tool)).toContain(WARNING);
  project.write({
    "user.mts": `
      import { OrderStatus, OrderStatusHelpers } from "./dist/index.mjs";
      const status: OrderStatus = OrderStatusHelpers.parse("shipped");
      console.log(OrderStatusHelpers.label(status));`,
  });
  await project.run("tsc user.mts --strict --module nodenext --skipLibCheck");
  expect(await project.run("node user.mjs")).toBe("In transit\n");
});

test("tsup warns where its SWC plugin takes a file that needs ours", async () => {
  copyScript(project);
  project.write({ ...snippets("tsup"), "src/index.ts": 'export * from "./order";' });
  project.edit("tsconfig.json", '"strict"', '"emitDecoratorMetadata": true, "strict"');
  expect(await project.run("tsup --no-dts")).toContain(
    "order.ts: enumsmith(already-lowered): Another plugin",
  );
  project.write({ "src/order.ts": project.read("src/order.ts").replaceAll("@enumHelpers", "$& standalone") });
  await project.run("enumsmith types src");
  expect(await project.run("tsup --no-dts")).not.toContain("Another plugin");
  expect(project.read("dist/index.mjs")).toContain("OrderStatusHelpers");
});

describe("Vitest", () => {
  beforeEach(() => {
    project.copy("examples/jest/src", "src");
    project.edit("src/order.test.ts", "@jest/globals", "vitest");
    project.write({
      "vitest.config.mjs":
        'import enumsmith from "enumsmith/vite";\nexport default { plugins: [enumsmith()] };',
    });
  });

  test("the Jest example's tests pass, and it shows warnings", async () => {
    addWarning(project, "src/order.ts");
    const output = await project.run("vitest run");
    expect(output).toMatch(/Tests +5 passed \(5\)/);
    expect(output).toContain(WARNING);
  });

  test("a bad annotation fails the run, with its message and location", async () => {
    addError(project, "src/order.ts");
    expectErrorWithLocation(await project.fail("vitest run"));
  });

  test("a config of its own replaces Vite's, and fails as the troubleshooting page says", async () => {
    project.write({
      "vite.config.mjs": project.read("vitest.config.mjs"),
      "vitest.config.mjs": "export default {};",
    });
    expect(await project.fail("vitest run")).toContain(symptom("The plugin is missing", "Vitest"));
  });
});
