import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";
import * as library from "../../shared/library/index.ts";

const FUNCTIONS = [
  "choices",
  "codec",
  "helpersFor",
  "jsonFields",
  "jsonSchema",
  "localize",
  "mapEnum",
  "match",
  "mergeEnums",
  "openEnum",
  "options",
  "standardSchema",
  "subset",
];

const fileOf = (name: string): string => `shared/library/${name.replace(/[A-Z]/g, "-$&").toLowerCase()}.ts`;

/** The files that were read for this entry, and those that left code in its bundle, and its gzipped size. */
async function bundle(contents: string): Promise<{ read: string[]; kept: string[]; bytes: number }> {
  const { metafile, outputFiles } = await build({
    stdin: { contents, resolveDir: `${import.meta.dirname}/../../shared/library` },
    bundle: true,
    format: "esm",
    minify: true,
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    bytes: gzipSync(outputFiles[0].contents).length,
    read: Object.keys(metafile.inputs),
    kept: Object.keys(inputs).flatMap((path) => (inputs[path].bytesInOutput ? path : [])),
  };
}

test("the entry point exports these and nothing else", () => {
  expect(Object.keys(library).sort()).toEqual(["EnumParseError", ...FUNCTIONS]);
});

test.each(FUNCTIONS)("importing %s bundles no other function", async (name) => {
  const { kept } = await bundle(`export { ${name} } from "./index.ts";`);
  expect(FUNCTIONS.filter((other) => kept.includes(fileOf(other)))).toEqual([name]);
  expect(kept.includes("shared/runtime/enum.ts")).toBe(["helpersFor", "mergeEnums", "subset"].includes(name));
});

test("choices takes at most 700 bytes, and nothing of the runtime", async () => {
  const { kept, bytes } = await bundle('export { choices } from "./index.ts";');
  expect(kept.filter((path) => !path.startsWith("shared/library/"))).toEqual([]);
  expect(bytes).toBeLessThanOrEqual(700);
});

test("the whole library needs no other package", async () => {
  const { read } = await bundle('export * from "./index.ts";');
  expect(read.filter((path) => !path.startsWith("shared/"))).toEqual(["<stdin>"]);
});
