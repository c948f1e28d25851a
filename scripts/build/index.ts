import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeResolverStubs } from "./entry-points.ts";
import { buildJavaScript } from "./javascript.ts";
import { buildWasm } from "./wasm.ts";

interface Part {
  name: string;
  /** Files and folders. */
  inputs: string[];
  outputs: string[];
  make: () => Promise<void>;
}

const TOOLING = ["package.json", "package-lock.json", "scripts/build"];

const PARTS: Part[] = [
  {
    name: "javascript",
    inputs: [
      "shared",
      "babel-plugin",
      "bundler-plugin",
      "eslint-plugin",
      "cli",
      "tsconfig.json",
      "tsconfig.build.json",
    ],
    outputs: ["dist/esm", "dist/cjs", "dist/ts4.9", "dist/LICENSES.md"],
    make: buildJavaScript,
  },
  { name: "wasm", inputs: ["shared/core", "swc-plugin"], outputs: ["dist/enumsmith.wasm"], make: buildWasm },
];

function filesIn(path: string): string[] {
  return statSync(path).isDirectory()
    ? readdirSync(path).flatMap((name) => filesIn(join(path, name)))
    : [path];
}

function digestOf(paths: string[]): string {
  const hash = createHash("sha256");
  for (const file of paths.flatMap(filesIn).sort()) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

async function update({ name, inputs, outputs, make }: Part): Promise<void> {
  const stamp = `dist/.stamps/${name}`;
  const digest = digestOf([...TOOLING, ...inputs]);
  if ([stamp, ...outputs].every(existsSync) && readFileSync(stamp, "utf8") === digest) return;
  for (const path of [stamp, ...outputs]) rmSync(path, { recursive: true, force: true });
  await make();
  writeFileSync(stamp, digest);
}

/** Makes each part of dist/ whose inputs have changed since it was last made. */
export async function build(): Promise<void> {
  mkdirSync("dist/.stamps", { recursive: true });
  writeResolverStubs();
  await Promise.all(PARTS.map(update));
}
