import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, beforeEach, describe, expect, inject, onTestFinished, test } from "vitest";
import { addWarning, WARNING } from "../support/mistakes.ts";
import { inRepository, readTracked } from "../support/paths.ts";
import { installedHost, Project, useHost } from "../support/project.ts";
import { copyScript, expectScriptToWork } from "../support/script.ts";
import { snippets } from "../support/setup-page.ts";
import { run } from "../support/shell.ts";
import { compilers } from "../support/typescript.ts";

const manifest = JSON.parse(readTracked("package.json"));
const commit = (await run(inRepository(), "git rev-parse HEAD")).trim();

/** A file takes whole blocks of the disk. */
const BLOCK = 4096;

/** By the first bytes of ELF, Mach-O and Windows programs. */
const isNative = (bytes) => /^(7f454c46|c[ef]faedfe|cafebabe|4d5a)/.test(bytes.toString("hex", 0, 4));

function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .map((path) => ({ path, bytes: readFileSync(path) }));
}

function useInstall(source) {
  const project = new Project();
  beforeAll(async () => {
    project.write({ "package.json": "{}" });
    await project.run(`npm install --omit=dev "${source}"`);
  });
  beforeEach(() => project.clear());
  afterAll(() => project.remove(""));
  return project;
}

async function expectEntryPointsToWork(project, how) {
  project.copy("e2e/apps/installed");
  const used = JSON.parse(await project.run(`node --no-warnings entry-points.mjs ${how}`));
  expect(used).toEqual(Object.keys(manifest.exports).sort());
}

describe("installed into an empty project from the tarball", () => {
  const project = useInstall(inject("tarball"));

  test("it is one package of at most 4 MB, with no native binary", () => {
    const { packages } = JSON.parse(project.read("node_modules/.package-lock.json"));
    expect(Object.keys(packages)).toEqual(["node_modules/enumsmith"]);

    const files = filesIn(project.path("node_modules"));
    const blocks = files.reduce((sum, { bytes }) => sum + Math.ceil(bytes.length / BLOCK), 0);
    expect(blocks * BLOCK).toBeLessThanOrEqual(4_000_000);
    expect(files.filter(({ bytes }) => isNative(bytes)).map(({ path }) => path)).toEqual([]);
    expect(isNative(readFileSync(process.execPath))).toBe(true);
  });

  test("it has the licence of each package whose code it holds", () => {
    // The bundler heads each module's code with its path, except in the parser, which is minified, and the Wasm.
    const bundled = filesIn(project.path("node_modules/enumsmith/dist")).flatMap(({ bytes }) =>
      [...String(bytes).matchAll(/^\/\/ \S*node_modules\/((?:@[^/]+\/)?[^/]+)/gm)].map(([, name]) => name),
    );
    const licences = project.read("node_modules/enumsmith/dist/LICENSES.md");
    expect(bundled).toContain("commander");
    expect(
      [...new Set(bundled), "@babel/parser", "assemblyscript"].filter(
        (name) => !licences.includes(`\n## ${name} `),
      ),
    ).toEqual([]);
  });

  test.each(["import", "require"])("each entry point works with %s", (how) =>
    expectEntryPointsToWork(project, how),
  );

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
});

describe("installed from a git URL", () => {
  // npm clones the last commit, installs its development dependencies and builds it.
  const project = useInstall(`git+${pathToFileURL(inRepository())}#${commit}`);

  test("both plugins add helpers", async () => {
    const installed = (await installedHost("jest")).path("node_modules");
    copyScript(project);
    project.write({ ...snippets("Babel"), ...snippets("SWC") });
    await project.run(`ln -s "${installed}/@babel" "${installed}/@swc" node_modules`);
    for (const compiler of ["babel", "swc"]) {
      await project.run(`node compile.mjs ${compiler}`);
      await expectScriptToWork(project, `${compiler}/main.js`);
    }
  });

  test("the entry points, their folders and the command are there", async () => {
    await expectEntryPointsToWork(project, "import");
    await project.run("node --require ./node_modules/enumsmith/runtime --eval 0");
    expect(await project.run("enumsmith --version")).toBe(`${manifest.version}\n`);
  });
});

describe.each([
  { npm: "the system's npm", host: undefined },
  { npm: "the newest npm", host: "node-24" },
])("with $npm", ({ host }) => {
  async function install(files, ...args) {
    const project = new Project();
    onTestFinished(() => project.remove(""));
    project.write({ "package.json": "{}", ...files });
    const path = host ? `PATH="${(await installedHost(host)).path("node_modules/.bin")}:$PATH"` : "";
    const output = await project.run(`${path} npm install "${inject("tarball")}" ${args.join(" ")}`);
    // A setting of the user's that this npm does not know is no fault of the package.
    return output.replace(/^npm (?:warn Unknown \w+ config|notice).*\n/gm, "").trim();
  }

  test.each(["", "--strict-allow-scripts"])("the tarball installs without a warning %s", async (flag) => {
    expect(await install({}, flag)).toMatch(/^added 1 package in \S+$/);
  });

  test("it installs beside prereleases of the compilers", async () => {
    const files = {
      "swc/package.json": '{ "name": "@swc/core", "version": "1.17.0-nightly-20270101.1" }',
      "babel/package.json": '{ "name": "@babel/core", "version": "9.0.0-alpha.1" }',
    };
    expect(await install(files, "--install-links", "./swc", "./babel")).toMatch(/^added 3 packages in \S+$/);
  });
});

describe("installed beside a compiler", () => {
  const project = useHost("jest");

  test.each(["Babel", "SWC"])("%s finds the plugin by the name in its config file", async (setup) => {
    copyScript(project);
    project.write(snippets(setup));
    addWarning(project, "src/order.ts");
    const output = await project.run(`node compile.mjs ${setup.toLowerCase()}`);
    expect(output.includes(WARNING), output).toBe(setup === "Babel");
    await expectScriptToWork(project, `${setup.toLowerCase()}/main.js`);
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
