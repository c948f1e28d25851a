import type { Plugin, UserConfig } from "vite";
import type { PluginOptions } from "../shared/library/types/helpers.ts";
import { SCRIPT_ID } from "./support/files.ts";
import { transformHook } from "./support/transform-hook.ts";
import { astroPlugin } from "./vite/astro.ts";
import { componentsPlugin } from "./vite/components.ts";
import { optimizeDeps } from "./vite/optimize-deps.ts";

/** Vue's and Astro's plugins cut these from a component that already has its helpers. */
const SCRIPT_BLOCK = /\.(?:vue|astro)\?/;

function scriptsPlugin(options: PluginOptions): Plugin {
  // Enums and their comments have to be read before they are compiled.
  return { name: "enumsmith", enforce: "pre", transform: transformHook(options, SCRIPT_ID, SCRIPT_BLOCK) };
}

function plugins(options: PluginOptions): Plugin[] {
  function config(this: { meta?: object } | void): UserConfig {
    return {
      optimizeDeps: optimizeDeps(options, "rolldownVersion" in (this?.meta ?? {})),
      // A build bundles each worker apart, without the config's plugins.
      worker: { plugins: () => [scriptsPlugin(options)] },
    };
  }
  return [{ ...scriptsPlugin(options), config }, componentsPlugin(options), astroPlugin(options)];
}

/** The plugin for Vite and Vitest. */
const enumsmith: (options?: PluginOptions) => { name: string } | { name: string }[] = (options) =>
  plugins(options ?? {});

export default enumsmith;
