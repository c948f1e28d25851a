// What the hints say. e2e/package/first-run.test.ts follows them with the real tools.

import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { pluginFlagHints } from "../../cli/setup/index.ts";
import { commandFor } from "../../cli/setup/package-manager.ts";
import { inFolder } from "../support/paths.ts";
import { ANNOTATED, asTexts, hintsFor, shownIn } from "./support.ts";

async function hintFor(files, sources) {
  const hints = await hintsFor(files, sources);
  expect(hints).toHaveLength(1);
  return hints[0];
}

describe("the lines to add", () => {
  test("an ES module gets an import", async () => {
    expect(await hintFor({ "vite.config.ts": "export default {};" })).toMatchInlineSnapshot(`
      "hint: vite.config.ts does not load the enumsmith plugin.
      Without it, the helpers in src/tide.ts are missing when Vite compiles that file.
      Add this line at the top:

        import enumsmith from "enumsmith/vite";

      Merge this into the config object, without repeating a key that it already has:

        plugins: [enumsmith()],

      To work without a plugin, write "@enumHelpers standalone" and run: npx enumsmith types"
    `);
  });

  test("a CommonJS module gets require", async () => {
    const hint = await hintFor({ "webpack.config.js": "module.exports = {};" });
    expect(hint).toContain('const enumsmith = require("enumsmith/webpack");');
  });

  test("an unused import is not repeated, and keeps its name", async () => {
    const hint = await hintFor({
      "vite.config.ts": 'import enums from "enumsmith/vite"; export default {};',
    });
    expect(hint).toContain("plugins: [enums()],");
    expect(hint).not.toContain("import");
  });

  test("JSON gets quoted keys", async () => {
    const hint = await hintFor({ "package.json": { babel: {} } });
    expect(hint).toContain('its "babel" field,');
    expect(hint).toContain('\n  "plugins": ["enumsmith/babel-plugin"]\n');
  });

  test.each([
    ["16.1.0", ["swcPlugins"]],
    ["17.0.0-canary.1", ["swcPlugins"]],
    ["16.0.9", ["turbopack", "webpack"]],
    ["15.3.0", ["turbopack", "webpack"]],
    ["15.2.9", ["experimental: { turbo", "webpack"]],
    ["14.2.0", ["experimental: { turbo", "webpack"]],
  ])("Next %s gets %j", async (version, keys) => {
    const installed = { "node_modules/next/package.json": { version } };
    const declared = { "package.json": { dependencies: { next: `^${version}` } } };
    for (const files of [installed, declared]) {
      const hint = await hintFor({ ...files, "next.config.js": "module.exports = {};" });
      expect(hint.match(/swcPlugins|turbopack|experimental: { turbo|webpack/g)).toEqual(keys);
    }
  });

  test("an old SWC has to be upgraded", async () => {
    const withSwc = (version) =>
      hintFor({ ".swcrc": {}, "node_modules/@swc/core/package.json": { version } });
    expect(await withSwc("1.13.5")).toContain("needs 1.15 or later");
    expect(await withSwc("1.15.0")).not.toContain("1.15");
  });

  test("the transformer for ts-jest goes where rootDir points", async () => {
    const hint = await hintFor({ "package.json": { jest: { rootDir: "src", preset: "ts-jest" } } });
    expect(hint).toContain("Create src/jest-transformer.cjs:");
  });

  test("the transformer for ts-jest keeps the config's pattern", async () => {
    const hint = await hintFor({ "jest.config.json": { transform: { "^.+\\.(t|j)s$": "ts-jest" } } });
    expect(hint).toContain(String.raw`"transform": { "^.+\\.(t|j)s$": "<rootDir>/jest-transformer.cjs" }`);
  });

  test("Vitest's inline projects have to extend the config", async () => {
    const hint = await hintFor({ "vitest.config.ts": "export default { test: { projects: [{}, {}] } };" });
    expect(hint).toContain('needs "extends: true"');
  });

  test("a Vite plugin that is not called gets the call", async () => {
    const config = 'import enums from "enumsmith/vite"; export default { plugins: [enums] };';
    expect(await hintFor({ "vite.config.ts": config })).toContain("plugins: [enums()],");
  });

  test("under Plug'n'Play, SWC needs a path and the command is Yarn's", async () => {
    const hint = await hintFor({ ".pnp.cjs": "", ".swcrc": {} });
    expect(hint).toContain('require.resolve("enumsmith/swc-plugin")');
    expect(hint).toMatch(/run: yarn enumsmith types$/);
  });
});

describe("erasableSyntaxOnly", () => {
  const config = (include) => ({ compilerOptions: { erasableSyntaxOnly: true }, include });

  test.each([ANNOTATED, "/** @enumHelpers */ const enum Tide { Low }"])("refuses %j", async (source) => {
    const hint = await hintFor({ "tsconfig.app.json": config(["src"]), "src/tide.ts": source });
    expect(hint).toMatch(/^hint: tsconfig.app.json .* Tide in src\/tide.ts \(TS1294\)/);
    expect(hint).toContain("export type Tide = (typeof Tide)[keyof typeof Tide];");
  });

  test.each([
    ["an object", { "src/tide.ts": "/** @enumHelpers */ const Tide = { Low: 0 };\n/*\nenum Old {} */" }],
    ["a config for other files", { "tsconfig.json": config(["vite.config.ts"]) }],
    ["a setting in a comment", { "tsconfig.json": '{\n// "erasableSyntaxOnly": true\n}' }],
  ])("says nothing of %s", async (_, files) => {
    expect(await hintsFor({ "tsconfig.json": config(["src"]), ...files })).toEqual([]);
  });
});

describe("the hints for migrate --plugin", () => {
  const hintsWith = (files) =>
    inFolder(asTexts({ "src/tide.ts": ANNOTATED, ...files }), (folder) => {
      const scripts = ["src/tide.ts", ...Object.keys(files).filter((name) => /\.m?[jt]s$/.test(name))];
      const paths = scripts.map((name) => join(folder, name));
      return shownIn(folder, pluginFlagHints([paths[0]], paths));
    });

  test("name a config that lacks the plugin", async () => {
    expect(await hintsWith({ "vite.config.ts": "export default {};" })).toEqual([
      expect.stringMatching(/^hint: vite.config.ts/),
    ]);
  });

  test("warn if there is no plugin anywhere", async () => {
    expect(await hintsWith({})).toEqual([
      expect.stringMatching(/--import enumsmith\/register[^]*standalone/),
    ]);
  });

  test.each([
    { "package.json": { scripts: { start: "tsx --import enumsmith/register src/main.ts" } } },
    { "scripts/build.mjs": 'import enumsmith from "enumsmith/esbuild";' },
    { ".babelrc": { plugins: ["enumsmith/babel-plugin"] } },
  ])("are quiet with %j", async (files) => {
    expect(await hintsWith(files)).toEqual([]);
  });
});

test.each([
  [{}, "npx"],
  [{ "package-lock.json": "" }, "npx"],
  [{ "pnpm-lock.yaml": "" }, "pnpm exec"],
  [{ "yarn.lock": "" }, "yarn"],
  [{ "bun.lock": "" }, "bun run"],
  [{ "package.json": { packageManager: "pnpm@10.0.0" }, "yarn.lock": "" }, "pnpm exec"],
  [{ "app/pnpm-lock.yaml": "", "yarn.lock": "" }, "pnpm exec"],
  [{ ".pnp.cjs": "" }, "yarn"],
  [{ ".pnp.cjs": "", "yarn.lock": "", "app/package-lock.json": "" }, "yarn"],
])("in a workspace with %j, a command starts with %s", (files, runner) =>
  inFolder(asTexts({ "app/package.json": {}, ...files }), (folder) => {
    expect(commandFor("lock", join(folder, "app"))).toBe(`${runner} enumsmith lock`);
  }),
);
