// Which config is blamed, if any.

import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { setupHints } from "../../cli/setup/index.ts";
import { inFolder } from "../support/paths.ts";
import { asTexts, blamedIn, hintsFor } from "./support.ts";

const EMPTY = "export default {};";
const VITE = 'import enumsmith from "enumsmith/vite"; export default { plugins: [enumsmith()] };';
const NEXT = 'export default { experimental: { swcPlugins: [["enumsmith/swc-plugin", {}]] } };';
const NEXT_JEST = 'import nextJest from "next/jest.js"; export default nextJest({ dir: "." })({});';
const BABEL = { plugins: ["enumsmith/babel-plugin"] };
const SWC = { jsc: { experimental: { plugins: [["enumsmith/swc-plugin", {}]] } } };
const BABEL_LOADER = 'module.exports = { module: { rules: [{ loader: "babel-loader" }] } };';

const scripts = (commands) => ({ "package.json": { scripts: commands } });
const jestWith = (transformer) => ({ "jest.config.json": { transform: { "\\.tsx?$": transformer } } });
const importing = (name) => ({
  "vite.config.ts": `import x from "${name}"; export default { plugins: [x()] };`,
});

/** Each case is a name, the files, the configs to blame, and the annotated files if they are not the usual one. */
function testCases(cases) {
  test.each(cases.map(([name, files, blamed, sources]) => ({ name, files, blamed, sources })))(
    "$name",
    async ({ files, blamed, sources }) => expect(await blamedIn(files, sources)).toEqual(blamed),
  );
}

describe.each([
  "vite.config.ts",
  "vitest.config.mts",
  "next.config.mjs",
  "webpack.config.js",
  "rspack.config.ts",
  "babel.config.js",
])("%s", (name) => {
  const importsShared = 'import base from "./base.js"; export default base;';
  testCases([
    ["lacks the plugin", { [name]: EMPTY }, [name]],
    ["has a plugin", { [name]: VITE }, []],
    ["has it only in comments", { [name]: `// ${VITE}\n/* ${VITE} */ ${EMPTY}` }, [name]],
    ["imports it and never uses it", { [name]: VITE.replace("enumsmith()", "/* enumsmith() */") }, [name]],
    ["requires it and never uses it", { [name]: 'const plugin = require("enumsmith/webpack");' }, [name]],
    ["names only the runtime", { [name]: 'export default { include: ["enumsmith/runtime"] };' }, [name]],
    ["imports a shared config", { [name]: importsShared }, []],
    ["re-exports one", { [name]: 'export { default } from "../base.js";' }, []],
    ["requires one", { [name]: 'module.exports = { ...require("../base") };' }, []],
    ["loads a module by a computed name", { [name]: "export default await import(process.env.BASE);" }, []],
    ["extends one", { [name]: 'export default { extends: join(__dirname, "../base.js") };' }, []],
    ["does not parse", { [name]: "export default {" }, []],
  ]);
});

describe("the modules that a config imports", () => {
  const installed = (name, manifest) => ({
    ...importing(name),
    [`node_modules/${name}/package.json`]: manifest,
  });
  const declared = (range) => ({
    ...importing("acme"),
    "package.json": { devDependencies: { acme: range } },
  });
  const harmless = `import "./env.js"; import type { A } from "./a"; import { join } from "path";
    import { version } from "./package.json"; export default { define: { version }, root: join("a") } as A;`;
  testCases([
    ["side effects, types, Node's own and package.json", { "vite.config.ts": harmless }, ["vite.config.ts"]],
    ["a third party's package", installed("@tailwindcss/vite", {}), ["vite.config.ts"]],
    ["a package that depends on enumsmith", installed("acme", { peerDependencies: { enumsmith: "*" } }), []],
    ["a package that is named as a config", installed("@acme/vite-config", {}), []],
    ["a package from the registry, before the install", declared("^1.2.0"), ["vite.config.ts"]],
    ["a workspace package, before the install", declared("workspace:*"), []],
    ["an unknown package", importing("@acme/build"), []],
    ["an alias", importing("@/build/plugins"), []],
  ]);

  test("a workspace package", () =>
    inFolder(asTexts({ ...importing("acme"), "packages/acme/package.json": {} }), (folder) => {
      mkdirSync(join(folder, "node_modules"));
      symlinkSync(join(folder, "packages/acme"), join(folder, "node_modules/acme"));
      expect(setupHints([join(folder, "tide.ts")])).toEqual([]);
    }));
});

describe("Vite and Vitest", () => {
  const merged = `import { mergeConfig } from "vitest/config"; import vite from "./vite.config";
    export default mergeConfig(vite, {});`;
  testCases([
    [
      "Vitest's own config replaces Vite's",
      { "vite.config.ts": VITE, "vitest.config.ts": EMPTY },
      ["vitest.config.ts"],
    ],
    [
      "both lack it",
      { "vite.config.ts": EMPTY, "vitest.config.ts": EMPTY },
      ["vite.config.ts", "vitest.config.ts"],
    ],
    ["mergeConfig", { "vite.config.ts": EMPTY, "vitest.config.ts": merged }, ["vite.config.ts"]],
    ["Vitest reads Vite's config", { ...scripts({ test: "vitest" }), "vite.config.ts": VITE }, []],
    [
      "one of Vitest's inline projects extends another config",
      { "vitest.config.ts": 'export default { test: { projects: [{}, { extends: "./vite.config.ts" }] } };' },
      [],
    ],
    [
      "Babel's plugin is listed, and needs no call",
      { "vite.config.ts": 'import one from "enumsmith/babel-plugin"; export default { plugins: [one] };' },
      [],
    ],
    ["Vitest has projects", { "vitest.config.ts": 'export default { test: { projects: ["a"] } };' }, []],
    [
      "SWC gives Vitest the plugin of .swcrc",
      { ...importing("unplugin-swc"), "node_modules/unplugin-swc/package.json": {}, ".swcrc": SWC },
      [],
    ],
    [
      "Vite's React plugin does not read .swcrc",
      { ...importing("@vitejs/plugin-react-swc"), ".swcrc": SWC },
      ["vite.config.ts"],
    ],
    [
      "a component",
      { "vite.config.ts": EMPTY, ...jestWith("@swc/jest") },
      ["vite.config.ts"],
      ["src/Tide.vue"],
    ],
  ]);
});

describe("Babel and SWC", () => {
  testCases([
    [
      ".babelrc, with a comment",
      { ".babelrc": '// {"plugins": ["enumsmith/babel-plugin"]}\n{}' },
      [".babelrc"],
    ],
    ["package.json", { "package.json": { babel: {}, dependencies: { enumsmith: "1" } } }, ["package.json"]],
    ["package.json, with the plugin", { "package.json": { babel: BABEL } }, []],
    ["two configs are merged", { ".babelrc": {}, "babel.config.json": BABEL }, []],
    ["a preset of the project's own", { ".babelrc": { presets: [["./preset.js", {}]] } }, []],
    [".swcrc", { ".swcrc": {} }, [".swcrc"]],
    [".swcrc, with the plugin", { ".swcrc": SWC }, []],
    ["webpack takes the plugin from Babel", { "webpack.config.js": BABEL_LOADER, ".babelrc": BABEL }, []],
    ["webpack's plugin comes before Babel", { "webpack.config.js": VITE, ".babelrc": {} }, []],
    ["neither has it", { "webpack.config.js": BABEL_LOADER, ".babelrc": {} }, ["webpack.config.js"]],
    [
      "a bundler that is not checked",
      { "package.json": { devDependencies: { rollup: "4" } }, ".babelrc": {} },
      [],
    ],
    [
      "SWC's command builds the server",
      { "package.json": { devDependencies: { "@swc/cli": "1" } }, "vite.config.ts": VITE, ".swcrc": {} },
      [".swcrc"],
    ],
    ["Next takes the plugin from Babel", { "next.config.js": EMPTY, ".babelrc": BABEL }, []],
    [
      "Next compiles with Babel",
      { "next.config.js": EMPTY, ".babelrc": { presets: ["next/babel"] } },
      [".babelrc"],
    ],
  ]);
});

describe("Jest", () => {
  const assets = { transform: { "\\.svg$": "./svg.js", "\\.ts$": "ts-jest" } };
  const next15 = { "node_modules/next/package.json": { version: "15.5.0" } };
  testCases([
    ["with Babel's plugin", { "jest.config.js": EMPTY, ".babelrc": BABEL }, []],
    [
      "with Babel, beside Vite",
      { "jest.config.js": EMPTY, ".babelrc": {}, "vite.config.ts": VITE },
      [".babelrc"],
    ],
    ["with JavaScript, and no Babel config", { "jest.config.js": EMPTY }, ["babel.config.json"], ["tide.js"]],
    ["with TypeScript that it cannot compile", { "jest.config.js": EMPTY }, []],
    [
      "with options for babel-jest",
      jestWith(["babel-jest", { presets: ["next/babel"] }]),
      ["jest.config.json"],
    ],
    ["with the plugin in those options", jestWith(["babel-jest", BABEL]), []],
    ["with SWC's plugin", { ...jestWith("@swc/jest"), ".swcrc": SWC }, []],
    ["with SWC", { ...jestWith("@swc/jest"), ".swcrc": {} }, [".swcrc"]],
    ["with SWC, and no .swcrc", jestWith("@swc/jest"), [".swcrc"]],
    ["with options for SWC", jestWith(["@swc/jest", { jsc: { transform: {} } }]), ["jest.config.json"]],
    [
      "with computed options",
      { "jest.config.js": 'export default { transform: { ts$: ["@swc/jest", read()] } };' },
      [],
    ],
    ["with Next's plugin", { "jest.config.mjs": NEXT_JEST, "next.config.mjs": NEXT }, []],
    ["with Next", { "jest.config.mjs": NEXT_JEST, "next.config.mjs": EMPTY }, ["next.config.mjs"]],
    [
      "with Next 15",
      { ...next15, "jest.config.mjs": NEXT_JEST, "next.config.mjs": NEXT },
      ["jest.config.mjs"],
    ],
    ["with ts-jest's preset", { "package.json": { jest: { preset: "ts-jest" } } }, ["package.json"]],
    [
      "with ts-jest, which ignores Babel",
      { "jest.config.json": assets, ".babelrc": BABEL },
      ["jest.config.json"],
    ],
    [
      "with the config that ts-jest generates",
      {
        "jest.config.js":
          'const { createDefaultPreset } = require("ts-jest");\n' +
          "module.exports = { transform: { ...createDefaultPreset().transform } };",
      },
      ["jest.config.js"],
    ],
    [
      "with Babel's plugin, and only a path mapper from ts-jest",
      {
        "jest.config.js":
          'const { pathsToModuleNameMapper } = require("ts-jest");\n' +
          "module.exports = { moduleNameMapper: pathsToModuleNameMapper({}) };",
        ".babelrc": BABEL,
      },
      [],
    ],
    ["with a transformer of the project's own", jestWith("./transformer.cjs"), []],
    ["with another preset", { "jest.config.json": { preset: "jest-expo" } }, [], ["tide.js"]],
    ["with no transformer", { "jest.config.json": { transform: {} } }, [], ["tide.js"]],
    ["with projects", { "jest.config.json": { preset: "ts-jest", projects: ["a"] } }, []],
  ]);
});

describe("the package's scripts", () => {
  const other = "webpack --config build/prod.js";
  testCases([
    [
      "run Vite and Vitest without a config",
      scripts({ a: "tsc && vite build", b: "vitest" }),
      ["vite.config.mjs"],
    ],
    ["run Vitest without a config", scripts({ test: "cross-env TZ=UTC vitest run" }), ["vitest.config.mjs"]],
    ["run Next without a config", scripts({ dev: "next dev -p 3001" }), ["next.config.mjs"]],
    [
      "run Jest without a config",
      { ...scripts({ test: "jest" }), ".babelrc": {}, "vite.config.ts": VITE },
      [".babelrc"],
    ],
    ["name a config", scripts({ dev: "vite", build: "vite build --config=build/vite.ts" }), []],
    ["name a folder", scripts({ dev: "next dev web" }), []],
    ["name another config than the default one", { ...scripts({ other }), "webpack.config.js": EMPTY }, []],
    [
      "name the default one",
      { ...scripts({ other, dev: "webpack -c ./webpack.config.js" }), "webpack.config.js": EMPTY },
      ["webpack.config.js"],
    ],
    ["run none of the tools", scripts({ build: "tsc" }), []],
  ]);
});

describe("a monorepo", () => {
  const inApp = ["app/src/tide.ts"];
  const app = { "app/package.json": { scripts: { test: "vitest" } } };
  testCases([
    [
      "each package has its own hint, once",
      { ...app, "app/vite.config.ts": EMPTY, "vite.config.ts": EMPTY },
      ["app/vite.config.ts", "vite.config.ts"],
      [...inApp, "app/b.tsx", "app/c/d.ts", "e.ts"],
    ],
    ["the root's config may not concern the package", { ...app, "vitest.config.ts": EMPTY }, [], inApp],
    [
      "the root's Babel config has the plugin",
      { "app/package.json": {}, "app/.babelrc": {}, "babel.config.json": BABEL },
      [],
      inApp,
    ],
    [
      "a config in a folder with no package.json",
      { "app/vite.config.ts": EMPTY },
      ["app/vite.config.ts"],
      inApp,
    ],
    ["a config beside the file's folder", { "web/vite.config.ts": EMPTY }, [], inApp],
  ]);
});

test("a config is never run", async () => {
  const config = 'globalThis.hasRunConfig = true; throw new Error("ran");';
  expect(await blamedIn({ "vite.config.js": config })).toEqual(["vite.config.js"]);
  expect(globalThis.hasRunConfig).toBeUndefined();
});

test.each([
  { "package.json": "{" },
  { "package.json": "null" },
  { "package.json": { scripts: { a: 1 }, jest: true, dependencies: [] } },
  { "vite.config.ts/file": "" },
  { ".swcrc": "\0\0" },
  { "jest.config.json": { transform: { "(": "ts-jest-like", ts$: [] } } },
  { "tsconfig.json": '{ "extends": "./missing", "compilerOptions": { "erasableSyntaxOnly": true } }' },
])("a damaged project gets no hint and no exception: %j", async (files) => {
  expect(await hintsFor(files)).toEqual([]);
});
