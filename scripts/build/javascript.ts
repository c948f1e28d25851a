import { chmodSync, writeFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { build } from "rolldown";
import { writeDeclaration, writeDeclarations } from "./declarations.ts";
import { ENTRY_POINTS } from "./entry-points.ts";
import type { EntryPoint } from "./entry-points.ts";
import { licencesOf } from "./licences.ts";
import { bundleParser, sharedParser } from "./parser.ts";
import { run } from "./run.ts";

/** All but what applications import, which is compiled file by file so that their bundlers can leave files out. */
const TOOLS = ENTRY_POINTS.map(({ source }) => source).filter((source) => !source.startsWith("shared/"));

/** Files that are loaded by their path, and so need one that does not change. */
const COMMAND = "cli/main";
const HOOKS = "bundler-plugin/register-hooks";

/** AssemblyScript compiles its standard library into the SWC plugin. */
const IN_WASM = resolve("node_modules/assemblyscript/std");

/** Lets `require()` return the plugin itself, with or without `.default`. */
function writePluginWrapper({ source, cjs }: EntryPoint): void {
  writeFileSync(
    cjs,
    `module.exports = require("./${source}.js").default;\nmodule.exports.default = module.exports;\n`,
  );
  writeDeclaration(
    relative("dist", cjs.replace(/js$/, "d.ts")),
    `import source = require("./${source}.js");\n` +
      "declare const plugin: typeof source.default & { default: typeof source.default };\nexport = plugin;\n",
  );
}

/**
 * The build-time tools take their dependencies along, so that installing the runtime brings no other package.
 * Gives the files that went in.
 */
async function bundleTools(sources: string[], format: "esm" | "cjs"): Promise<string[]> {
  const { output } = await build({
    input: Object.fromEntries(sources.map((source) => [source, `${source}.ts`])),
    platform: "node",
    plugins: [sharedParser(format)],
    output: {
      dir: `dist/${format}`,
      format,
      exports: "named",
      // The default prints every chunk again, with its whitespace.
      minify: false,
      // Editors read the declaration files, which keep theirs.
      comments: { jsdoc: false },
      chunkFileNames: "chunks/[name]-[hash].js",
    },
  });
  return output.flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
}

async function compileLibrary(): Promise<void> {
  const tsc = (flags: string): Promise<void> =>
    run("typescript/lib/tsc.js", `-p tsconfig.build.json ${flags}`);
  await tsc("--outDir dist/esm");
  // Bundlers that ignore `exports` get this build, and webpack 4 cannot parse `?.` or `??`.
  await tsc("--outDir dist/cjs --module commonjs --moduleResolution node10 --target es2019");
}

export async function buildJavaScript(): Promise<void> {
  const [inEsm, inCjs, inParser] = await Promise.all([
    bundleTools([...TOOLS, HOOKS, COMMAND], "esm"),
    bundleTools([...TOOLS, HOOKS], "cjs"),
    bundleParser(),
    compileLibrary(),
  ]);
  writeFileSync("dist/LICENSES.md", licencesOf([...inEsm, ...inCjs, ...inParser, IN_WASM]));
  writeDeclarations(ENTRY_POINTS.map(({ source }) => `${source}.ts`));
  writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": ["**/register.js"] }\n');
  // A plugin's `require` target is not the file that its source compiles to.
  ENTRY_POINTS.filter(({ source, cjs }) => cjs !== `./dist/cjs/${source}.js`).forEach(writePluginWrapper);
  chmodSync(`dist/esm/${COMMAND}.js`, 0o755);
}
