// What to add to each kind of config.

import { dirname, resolve } from "node:path";
import { isTypeScript, languageOf } from "../../shared/host/parse.ts";
import { stringOf } from "./config-file.ts";
import type { ConfigFile } from "./config-file.ts";
import { NEXT_WITH_PLUGIN } from "./gaps.ts";
import type { Gap } from "./gaps.ts";
import { usesPlugAndPlay } from "./package-manager.ts";
import { isOlderThan } from "./packages.ts";
import type { Project } from "./project.ts";

export interface Fix {
  /** The module whose default export the settings call `enumsmith`. */
  module?: string;
  /** Properties of the config's object, in JavaScript. None if the tool cannot run a plugin. */
  settings: string[];
  /** The config to create, if there is none. */
  newFile?: string;
  /** Another file that the settings name. */
  extraFile?: { path: string; lines: string[] };
  note?: string;
}

const BABEL_PLUGINS = 'plugins: ["enumsmith/babel-plugin"]';
const SWC_PLUGINS = '[["enumsmith/swc-plugin", {}]]';

const PLUG_AND_PLAY_NOTE =
  "With Yarn Plug'n'Play, SWC needs the plugin's path instead of its name. " +
  'Use require.resolve("enumsmith/swc-plugin"), in a JavaScript config.';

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
  return usesPlugAndPlay(folder) ? PLUG_AND_PLAY_NOTE : undefined;
}

function nextFix({ folder, file }: Project): Fix {
  const newFile = "next.config.mjs";
  if (!isOlderThan("next", NEXT_WITH_PLUGIN, folder)) {
    const note = usesPlugAndPlay(folder) ? PLUG_AND_PLAY_NOTE : undefined;
    return { settings: [`experimental: { swcPlugins: ${SWC_PLUGINS} }`], newFile, note };
  }
  const [glob, pattern] = isTypeScript(languageOf(file))
    ? ["*.{ts,tsx}", "/\\.tsx?$/"]
    : ["*.{ts,tsx,js,jsx}", "/\\.[jt]sx?$/"];
  const rules = `{ rules: { "${glob}": { loaders: ["enumsmith/loader"] } } }`;
  const turbopack = isOlderThan("next", [15, 3], folder)
    ? `experimental: { turbo: ${rules} }`
    : `turbopack: ${rules}`;
  const webpack = [
    "webpack(config) {",
    `  config.module.rules.push({ test: ${pattern}, enforce: "pre", loader: "enumsmith/loader" });`,
    "  return config;",
    "}",
  ].join("\n");
  return { settings: [turbopack, webpack], newFile };
}

/** The config's own pattern is kept, since it may cover JavaScript files too. */
function tsJestFix(config: ConfigFile, pattern = "\\.tsx?$"): Fix {
  const rootDir = resolve(dirname(config.path), stringOf(config.valuesOf("rootDir")[0]) ?? ".");
  return {
    settings: [`transform: { ${JSON.stringify(pattern)}: "<rootDir>/jest-transformer.cjs" }`],
    extraFile: { path: resolve(rootDir, "jest-transformer.cjs"), lines: TS_JEST_TRANSFORMER },
    note:
      'Remove ts-jest from "transform", whether it is an entry or a spread of its preset. ' +
      "Pass its options to TsJestTransformer.",
  };
}

export function fixFor({ kind, config, pattern }: Gap, project: Project): Fix {
  const swcSettings = [`jsc: { experimental: { plugins: ${SWC_PLUGINS} } }`];
  switch (kind) {
    case "vite":
    case "vitest":
      return {
        module: "enumsmith/vite",
        settings: ["plugins: [enumsmith()]"],
        newFile: `${kind}.config.mjs`,
        note: config?.mentions(/^projects$/)
          ? 'Each entry of "projects" needs "extends: true" to get the plugin.'
          : undefined,
      };
    case "webpack":
    case "rspack":
      return { module: "enumsmith/webpack", settings: ["plugins: [enumsmith()]"] };
    case "next":
      return nextFix(project);
    case "babel":
      return { settings: [BABEL_PLUGINS], newFile: "babel.config.json" };
    case "swc": {
      // Once there is a .swcrc, SWC no longer infers TypeScript from a file's extension.
      const withParser = [
        `jsc: { parser: { syntax: "typescript" }, experimental: { plugins: ${SWC_PLUGINS} } }`,
      ];
      return {
        settings: config ? swcSettings : withParser,
        newFile: ".swcrc",
        note: swcNote(project.folder),
      };
    }
    case "babel-jest":
      return { settings: [BABEL_PLUGINS] };
    case "@swc/jest":
      return { settings: swcSettings, note: swcNote(project.folder) };
    case "ts-jest":
      return tsJestFix(config!, pattern);
    case "next/jest":
      return { settings: [], note: "next/jest can run the plugin only in Next 16.1 or later." };
  }
}
