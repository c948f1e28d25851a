import type { Plugin } from "vite";
import { COMPONENT_EXTENSION } from "../../shared/host/file-names.ts";
import type { PluginOptions } from "../../shared/library/types/helpers.ts";
import { transformHook } from "../support/transform-hook.ts";
import { ASTRO_ID } from "./astro.ts";
import { shareHelpersWithVue } from "./vue-updates.ts";

const COMPONENT_ID = new RegExp(`^[^?]*${COMPONENT_EXTENSION.source}(?:$|\\?)`);
const BLOCK_QUERY = /[?&](?:vue|svelte)(?:$|[&=])/;

/** Adds the helpers to the script blocks of Vue and Svelte components, so that their templates can use them. */
export function componentsPlugin(options: PluginOptions): Plugin {
  let plugins: readonly Plugin[] = [];
  return {
    name: "enumsmith:components",
    // Svelte's preprocessors, which compile enums, are enforced too, and may be listed first.
    enforce: "pre",
    transform: { ...transformHook(options, COMPONENT_ID, BLOCK_QUERY, ASTRO_ID), order: "pre" },
    configureServer({ config }) {
      plugins = config.plugins;
    },
    // Vue's plugin has chosen its compiler by then.
    buildStart: { order: "post", handler: () => shareHelpersWithVue(plugins, options) },
  };
}
