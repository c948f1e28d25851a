import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { rolldown } from "rolldown";
import webpack from "webpack";
import { compile, require } from "./compile.ts";
import { sampleEnum, sourceOf, times } from "./enums.ts";
import { bytesAtMost } from "./report.ts";
import type { Target } from "./report.ts";

const KB = 1024;
/** Inside the package, so that it finds `enumsmith` by name, and in a folder that git ignores. */
const FOLDER = resolve(".swc/sizes");
const ENTRY = `${FOLDER}/entry.js`;

const BUNDLERS: Record<string, () => Promise<string>> = {
  async Rolldown() {
    const build = await rolldown({ input: ENTRY });
    return (await build.generate({ minify: true, comments: false })).output[0].code;
  },
  async esbuild() {
    return buildSync({ entryPoints: [ENTRY], bundle: true, minify: true, write: false, format: "esm" })
      .outputFiles[0].text;
  },
  async webpack() {
    await new Promise((done, fail) =>
      webpack({ mode: "production", entry: ENTRY, output: { path: FOLDER } }, (error, stats) =>
        error || stats?.hasErrors() ? fail(error ?? new Error(stats?.toString())) : done(stats),
      ),
    );
    return readFileSync(`${FOLDER}/main.js`, "utf8");
  },
};

function bundle(bundler: string, entry: string, module = ""): Promise<string> {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(ENTRY, entry);
  writeFileSync(`${FOLDER}/enums.js`, module);
  return BUNDLERS[bundler]();
}

async function gzipped(entry: string): Promise<number> {
  return gzipSync(await bundle("Rolldown", entry), { level: 9 }).length;
}

/** The bytes that each enum's helpers add, once the runtime is there. */
async function eachEnum(shape: "dense" | "string", annotation: string): Promise<number> {
  const samples = times(51, (i) => sampleEnum(`Enum${i}`, shape, 8));
  const added = async (count: number): Promise<number> => {
    const size = (tag?: string): Promise<number> =>
      gzipped(
        compile(
          samples
            .slice(0, count)
            .map((sample) => sourceOf(sample, tag))
            .join(""),
        ),
      );
    return (await size(annotation)) - (await size());
  };
  return ((await added(51)) - (await added(1))) / 50;
}

/** The bytes that annotations add to a bundle that imports only something else from their file. */
async function unused(bundler: string): Promise<number> {
  const enums = [
    ["", "Plain { A, B }"],
    ["ignoreCase", 'Words { A = "a" }'],
    ["flags", "Bits { A = 1, Top = 1 << 31 }"],
    ["", "Loaded { A = Math.random() }"],
  ];
  const size = async (tag: string): Promise<number> => {
    const source = enums.map(([options, rest]) => `/** ${tag} ${options} */ export enum ${rest}\n`).join("");
    const entry = 'import { other } from "./enums.js"; console.log(other);';
    return (await bundle(bundler, entry, compile(`${source}export function other() {}`))).length;
  };
  return (await size("@enumHelpers")) - (await size(""));
}

export async function sizeTargets(): Promise<Target[]> {
  const runtime = (names: string): Promise<number> =>
    gzipped(`export { ${names} } from "enumsmith/runtime";`);
  const plain = await runtime("defineEnum");
  const targets = [
    bytesAtMost("runtime, for plain enums", Math.floor(1.3 * KB), plain),
    bytesAtMost("more with flags", Math.floor(0.7 * KB), (await runtime("defineEnum, defineFlags")) - plain),
    bytesAtMost("more with `ignoreCase`", 0.5 * KB, (await runtime("defineEnum, defineCaseless")) - plain),
    bytesAtMost("each further enum of 8 numbers", 150, await eachEnum("dense", "")),
    bytesAtMost("each further enum of 8 strings", 150, await eachEnum("string", "")),
    bytesAtMost("the same, with `labels=sentence`", 150, await eachEnum("string", "labels=sentence")),
  ];
  for (const bundler of Object.keys(BUNDLERS))
    targets.push(bytesAtMost(`unused helpers, in ${bundler}`, 0, await unused(bundler)));
  rmSync(FOLDER, { recursive: true });
  const wasm = statSync(require.resolve("enumsmith/swc-plugin")).size;
  return [...targets, bytesAtMost("the `.wasm`, not gzipped", 150 * KB, wasm)];
}
