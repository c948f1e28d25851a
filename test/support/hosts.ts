// The real compilers, each with the built plugin. `compile` resolves to `{ code, map, diagnostics }`, with no code
// after an error.

import { join } from "node:path";
import { inFolder, require, swcCache } from "./paths.ts";
import { readFrames, readLocated } from "./read-diagnostics.ts";

const DEFAULTS = {
  fileName: "input.ts",
  options: {},
  module: "commonjs",
  es5: false,
  plugin: true,
  maps: false,
};

/** The diagnostics in a host's error. Any other error is the test's to see. */
function diagnosticsOrThrow(error, diagnostics) {
  if (diagnostics.length === 0) throw error;
  return diagnostics;
}

function babelHost(name, configure) {
  return {
    name,
    async compile(source, given = {}) {
      const settings = { ...DEFAULTS, ...given };
      const config = configure(
        settings.plugin ? [[require.resolve("enumsmith/babel-plugin"), settings.options]] : [],
      );
      config.plugins.push([require.resolve("@babel/plugin-proposal-decorators"), { version: "legacy" }]);
      if (settings.module === "commonjs")
        config.plugins.push(require.resolve("@babel/plugin-transform-modules-commonjs"));
      if (/\.(tsx|[cm]?jsx?)$/.test(settings.fileName))
        config.presets.unshift(require.resolve("@babel/preset-react"));
      if (settings.es5)
        config.presets.unshift([require.resolve("@babel/preset-env"), { targets: "ie 11", modules: false }]);
      const diagnostics = [];
      const { warn } = console;
      console.warn = (message) => diagnostics.push(...readLocated(message));
      try {
        const { code, map } = require("@babel/core").transformSync(source, {
          filename: settings.fileName,
          configFile: false,
          babelrc: false,
          compact: false,
          sourceMaps: settings.maps,
          ...config,
        });
        return { code, map, diagnostics };
      } catch (error) {
        return { diagnostics: diagnosticsOrThrow(error, readLocated(error.message)) };
      } finally {
        console.warn = warn;
      }
    },
  };
}

const SENTINEL = "\n;/** @enumHelpers showWarnings */ const Sentinel = {}; void SentinelHelpers;";

function swcHost(name, packageName, runPluginFirst) {
  const transform = (source, settings) =>
    require(packageName).transformSync(source, {
      filename: settings.fileName,
      swcrc: false,
      sourceMaps: settings.maps,
      inputSourceMap: false,
      module: { type: settings.module === "commonjs" ? "commonjs" : "es6" },
      jsc: {
        parser: /\.[cm]?jsx?$/.test(settings.fileName)
          ? { syntax: "ecmascript", jsx: true, decorators: true }
          : { syntax: "typescript", tsx: settings.fileName.endsWith("x"), decorators: true },
        target: settings.es5 ? "es5" : "es2022",
        experimental: {
          runPluginFirst,
          cacheRoot: swcCache,
          plugins: settings.plugin ? [[require.resolve("enumsmith/swc-plugin"), settings.options]] : [],
        },
      },
    });
  const diagnose = (source, settings) => {
    try {
      const { code, map } = transform(source, settings);
      return { code, map: map && JSON.parse(map), diagnostics: [] };
    } catch (error) {
      return { diagnostics: diagnosticsOrThrow(error, readFrames(error.message, source)) };
    }
  };
  return {
    name,
    async compile(source, given = {}) {
      const settings = { ...DEFAULTS, ...given };
      const result = diagnose(source, settings);
      if (result.code === undefined || !settings.warnings) return result;
      // @swc/core shows warnings only along with an error, so a second run provokes one.
      const { diagnostics } = diagnose(source + SENTINEL, settings);
      return {
        ...result,
        diagnostics: diagnostics.filter(({ message }) => !message.includes("showWarnings")),
      };
    },
  };
}

export const bundler = {
  name: "bundler plugin in esbuild",
  compile(source, given = {}) {
    const settings = { ...DEFAULTS, ...given };
    const read = (messages) => (messages ?? []).flatMap(({ text }) => readLocated(text));
    return inFolder({ [settings.fileName]: source }, async (folder) => {
      try {
        const { outputFiles, warnings } = await require("esbuild").build({
          absWorkingDir: folder,
          entryPoints: [settings.fileName],
          outfile: join(folder, "out/output.js"),
          write: false,
          logLevel: "silent",
          format: settings.module === "commonjs" ? "cjs" : "esm",
          target: "es2022",
          tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
          sourcemap: settings.maps && "external",
          plugins: settings.plugin ? [require("enumsmith/esbuild")(settings.options)] : [],
        });
        const map = settings.maps ? JSON.parse(outputFiles[0].text) : undefined;
        return { code: outputFiles.at(-1).text, map, diagnostics: read(warnings) };
      } catch (error) {
        return { diagnostics: diagnosticsOrThrow(error, read(error.errors)) };
      }
    });
  },
};

const typescript = [require.resolve("@babel/preset-typescript"), { allowDeclareFields: true }];

export const babel = babelHost("Babel", (plugins) => ({ plugins, presets: [typescript] }));
export const erasingBabel = babelHost("Babel, after TypeScript and with const enums erased", (plugins) => ({
  plugins: [],
  presets: [{ plugins }, [typescript[0], { ...typescript[1], optimizeConstEnums: true }]],
}));
export const swc = swcHost("SWC 1.16", "@swc/core", false);

/** One host for each adapter. */
export const adapters = [babel, swc, bundler];

/** Every way to run an adapter that could change what it sees. */
export const hosts = [
  ...adapters,
  erasingBabel,
  swcHost("SWC 1.16, plugin first", "@swc/core", true),
  swcHost("SWC 1.15", "swc-core-1.15", false),
  swcHost("SWC 1.15, plugin first", "swc-core-1.15", true),
];
