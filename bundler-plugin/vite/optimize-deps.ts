import type { Plugin, PluginBuild } from "esbuild";
import type { DepOptimizationOptions, Rolldown } from "vite";
import { LIBRARY_MODULE, RUNTIME_MODULE } from "../../shared/core/text/module-names.ts";
import { COMPONENT_EXTENSION, SCRIPT_EXTENSION } from "../../shared/host/file-names.ts";
import type { PluginOptions } from "../../shared/library/types/helpers.ts";
import inEsbuild from "../esbuild.ts";
import { readIfTagged, SCRIPT_ID } from "../support/files.ts";
import { transformHook } from "../support/transform-hook.ts";

const SCANNER = "vite:dep-scan";
const INSTALLED_SCRIPT_ID = new RegExp(`[\\\\/]node_modules[\\\\/].*${SCRIPT_ID.source}`);
const SCANNED_PATH = new RegExp(`(?:${SCRIPT_EXTENSION.source}|${COMPONENT_EXTENSION.source})$`);
const AS_WRITTEN = "?enumsmith-as-written";

/**
 * The scan runs no transform, and esbuild fails it on an import of helpers that a file does not export yet. So an
 * annotated file is replaced with one that may export any name, and that imports the real one. Vite still reads that
 * itself, with its globs and script blocks, and a bad annotation is reported once, when the file is served.
 */
function allowAnyExport(build: PluginBuild): void {
  build.onLoad({ filter: SCANNED_PATH }, ({ path, namespace, suffix }) => {
    if (suffix === AS_WRITTEN || !readIfTagged(path)) return undefined;
    const contents = 'import "enumsmith:file"; export * from "enumsmith:anything"; export default 0;';
    return { contents, pluginData: { path, namespace, suffix: AS_WRITTEN } };
  });
  build.onResolve({ filter: /^enumsmith:file$/ }, ({ pluginData }) => pluginData);
  build.onResolve({ filter: /^enumsmith:anything$/ }, () => ({ external: true }));
}

function esbuildPlugin(options: PluginOptions): Plugin {
  const { name, setup } = inEsbuild(options);
  const isScan = (build: PluginBuild): boolean =>
    !!build.initialOptions.plugins?.some((plugin) => plugin.name === SCANNER);
  return { name, setup: (build) => (isScan(build) ? allowAnyExport(build) : setup(build)) };
}

/** Rolldown's scan does not mind a missing export, and never enters node_modules. */
function rolldownPlugin(options: PluginOptions): Rolldown.Plugin {
  return { name: "enumsmith", transform: transformHook(options, INSTALLED_SCRIPT_ID) };
}

/** The dev server scans the sources for dependencies, and then bundles those, without the config's plugins. */
export function optimizeDeps(options: PluginOptions, hasRolldown: boolean): DepOptimizationOptions {
  return {
    // The scan cannot see an import that a transform adds, and the page reloads when Vite finds one later.
    include: [RUNTIME_MODULE, LIBRARY_MODULE],
    ...(hasRolldown
      ? { rolldownOptions: { plugins: [rolldownPlugin(options)] } }
      : { esbuildOptions: { plugins: [esbuildPlugin(options)] } }),
  };
}
