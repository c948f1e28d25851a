// A library that was built with the plugin keeps its annotations. An app's plugin must pass it in silence.

import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { adapters, babel, swc } from "../support/hosts.ts";
import { inFolder, require } from "../support/paths.ts";

const LIBRARY = `import { helpersFor } from "enumsmith";
/** @enumHelpers text=kebab */
export enum Status { /** @label Waiting */ Pending, InTransit }
/** @enumHelpers name=Colors */
export const Color = { /** @label Bright */ Red: "red" } as const;
/** @enumHelpers */
export type Tide = "low" | "high";
export function between() { return 1; }
/** @enumHelpers name=SideHelpers */
export const SIDES = ["left", "right"] as const;
/** @enumHelpers only=is,values */
export const Small = { A: "a" } as const;
/** @enumHelpers only=is */
export enum Tiny { A }
/** @enumHelpers standalone */
export const Alone = { A: "a" } as const;
export const AloneHelpers = /* @__PURE__ */ helpersFor(Alone, { name: "Alone" });
/** @enumHelpers */
export const Open = { ...globalThis.more, A: "a" } as const;
`;

const OBJECTS = "Status, Color, between, SIDES, Small, Tiny, Alone, Open";
const ENTRIES = {
  kept: 'export * from "./library.ts";',
  "shaken out": `export { ${OBJECTS} } from "./library.ts";`,
  "kept only where they need no runtime": `export { ${OBJECTS}, SmallHelpers, TinyHelpers } from "./library.ts";`,
  "kept only where they use helpersFor": `export { ${OBJECTS}, AloneHelpers, OpenHelpers } from "./library.ts";`,
};

const external = ["enumsmith", "enumsmith/runtime"];
const generate = async (bundle, output) => (await (await bundle).generate(output)).output[0].code;

const withRollup = (host) => (input, format, minify) => {
  const transform = async (code) => (await host.compile(code, { module: "es6" })).code;
  const renderChunk = async (code) =>
    (await require("terser").minify(code, { format: { comments: "all" } })).code;
  const plugins = [{ name: "compile", transform, ...(minify && { renderChunk }) }];
  return generate(require("rollup").rollup({ input, external, plugins, onwarn() {} }), {
    format,
    name: "library",
  });
};

const BUNDLERS = {
  async Rolldown(input, format, minify) {
    const { rolldown } = await import("rolldown");
    const bundle = rolldown({
      input,
      external,
      logLevel: "silent",
      plugins: [require("enumsmith/rollup")()],
    });
    return generate(bundle, { format, minify, name: "library" });
  },
  async Vite(entry, format, minify) {
    const { build } = await import("vite");
    const [{ output }] = await build({
      configFile: false,
      logLevel: "silent",
      root: join(entry, ".."),
      plugins: [require("enumsmith/vite")()],
      build: {
        write: false,
        minify,
        lib: { entry, formats: [format], name: "library" },
        rolldownOptions: { external },
      },
    });
    return output[0].code;
  },
  "Rollup and Babel": withRollup(babel),
  "Rollup and SWC": withRollup(swc),
  async esbuild(entry, format, minify) {
    const { outputFiles } = await require("esbuild").build({
      entryPoints: [entry],
      bundle: true,
      write: false,
      format: { es: "esm", cjs: "cjs", umd: "iife" }[format],
      external,
      minify,
      plugins: [require("enumsmith/esbuild")()],
    });
    return outputFiles[0].text;
  },
};

const helpersIn = (code) => code.match(/(?<=enumsmith: ?1,\s*name: ?["`])(?!Alone)\w+/g);

async function expectSilence(code) {
  for (const host of adapters) {
    const settings = { fileName: "library.js", module: "es6", options: { text: "upper" } };
    const result = await host.compile(code, { ...settings, warnings: true });
    expect(result.diagnostics, code).toEqual([]);
    // A standalone line that is still whole may be replaced. Nothing else may get helpers again.
    expect(helpersIn(result.code), code).toEqual(helpersIn(code));
  }
}

describe.each(Object.entries(BUNDLERS))("built by %s", (_, bundle) => {
  test.each(Object.entries(ENTRIES))("with its helpers %s", (_, entry) =>
    inFolder({ "library.ts": LIBRARY, "index.ts": entry }, async (folder) => {
      for (const [format, minify] of [
        ["es", false],
        ["es", true],
        ["cjs", false],
        ["umd", false],
      ]) {
        await expectSilence(await bundle(join(folder, "index.ts"), format, minify));
      }
    }),
  );
});

test.each(["ESNext", "CommonJS"])("standalone helpers that tsc alone compiled to %s", async (module) => {
  const source = `import { helpersFor } from "enumsmith";
/** @enumHelpers standalone */
export enum E { A }
export const EHelpers = /* @__PURE__ */ helpersFor(E, { name: "E" });
/** @enumHelpers standalone */
const O = { A: 1 } as const;
export const OHelpers = /* @__PURE__ */ helpersFor(O, { name: "O" });`;
  const { outputText } = require("typescript").transpileModule(source, {
    compilerOptions: { module, target: "ES2022" },
  });
  for (const host of adapters) {
    expect((await host.compile(outputText, { fileName: "library.js", warnings: true })).diagnostics).toEqual(
      [],
    );
  }
});
