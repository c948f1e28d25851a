import { createRequire } from "node:module";
import { transformSync } from "@babel/core";
import { buildSync } from "esbuild";
import type { BuildOptions } from "esbuild";

export const require = createRequire(import.meta.url);

/** The Babel plugin's output, as an ES module. */
export function compile(source: string): string {
  const plugins = [require.resolve("enumsmith/babel-plugin")];
  const options = { filename: "enums.ts", presets: ["@babel/preset-typescript"], plugins, compact: false };
  return transformSync(source, options)?.code ?? "";
}

export function bundle(contents: string, options: BuildOptions): string {
  const stdin = { contents, resolveDir: process.cwd() };
  return buildSync({ ...options, stdin, bundle: true, write: false, tsconfigRaw: {} }).outputFiles[0].text;
}

/** Compiles and bundles a source as an app would, and returns a function that loads it. */
export function loader(source: string): () => Record<string, unknown> {
  const code = bundle(compile(source), { format: "iife", globalName: "app" });
  return new Function(`${code}\nreturn app;`) as () => Record<string, unknown>;
}
