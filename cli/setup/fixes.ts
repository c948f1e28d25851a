// What to add to each kind of config.

import type { Gap } from "./gaps.ts";
import { usesPlugAndPlay } from "./package-manager.ts";
import { isOlderThan } from "./packages.ts";

export interface Fix {
  /** The module whose default export the settings call `enumsmith`. */
  module?: string;
  /** Properties of the config's object, in JavaScript. None if the tool cannot run a plugin. */
  settings: string[];
  /** The config to create, if there is none. */
  newFile?: string;
  /** Another file that the settings name. */
  extraFile?: { name: string; lines: string[] };
  note?: string;
}

const BABEL_PLUGINS = 'plugins: ["enumsmith/babel-plugin"]';
const SWC_PLUGINS = '[["enumsmith/swc-plugin", {}]]';

const TS_JEST_TRANSFORMER = [
  'const { transform } = require("enumsmith/transform");',
  'const { TsJestTransformer } = require("ts-jest");',
  "",
  "const tsJest = new TsJestTransformer();",
  "module.exports = {",
  "  getCacheKey: (source, path, options) => tsJest.getCacheKey(transform(source, path).code, path, options),",
  "  process(source, path, options) {",
  "    const { code, warnings } = transform(source, path);",
  "    for (const warning of warnings) console.warn(warning);",
  "    return tsJest.process(code, path, options);",
  "  },",
  "};",
];

function swcNote(folder: string): string | undefined {
  if (isOlderThan("@swc/core", [1, 15], folder))
    return "Also upgrade @swc/core: the plugin needs 1.15 or later.";
  return usesPlugAndPlay(folder)
    ? "With Yarn Plug'n'Play, SWC needs a path. Use require.resolve(\"enumsmith/swc-plugin\") in a JavaScript config."
    : undefined;
}

/** Before 16.1, Next's SWC is too old for the plugin, so each of its bundlers takes the loader. */
function nextLoaderSettings(folder: string): string[] {
  const turbopack = 'turbopack: { rules: { "*.{ts,tsx,js,jsx}": { loaders: ["enumsmith/loader"] } } }';
  const webpack = [
    "webpack(config) {",
    '  config.module.rules.push({ test: /\\.[jt]sx?$/, enforce: "pre", loader: "enumsmith/loader" });',
    "  return config;",
    "}",
  ].join("\n");
  // The `turbopack` key is new in 15.3.
  return isOlderThan("next", [15, 3], folder) ? [webpack] : [turbopack, webpack];
}

export function fixFor({ kind }: Gap, folder: string): Fix {
  const swcSettings = [`jsc: { experimental: { plugins: ${SWC_PLUGINS} } }`];
  switch (kind) {
    case "vite":
    case "vitest":
      return {
        module: "enumsmith/vite",
        settings: ["plugins: [enumsmith()]"],
        newFile: `${kind}.config.mjs`,
      };
    case "webpack":
    case "rspack":
      return { module: "enumsmith/webpack", settings: ["plugins: [enumsmith()]"] };
    case "next":
      return {
        settings: isOlderThan("next", [16, 1], folder)
          ? nextLoaderSettings(folder)
          : [`experimental: { swcPlugins: ${SWC_PLUGINS} }`],
        newFile: "next.config.mjs",
      };
    case "babel":
      return { settings: [BABEL_PLUGINS], newFile: "babel.config.json" };
    case "swc":
      return { settings: swcSettings, newFile: ".swcrc", note: swcNote(folder) };
    case "babel-jest":
      return { settings: [BABEL_PLUGINS] };
    case "@swc/jest":
      return { settings: swcSettings, note: swcNote(folder) };
    case "ts-jest":
      return {
        settings: ['transform: { "\\\\.tsx?$": "<rootDir>/jest-transformer.cjs" }'],
        extraFile: { name: "jest-transformer.cjs", lines: TS_JEST_TRANSFORMER },
        note: "This transformer takes the place of ts-jest. Pass any options of ts-jest to TsJestTransformer.",
      };
    case "next/jest":
      return { settings: [], note: "next/jest can run the plugin only in Next 16.1 or later." };
  }
}
