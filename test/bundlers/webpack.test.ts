import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import { execute } from "../support/execute.ts";
import { require } from "../support/paths.ts";
import { BAD_TIDE, EXPORTED_TIDE, inProject, TIDE } from "./support.ts";

const plugin = (options) => ({ plugins: [require("enumsmith/webpack")(options)], rules: [] });
const loader = (options) => ({
  plugins: [],
  rules: [{ test: /\.c?[jt]s$/, enforce: "pre", loader: "enumsmith/loader", options }],
});

/** Gives a function that builds main.js and runs it. */
function builder(folder, { plugins, rules }, ...otherRules) {
  const compiler = require("webpack")({
    context: folder,
    mode: "none",
    entry: "./main.js",
    cache: true,
    output: { path: join(folder, "dist"), library: { type: "commonjs2" } },
    externals: { "enumsmith/runtime": "commonjs enumsmith/runtime" },
    module: { unsafeCache: true, rules: [...rules, ...otherRules] },
    plugins,
  });
  return async () => {
    const stats = await promisify(compiler.run.bind(compiler))();
    if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
    return execute(readFileSync(join(folder, "dist/main.js"), "utf8"));
  };
}

const bundle = (files, ...config) => inProject(files, (folder) => builder(folder, ...config)());

describe.each([
  ["the plugin", plugin],
  ["the loader", loader],
])("%s", (_, route) => {
  test("takes options, and gives an asset or a ?raw import the file as written", async () => {
    const files = {
      "tide.js": EXPORTED_TIDE,
      "as-text.cjs": "module.exports = (text) => `export default ${JSON.stringify(text)}`;",
      "main.js": `
        export { TideHelpers } from "./tide.js";
        export { default as asset } from "./tide.js?source";
        export { default as raw } from "./as-text.cjs!./tide.js?raw";`,
    };
    const asSource = { resourceQuery: /source/, type: "asset/source" };
    const { TideHelpers, asset, raw } = await bundle(files, route({ text: "kebab" }), asSource);
    expect([TideHelpers.format(0), asset, raw]).toEqual(["low-water", EXPORTED_TIDE, EXPORTED_TIDE]);
  });

  test.each([
    ["tide.js", "commonjs"],
    ["tide.cjs", "module"],
  ])("builds %s without module syntax in a %s package", async (name, type) => {
    const files = {
      "main.js": `export { label } from "./lib/${name}";`,
      "lib/package.json": JSON.stringify({ type }),
      [`lib/${name}`]: `${TIDE}this.label = TideHelpers.label(0);`,
    };
    expect((await bundle(files, route())).label).toBe("Low water");
  });

  test("fails on a bad annotation, with its place", async () => {
    await expect(bundle({ "main.js": BAD_TIDE }, route())).rejects.toThrow(
      /main.js:1:\d+: enumsmith\(invalid-option/,
    );
  });
});

test("the plugin notices an annotation that is added between builds", () =>
  inProject(
    { "main.js": 'export * from "./tide.js";', "tide.js": "export const Tide = {};" },
    async (folder) => {
      const build = builder(folder, plugin());
      expect(Object.keys(await build())).toEqual(["Tide"]);
      writeFileSync(join(folder, "tide.js"), EXPORTED_TIDE);
      expect((await build()).TideHelpers.label(0)).toBe("Low water");
    },
  ));

test("the plugin sees what an earlier loader makes", async () => {
  const files = { "main.js": "", "make.cjs": `module.exports = () => ${JSON.stringify(EXPORTED_TIDE)};` };
  const { TideHelpers } = await bundle(files, plugin(), {
    test: /main/,
    enforce: "pre",
    loader: "./make.cjs",
  });
  expect(TideHelpers.label(0)).toBe("Low water");
});
