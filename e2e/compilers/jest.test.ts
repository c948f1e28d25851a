import { beforeEach, describe, expect, test } from "vitest";
import { addError, addWarning, expectErrorWithLocation, WARNING } from "../support/mistakes.ts";
import { useHost } from "../support/project.ts";
import { snippets, symptom } from "../support/setup-page.ts";

const JEST = "jest --coverage --coverageReporters lcovonly --cacheDirectory .jest-cache";

describe.each([
  { name: "babel-jest", host: "jest", setups: ["Babel"], showsWarnings: true },
  { name: "@swc/jest", host: "jest", setups: ["SWC", "Jest with SWC"], showsWarnings: false },
  { name: "next/jest", host: "next", setups: ["Next", "Jest with Next"], showsWarnings: false },
])("$name", ({ host, setups, showsWarnings }) => {
  const project = useHost(host);

  beforeEach(() => {
    project.copy("examples/jest/src", "src");
    // next/jest refuses a project without an app folder.
    if (host === "next") project.copy("examples/next/app", "app");
    for (const setup of setups) project.write(snippets(setup));
  });

  /** Runs the example, with one function below the enums that no test calls. */
  async function cover(provider) {
    const source = project.read("src/order.ts");
    project.write({ "src/order.ts": `${source}export function untested() {\n  return 1;\n}\n` });
    const output = await project.run(`${JEST} --coverageProvider ${provider}`);
    expect(output).toMatch(/Tests: +5 passed, 5 total/);
    const report = project
      .read("coverage/lcov.info")
      .split("end_of_record")
      .find((record) => record.includes("src/order.ts"));
    const missed = (pattern) => [...report.matchAll(pattern)].map(([, name]) => name);
    const start = source.split("\n").length;
    const missedLines = missed(/^DA:(\d+),0$/gm).map(Number);
    expect(missedLines).toContain(start + 1);
    expect(Math.min(...missedLines)).toBeGreaterThanOrEqual(start);
    return { output, missedFunctions: missed(/^FNDA:0,(.*)$/gm) };
  }

  test(`the example passes with coverage, and the run ${showsWarnings ? "shows" : "hides"} warnings`, async () => {
    addWarning(project, "src/order.ts");
    const { output, missedFunctions } = await cover("babel");
    expect(output.includes(WARNING), output).toBe(showsWarnings);
    // Generated functions that no test calls do not count against the user's file.
    expect(missedFunctions).toEqual(["untested"]);
  });

  test("the example passes with V8's coverage", async () => {
    expect((await cover("v8")).missedFunctions).toContain("untested");
  });

  test("a bad annotation fails the run, with its message and location", async () => {
    addError(project, "src/order.ts");
    expectErrorWithLocation(await project.fail(JEST));
  });
});

describe("babel-jest's cache", () => {
  const project = useHost("jest");

  test("hides a warning after the first run", async () => {
    project.copy("examples/jest/src", "src");
    project.write(snippets("Babel"));
    addWarning(project, "src/order.ts");
    expect(await project.run(JEST)).toContain(WARNING);
    expect(await project.run(JEST)).not.toContain(WARNING);
  });
});

describe("ts-jest", () => {
  const project = useHost("jest");

  beforeEach(() => {
    project.copy("examples/jest/src", "src");
    const compilerOptions = {
      strict: true,
      target: "ES2022",
      lib: ["ES2022", "DOM"],
      module: "CommonJS",
      esModuleInterop: true,
      types: [],
    };
    project.write({ ...snippets("Jest with ts-jest"), "tsconfig.json": JSON.stringify({ compilerOptions }) });
  });

  test("the example passes with its types checked, and the run shows warnings", async () => {
    addWarning(project, "src/order.ts");
    const output = await project.run(JEST);
    expect(output).toMatch(/Tests: +5 passed, 5 total/);
    expect(output).toContain(WARNING);

    project.write({ "src/order.ts": `${project.read("src/order.ts")}OrderStatusHelpers.toggle;\n` });
    expect(await project.fail(JEST)).toContain("'toggle' does not exist");
  });

  test("a bad annotation fails the run, with its message and location", async () => {
    addError(project, "src/order.ts");
    expectErrorWithLocation(await project.fail(JEST));
  });
});

describe("without a plugin", () => {
  const project = useHost("jest");

  test("Jest fails as the setup page says", async () => {
    project.copy("examples/jest/src", "src");
    project.write(snippets("Babel"));
    project.edit("babel.config.json", '"enumsmith/babel-plugin"', "");
    expect(await project.fail(JEST)).toContain(symptom("The plugin is missing", "Jest"));

    project.write({ "src/order.ts": `${project.read("src/order.ts")}OrderStatusHelpers.count;\n` });
    expect(await project.fail(JEST)).toContain(symptom("The plugin is missing", "The enum's own file"));
  });
});
