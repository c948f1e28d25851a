import { execFile } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { promisify } from "node:util";
import { mergeData } from "./merge-data.ts";

const require = createRequire(import.meta.url);

/** Entry points whose default export is the plugin itself. */
const PLUGINS: Record<string, string> = {
  "babel-plugin": "babel-plugin/index",
  vite: "bundler-plugin/vite",
  rollup: "bundler-plugin/rollup",
  esbuild: "bundler-plugin/esbuild",
  webpack: "bundler-plugin/webpack",
  loader: "bundler-plugin/loader",
};

async function run(script: string, args: string): Promise<void> {
  await promisify(execFile)(process.execPath, [require.resolve(script), ...args.split(" ")]);
}

/** `tsc` rewrites `.ts` imports in JavaScript, but not in declarations. */
function rewriteDeclarationImports(): void {
  for (const name of readdirSync("dist", { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".d.ts")) continue;
    const path = `dist/${name}`;
    writeFileSync(path, readFileSync(path, "utf8").replace(/("\.[^"]*)\.ts"/g, '$1.js"'));
  }
}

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

async function buildJavaScript(): Promise<void> {
  const tsc = "typescript/lib/tsc.js";
  await run(tsc, "-p tsconfig.build.json --outDir dist/esm");
  await run(tsc, "-p tsconfig.build.json --outDir dist/cjs --module commonjs --moduleResolution node10");
  rmSync("dist/cjs/cli", { recursive: true });
  writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
  rewriteDeclarationImports();
  for (const [name, path] of Object.entries(PLUGINS)) writeCommonJsEntry(name, path);
  chmodSync("dist/esm/cli/main.js", 0o755);
}

async function buildWasm(): Promise<void> {
  await run("assemblyscript/bin/asc.js", "--config swc-plugin/asconfig.json");
  writeFileSync("dist/enumsmith.wasm", mergeData(readFileSync("dist/enumsmith.wasm")));
}

rmSync("dist", { recursive: true, force: true });
await Promise.all([buildJavaScript(), buildWasm()]);
