import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import type { BuildResult } from "esbuild";
import { rolldown } from "rolldown";
import webpack from "webpack";
import { compile, require } from "./compile.ts";
import { sampleEnum, sourceOf, times } from "./enums.ts";
import type { Shape } from "./enums.ts";

export interface Size {
  what: string;
  bytes: number;
  budget: number;
}

const KB = 1024;
/** Inside the package, so that it finds `enumsmith` by name, and in a folder that git ignores. */
const FOLDER = resolve(".swc/sizes");
const ENTRY = `${FOLDER}/entry.js`;

/** For each function of the library, bundled alone. */
const LIBRARY_BUDGETS: Record<string, number> = {
  choices: 700,
  codec: 1800,
  helpersFor: 7000,
  jsonFields: 1100,
  jsonSchema: 1500,
  localize: 700,
  mapEnum: 2500,
  match: 1150,
  mergeEnums: 4300,
  openEnum: 950,
  options: 950,
  standardSchema: 2100,
  subset: 4000,
};

const inEsbuild = (): BuildResult<{ write: false; metafile: true }> =>
  buildSync({
    entryPoints: [ENTRY],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
  });

const BUNDLERS: Record<string, () => Promise<string>> = {
  async Rolldown() {
    const build = await rolldown({ input: ENTRY });
    return (await build.generate({ minify: true, comments: false })).output[0].code;
  },
  async esbuild() {
    return inEsbuild().outputFiles[0].text;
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

function writeApp(entry: string, module = ""): void {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(ENTRY, entry);
  writeFileSync(`${FOLDER}/enums.js`, module);
}

function bundle(bundler: string, entry: string, module?: string): Promise<string> {
  writeApp(entry, module);
  return BUNDLERS[bundler]();
}

/** The minified bytes that the runtime's files have in a bundle of one function of the library. */
function runtimeIn(name: string): number {
  writeApp(`export { ${name} } from "enumsmith";`);
  const [{ inputs }] = Object.values(inEsbuild().metafile.outputs);
  return Object.entries(inputs)
    .filter(([path]) => path.includes("/runtime/"))
    .reduce((sum, [, { bytesInOutput }]) => sum + bytesInOutput, 0);
}

async function gzipped(entry: string, bundler = "Rolldown"): Promise<number> {
  return gzipSync(await bundle(bundler, entry), { level: 9 }).length;
}

/** The bytes that each enum's helpers add, once the runtime is there. */
async function eachEnum(shape: Shape, annotation: string): Promise<number> {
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
  return Math.round(((await added(51)) - (await added(1))) / 50);
}

/** The bytes that annotations add to a bundle that imports only something else from their file. */
async function unused(bundler: string): Promise<number> {
  const enums = [
    ["", "Plain { A, B }"],
    ["ignoreCase", 'Words { A = "a" }'],
    ["flags", "Bits { A = 1, Top = 1 << 31 }"],
    ["only=is,values,byName,label", 'Inline { A = "a" }'],
    ["", "Loaded { A = Math.random() }"],
  ];
  const size = async (tag: string): Promise<number> => {
    const source = enums.map(([options, rest]) => `/** ${tag} ${options} */ export enum ${rest}\n`).join("");
    const entry = 'import { other } from "./enums.js"; console.log(other);';
    return (await bundle(bundler, entry, compile(`${source}export function other() {}`))).length;
  };
  return (await size("@enumHelpers")) - (await size(""));
}

/** All that an app holds which uses the helpers of one string enum: the enum, its helpers, and any runtime. */
function wholeBundle(options: string): Promise<number> {
  const members = 'Draft = "draft", InReview = "in_review", Published = "published", Archived = "archived"';
  return gzipped(compile(`/** @enumHelpers ${options} */ export enum Status { ${members} }`));
}

export async function measureSizes(): Promise<Size[]> {
  const runtime = (names: string): Promise<number> =>
    gzipped(`export { ${names} } from "enumsmith/runtime";`);
  const plain = await runtime("defineEnum");
  const rows: [what: string, budget: number, bytes: number][] = [
    ["The runtime", 1800, plain],
    ["More for flags", 832, (await runtime("defineEnum, defineFlags")) - plain],
    ["More for `ignoreCase`", 0.5 * KB, (await runtime("defineEnum, defineCaseless")) - plain],
    ["Each further enum of 8 strings", 150, await eachEnum("strings", "")],
    ["The same, with `labels=sentence`", 150, await eachEnum("strings", "labels=sentence")],
    ["Each further enum of 8 numbers", 150, await eachEnum("consecutive", "")],
    ["A whole bundle: an enum of 4 strings, with `only=is,values`", 250, await wholeBundle("only=is,values")],
    ["Runtime code in a bundle of `choices`", 0, runtimeIn("choices")],
  ];
  const bundlers = Object.keys(BUNDLERS);
  const leftovers: number[] = [];
  for (const bundler of bundlers) leftovers.push(await unused(bundler));
  rows.push([`Unused helpers, at most: ${bundlers.join(", ")}`, 0, Math.max(...leftovers)]);
  rmSync(FOLDER, { recursive: true });
  rows.push([
    "The SWC plugin, not gzipped",
    150 * KB,
    statSync(require.resolve("enumsmith/swc-plugin")).size,
  ]);
  return rows.map(([what, budget, bytes]) => ({ what, budget, bytes }));
}

export interface LibrarySize extends Size {
  /** What it adds to a bundle that has the runtime. */
  added: number;
}

/** Every function that the library exports, so that a new one fails until it has a budget. */
export async function measureLibrary(): Promise<LibrarySize[]> {
  const runtime = 'export { defineEnum } from "enumsmith/runtime";';
  const withoutLibrary = await gzipped(runtime, "esbuild");
  const sizes: LibrarySize[] = [];
  const functions = Object.keys(require("enumsmith")).filter((name) => /^[a-z]/.test(name));
  for (const name of functions.sort()) {
    const entry = `export { ${name} } from "enumsmith";`;
    sizes.push({
      what: `\`${name}\``,
      bytes: await gzipped(entry, "esbuild"),
      added: (await gzipped(runtime + entry, "esbuild")) - withoutLibrary,
      budget: LIBRARY_BUDGETS[name] ?? 0,
    });
  }
  rmSync(FOLDER, { recursive: true });
  return sizes;
}
