import { beforeEach, describe, expect, test } from "vitest";
import { addError, addWarning, expectErrorWithLocation, WARNING } from "../support/mistakes.ts";
import { useHost } from "../support/project.ts";
import { copyScript, expectScriptToWork } from "../support/script.ts";
import { snippets } from "../support/setup-page.ts";

const project = useHost("bundlers");

describe.each([
  { setup: "esbuild", build: "node build.mjs", showsWarnings: true },
  { setup: "Rollup", build: "rollup --config", showsWarnings: true },
  { setup: "webpack", build: "webpack --mode production", showsWarnings: true },
  { setup: "Rspack", build: "rspack build", showsWarnings: true },
])("$setup", ({ setup, build, showsWarnings }) => {
  beforeEach(() => {
    copyScript(project);
    project.write(snippets(setup));
  });

  test(`the bundle works, and the build ${showsWarnings ? "shows" : "hides"} warnings`, async () => {
    addWarning(project, "src/order.ts");
    const output = await project.run(build);
    expect(output.includes(WARNING), output).toBe(showsWarnings);
    await expectScriptToWork(project, "dist/main.js");
  });

  test("a bad annotation fails the build, with its message and location", async () => {
    addError(project, "src/order.ts");
    expectErrorWithLocation(await project.fail(build));
  });
});

describe("Vitest", () => {
  beforeEach(() => {
    project.copy("examples/jest/src", "src");
    project.edit("src/order.test.ts", "@jest/globals", "vitest");
    project.write(snippets("Vitest"));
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
});
