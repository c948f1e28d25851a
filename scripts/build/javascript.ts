import { chmodSync, writeFileSync } from "node:fs";
import { build } from "rolldown";
import { writeDeclarations } from "./declarations.ts";
import { run } from "./run.ts";

/** What applications import. Compiled file by file, so that their bundlers can leave files out. */
const LIBRARY = ["shared/library/index", "shared/runtime/index"];

/** Entry points whose default export is the plugin itself. */
const PLUGINS: Record<string, string> = {
  "babel-plugin": "babel-plugin/index",
  vite: "bundler-plugin/vite",
  rollup: "bundler-plugin/rollup",
  esbuild: "bundler-plugin/esbuild",
  webpack: "bundler-plugin/webpack",
  loader: "bundler-plugin/loader",
};

const TOOLS = Object.values(PLUGINS);
const COMMAND = "cli/main";

/** Lets `require()` return the plugin itself, with or without `.default`. */
function writeCommonJsEntry(name: string, path: string): void {
  writeFileSync(
    `dist/cjs/${name}.js`,
    `module.exports = require("./${path}.js").default;\nmodule.exports.default = module.exports;\n`,
  );
  writeFileSync(
    `dist/cjs/${name}.d.ts`,
    `import source = require("./${path}.js");\n` +
      "declare const plugin: typeof source.default & { default: typeof source.default };\nexport = plugin;\n",
  );
}

/** The build-time tools take their dependencies along, so that installing the runtime brings no other package. */
async function bundleTools(entries: string[], format: "esm" | "cjs"): Promise<void> {
  await build({
    input: Object.fromEntries(entries.map((path) => [path, `${path}.ts`])),
    platform: "node",
    external: ["oxc-parser", "unplugin"],
    output: { dir: `dist/${format}`, format, exports: "named", chunkFileNames: "chunks/[name]-[hash].js" },
  });
}

async function compileLibrary(): Promise<void> {
  const tsc = "typescript/lib/tsc.js";
  await run(tsc, "-p tsconfig.build.json --outDir dist/esm");
  await run(tsc, "-p tsconfig.build.json --outDir dist/cjs --module commonjs --moduleResolution node10");
}

export async function buildJavaScript(): Promise<void> {
  await Promise.all([compileLibrary(), bundleTools([...TOOLS, COMMAND], "esm"), bundleTools(TOOLS, "cjs")]);
  writeDeclarations([...LIBRARY, ...TOOLS].map((path) => `${path}.ts`));
  writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
  for (const [name, path] of Object.entries(PLUGINS)) writeCommonJsEntry(name, path);
  chmodSync(`dist/esm/${COMMAND}.js`, 0o755);
}
