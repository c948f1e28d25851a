// What the plugins add to the time of a build.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { createConfigItem, transformSync as babel } from "@babel/core";
import { transformSync as swc } from "@swc/core";
import * as esbuild from "esbuild";
import { rolldown } from "rolldown";
import webpack from "webpack";
import { require } from "./compile.ts";
import { compare } from "./measure.ts";
import type { Run } from "./measure.ts";
import { formatRatio } from "./report.ts";
import type { Table } from "./report.ts";

const CACHE = resolve("node_modules/.cache");
const SOURCES = "node_modules/ajv/lib";
const APP = resolve("node_modules/drizzle-orm/pg-core/index.js");

function identityPlugin(): string {
  const output = `${CACHE}/identity.wasm`;
  const flags = ["bench/identity-plugin/env.ts", "-O3", "--runtime", "stub", "--use", "abort=", "-o", output];
  execFileSync(process.execPath, [require.resolve("assemblyscript/bin/asc.js"), ...flags]);
  return output;
}

const SECONDS = 20;

export async function buildOverheads(): Promise<Table> {
  const texts = readdirSync(SOURCES, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => readFileSync(`${SOURCES}/${name}`, "utf8"));
  const filename = "input.ts";
  const inSwc =
    (...paths: string[]) =>
    (round: number): unknown => {
      const plugins = paths.map((path): [string, object] => [path, {}]);
      const experimental = { cacheRoot: `${CACHE}/swc`, plugins };
      return swc(texts[round % texts.length], {
        filename,
        swcrc: false,
        jsc: { target: "es2022", experimental },
      });
    };
  const inBabel =
    (plugins: object[]) =>
    (round: number): unknown =>
      babel(texts[round % texts.length], { filename, presets, plugins, configFile: false, babelrc: false });
  // As items, so that Babel sets them up once, as it does from a config file, and not again for each file.
  const presets = [createConfigItem(require("@babel/preset-typescript"), { type: "preset" })];
  const inRolldown = (plugins: { name: string }[]) => async (): Promise<unknown> =>
    (await rolldown({ input: APP, plugins, logLevel: "silent" })).generate();
  const inEsbuild = (plugins: esbuild.Plugin[]) => (): unknown =>
    esbuild.build({ entryPoints: [APP], bundle: true, write: false, plugins });
  const inWebpack = (config: webpack.Configuration) => (): unknown =>
    new Promise((done) =>
      webpack({ mode: "none", entry: APP, ...config, output: { path: `${CACHE}/webpack` } }, done),
    );

  const babelPlugin = createConfigItem(require("enumsmith/babel-plugin"), { type: "plugin" });
  const swcPlugin = require.resolve("enumsmith/swc-plugin");
  const loader = { module: { rules: [{ loader: require.resolve("enumsmith/loader") }] } };
  const pairs: [what: string, without: Run, withPlugin: Run][] = [
    ["Babel", inBabel([]), inBabel([babelPlugin])],
    ["SWC vs. no plugin", inSwc(), inSwc(swcPlugin)],
    ["SWC vs. a plugin that does nothing", inSwc(identityPlugin()), inSwc(swcPlugin)],
    ["Rolldown", inRolldown([]), inRolldown([require("enumsmith/rollup")()])],
    ["webpack, `enumsmith/webpack`", inWebpack({}), inWebpack({ plugins: [require("enumsmith/webpack")()] })],
    ["webpack, `enumsmith/loader`", inWebpack({}), inWebpack(loader)],
    ["esbuild", inEsbuild([]), inEsbuild([require("enumsmith/esbuild")()])],
  ];
  const table = [["Tool", "Time", "Added ms"]];
  for (const [what, without, withPlugin] of pairs) {
    const { ratio, added } = await compare(without, withPlugin, SECONDS);
    table.push([what, formatRatio(ratio), added.toFixed(2)]);
  }
  return table;
}
