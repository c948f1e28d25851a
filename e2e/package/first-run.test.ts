// A newcomer annotates a declaration, and then follows only what the tools print.

import { cpSync } from "node:fs";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { followHints, hintsIn } from "../support/follow-hints.ts";
import { dependenciesOf } from "../support/paths.ts";
import { useHost } from "../support/project.ts";

const ENUM = `/** @enumHelpers */
export enum Tide {
  Low = "low",
  High = "high",
}
`;

const tideTest = (runner) => `import { expect, test } from "${runner}";
import { Tide, TideHelpers } from "./tide";

test("the helpers work", () => {
  expect(TideHelpers.values).toEqual(Object.values(Tide));
});
`;

const JEST = "jest --no-cache";

/** Adds to the host's package.json for the length of a test. */
function extendManifest(project, fields) {
  const original = project.read("package.json");
  onTestFinished(() => project.write({ "package.json": original }));
  project.write({ "package.json": JSON.stringify({ ...JSON.parse(original), ...fields }) });
}

async function expectNoHints(project) {
  expect(await project.run("enumsmith check --strict")).toMatch(
    /^0 errors and 0 warnings in \d+ files?\.\n$/,
  );
}

describe("Vite's react-ts template", () => {
  const project = useHost("vite-template");
  const TEMPLATE = "node_modules/create-vite/template-react-ts";

  beforeEach(() => {
    const filter = (path) => !path.endsWith("package.json");
    cpSync(project.path(TEMPLATE), project.folder, { recursive: true, filter });
    project.remove("node_modules/.tmp");
    const { type, scripts } = JSON.parse(project.read(`${TEMPLATE}/package.json`));
    extendManifest(project, { type, scripts: { ...scripts, test: "vitest run" } });
    project.write({
      "src/tide.ts": ENUM,
      "src/tide.test.ts": tideTest("vitest"),
      "src/main.tsx": `import { TideHelpers } from "./tide.ts";\n${project.read("src/main.tsx")}\ndocument.title = TideHelpers.values.join();\n`,
    });
  });

  test("the host has the major versions that the template asks for", () => {
    const { dependencies, devDependencies } = JSON.parse(project.read(`${TEMPLATE}/package.json`));
    const pinned = dependenciesOf("e2e/hosts/vite-template");
    const majorOf = (version) => /\d+/.exec(version)[0];
    for (const [name, range] of Object.entries({ ...dependencies, ...devDependencies }))
      if (name !== "oxlint") expect(majorOf(pinned[name]), name).toBe(majorOf(range));
  });

  test("with its enum, and a Vitest config that is added later", async () => {
    expect(await project.fail("npm run build")).toContain("TS1294");
    expect(await followHints(project)).toEqual(["vite.config.ts", "tsconfig.app.json"]);
    await expectNoHints(project);
    await project.run("npm run build && npm test");

    project.write({ "vitest.config.ts": "export default { test: { globals: true } };\n" });
    expect(await project.fail("npm test")).toContain("Cannot read properties of undefined");
    expect(await followHints(project)).toEqual(["vitest.config.ts"]);
    await expectNoHints(project);
    await project.run("npm test");
  });

  test("with the object that the hint shows in place of the enum", async () => {
    const { steps } = hintsIn(await project.run("enumsmith types")).find(({ file }) =>
      file.startsWith("tsconfig"),
    );
    project.edit("src/tide.ts", /export enum[^}]*}/.exec(ENUM)[0], steps[0].lines);
    expect(await followHints(project)).toEqual(["vite.config.ts"]);
    await expectNoHints(project);
    await project.run("npm run build && npm test");
  });
});

describe("a bare Next app with Jest", () => {
  const project = useHost("next");

  beforeEach(() => {
    extendManifest(project, { scripts: { build: "next build", test: JEST } });
    project.write({
      "app/layout.tsx": `export default function Layout({ children }: { children: React.ReactNode }) {
        return <html><body>{children}</body></html>;
      }`,
      "app/page.tsx": `import { TideHelpers } from "./tide";
        export default function Page() { return <p>{TideHelpers.values.join(" and ")}</p>; }`,
      "app/tide.ts": ENUM,
      "app/tide.test.ts": tideTest("@jest/globals"),
      "jest.config.mjs": 'import nextJest from "next/jest.js";\nexport default nextJest({ dir: "." })({});\n',
    });
  });

  test("with no config for Next", async () => {
    expect(await project.fail("npm test")).toContain("Cannot read properties of undefined");
    expect(await followHints(project)).toEqual(["Next"]);
    await expectNoHints(project);
    await project.run("npm test && npm run build");
    expect(project.read(".next/server/app/index.html")).toContain("low and high");
  });

  test("with the empty config that a new app has", async () => {
    project.write({
      "next.config.ts": `import type { NextConfig } from "next";
        const config: NextConfig = {};
        export default config;`,
    });
    expect(await followHints(project)).toEqual(["next.config.ts"]);
    await expectNoHints(project);
    await project.run("npm test");
  });

  test("with standalone, which the hint offers in place of a plugin", async () => {
    const [, annotation, command] = /write "(.*)" and run: (.*)/.exec(await project.run("enumsmith types"));
    project.edit("app/tide.ts", "@enumHelpers", annotation);
    expect(await project.run(command)).not.toContain("hint");
    await project.run("npm test");
  });
});

describe("Jest's other transformers", () => {
  const project = useHost("jest");
  const presets = [["@babel/preset-env", { targets: { node: "current" } }], "@babel/preset-typescript"];
  const compilerOptions = { target: "ES2022", module: "CommonJS", esModuleInterop: true, types: [] };

  test.each([
    ["babel-jest", {}, { "babel.config.json": JSON.stringify({ presets }) }],
    ["@swc/jest", { transform: { "\\.ts$": "@swc/jest" } }, {}],
    ["ts-jest", { preset: "ts-jest" }, { "tsconfig.json": JSON.stringify({ compilerOptions }) }],
  ])("%s", async (_, config, files) => {
    project.write({
      ...files,
      "jest.config.json": JSON.stringify(config),
      "tide.ts": ENUM,
      "tide.test.ts": tideTest("@jest/globals"),
    });
    expect(await followHints(project)).toHaveLength(1);
    await expectNoHints(project);
    await project.run(JEST);
  });
});

describe("webpack", () => {
  const project = useHost("bundlers");

  test("with a CommonJS config", async () => {
    project.write({
      "webpack.config.cjs": 'module.exports = { mode: "none", entry: "./main.js" };\n',
      "main.js":
        '/** @enumHelpers */\nexport const Tide = { Low: "low" };\nconsole.log(TideHelpers.values[0]);\n',
    });
    expect(await followHints(project)).toEqual(["webpack.config.cjs"]);
    await expectNoHints(project);
    expect(await project.run("webpack --stats none && node dist/main.*js")).toBe("low\n");
  });
});
