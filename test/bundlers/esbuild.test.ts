import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { execute } from "../support/execute.ts";
import { require } from "../support/paths.ts";
import { EXPORTED_TIDE, inProject, TIDE } from "./support.ts";

const enumsmith = require("enumsmith/esbuild");

function bundle(files, { plugins = [], ...settings } = {}) {
  return inProject(files, async (folder) => {
    const { outputFiles } = await build({
      absWorkingDir: folder,
      entryPoints: ["main.js"],
      bundle: true,
      format: "cjs",
      write: false,
      logLevel: "silent",
      plugins: [enumsmith(), ...plugins],
      ...settings,
    });
    return execute(outputFiles[0].text);
  });
}

test.each([
  [".js", "jsx", "export const view = () => <p>it's</p>;"],
  [".js", "ts", "export const same = <T>(value: T): T => value;"],
  [".es6", "js", ""],
])("a %s file keeps the loader %s", async (extension, loader, code) => {
  const files = {
    "main.js": `export * from "./tide${extension}";`,
    [`tide${extension}`]: `${code}\n${EXPORTED_TIDE}`,
  };
  const { TideHelpers } = await bundle(files, { loader: { [extension]: loader } });
  expect(TideHelpers.label(0)).toBe("Low water");
});

const rawPlugin = {
  name: "raw",
  setup: (host) =>
    host.onLoad({ filter: /tide/ }, ({ path }) => ({ contents: readFileSync(path), loader: "text" })),
};

test.each([
  ["the loader option", '"./tide.sample.ts"', { loader: { ".ts": "ts", ".sample.ts": "text" } }],
  ["an import attribute", '"./tide.sample.ts" with { type: "text" }', {}],
  ["a plugin for ?raw", '"./tide.sample.ts?raw"', { plugins: [rawPlugin] }],
])("a text import through %s gets the file as written", async (_, from, settings) => {
  const files = { "main.js": `import text from ${from}; export { text };`, "tide.sample.ts": EXPORTED_TIDE };
  expect((await bundle(files, settings)).text).toBe(EXPORTED_TIDE);
});

test("a file without module syntax stays CommonJS in a CommonJS package, without bundling", async () => {
  const files = {
    "package.json": '{ "type": "commonjs" }',
    "main.js": `${TIDE}module["exports"] = TideHelpers;`,
  };
  expect((await bundle(files, { bundle: false, format: undefined })).label(0)).toBe("Low water");
});

test("a file that only gets a warning is left to the plugins after it", async () => {
  const files = {
    "main.js": 'export { default as text } from "./tide.js";',
    "tide.js": EXPORTED_TIDE.replace("@enumHelpers", "@enumHelper"),
  };
  expect((await bundle(files, { plugins: [rawPlugin] })).text).toBe(files["tide.js"]);
});

describe("after a plugin that loads the annotated file", () => {
  const first = {
    name: "first",
    setup: (host) => host.onLoad({ filter: /tide/ }, ({ path }) => ({ contents: readFileSync(path) })),
  };
  const MISSED = /tide\.js: enumsmith\(already-lowered\): Another plugin .* Add `standalone`/;
  const buildWith = (main) =>
    inProject({ "main.js": main, "tide.js": EXPORTED_TIDE }, (absWorkingDir) =>
      build({
        absWorkingDir,
        entryPoints: ["main.js"],
        bundle: true,
        write: false,
        logLevel: "silent",
        plugins: [first, enumsmith()],
      }),
    );

  test("a build that fails for the helpers has an error with the way out", async () => {
    await expect(buildWith('export { TideHelpers } from "./tide.js";')).rejects.toThrow(MISSED);
  });

  test("any other build has it as a warning", async () => {
    const { warnings } = await buildWith('export { Tide } from "./tide.js";');
    expect(warnings.map(({ text }) => text)).toEqual([expect.stringMatching(MISSED)]);
  });
});
