import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, beforeEach, describe, expect, inject, test } from "vitest";
import { addWarning, WARNING } from "../support/mistakes.ts";
import { dependenciesOf, inRepository, readTracked } from "../support/paths.ts";
import { lockedDependencies, Project } from "../support/project.ts";
import { copyScript, expectScriptToWork } from "../support/script.ts";
import { snippets } from "../support/setup-page.ts";
import { run } from "../support/shell.ts";
import { compilers } from "../support/typescript.ts";

const manifest = JSON.parse(readTracked("package.json"));
const commit = (await run(inRepository(), "git rev-parse HEAD")).trim();

describe.each([
  { from: "the tarball", source: inject("tarball") },
  // npm clones the last commit, installs its development dependencies and builds it.
  { from: "a git URL", source: `git+${pathToFileURL(inRepository())}#${commit}` },
])("installed into an empty project from $from", ({ source }) => {
  const project = new Project();
  beforeAll(async () => {
    project.write({ "package.json": "{}" });
    await project.run(`npm install --prefer-offline "${source}" ${lockedDependencies()}`);
  });
  beforeEach(() => project.clear());
  afterAll(() => project.remove(""));

  test("it brings no compiler along", () => {
    const isInstalled = (name) => existsSync(project.path(`node_modules/${name}`));
    const names = ["enumsmith", "@babel/core", "@swc/core", "assemblyscript", "typescript"];
    expect(names.filter(isInstalled)).toEqual(["enumsmith"]);
  });

  test.each(["import", "require"])("each entry point works with %s", async (how) => {
    project.copy("e2e/apps/installed");
    const used = JSON.parse(await project.run(`node --no-warnings entry-points.mjs ${how}`));
    expect(used).toEqual(Object.keys(manifest.exports).sort());
  });

  test.each(compilers)(
    "each entry point has types in both formats under TypeScript $version",
    async ({ version, tsc }) => {
      expect(await project.run(`${tsc} --version`)).toContain(`Version ${version}.`);
      project.copy("e2e/apps/installed");
      project.write({ "entry-points.cts": project.read("entry-points.mts") });
      const flags = "--strict --noEmit --module nodenext";
      expect(await project.run(`${tsc} ${flags} entry-points.mts entry-points.cts`)).toBe("");
    },
  );

  test("the command works", async () => {
    expect(await project.run("enumsmith --version")).toBe(`${manifest.version}\n`);
    project.write({ "color.ts": "/** @enumHelpers */\nexport enum Color { Red }\n" });
    expect(await project.fail("enumsmith types --check")).toContain("color.ts");
    await project.run("enumsmith types && enumsmith types --check && enumsmith check");
    expect(project.read("color.ts")).toContain(
      "export declare const ColorHelpers: EnumHelpers<typeof Color>",
    );
    expect(await project.run("enumsmith print color.ts")).toContain("export const ColorHelpers =");
  });

  describe("and then a compiler", () => {
    beforeAll(async () => {
      const names = Object.entries(dependenciesOf("e2e/hosts/jest"))
        .filter(([name]) => /^@babel\/|^@swc\/core$/.test(name))
        .map((entry) => entry.join("@"));
      await project.run(`npm install --prefer-offline ${names.join(" ")}`);
    });

    test.each(["Babel", "SWC"])("%s finds the plugin by the name in its config file", async (setup) => {
      copyScript(project);
      project.write(snippets(setup));
      addWarning(project, "src/order.ts");
      const output = await project.run(`node compile.mjs ${setup.toLowerCase()}`);
      expect(output.includes(WARNING), output).toBe(setup === "Babel");
      await expectScriptToWork(project, `${setup.toLowerCase()}/main.js`);
    });
  });
});

describe("the tarball", () => {
  const check = (command) => run(inject("tools"), `${command} "${inject("tarball")}"`);

  test("passes publint", async () => {
    expect(await check("publint run --strict")).toContain("All good!");
  });

  test("passes @arethetypeswrong/cli", async () => {
    // It knows only JavaScript and JSON, and the SWC plugin is a Wasm file that no code imports.
    expect(await check("attw --exclude-entrypoints swc-plugin --")).toContain("No problems found");
  });
});
