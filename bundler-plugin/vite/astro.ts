import type { Plugin } from "vite";
import type { PluginOptions } from "../../shared/library/types/helpers.ts";
import { readIfTagged } from "../support/files.ts";
import { transformHook } from "../support/transform-hook.ts";

export const ASTRO_ID = /^[^?]*\.astro(?:$|\?)/;
const BLOCK_QUERY = /[?&]astro(?:$|[&=])/;

/**
 * Adds the helpers to an Astro component as it loads. A transform would not do: after an edit, the dev server may load
 * the file and cut its scripts out without running one.
 */
export function astroPlugin(options: PluginOptions): Plugin {
  const { filter, handler } = transformHook(options, ASTRO_ID, BLOCK_QUERY);
  return {
    name: "enumsmith:astro",
    load: {
      filter: { id: filter.id },
      handler(id) {
        const [path] = id.split("?");
        // Vite 5 ignores the filter.
        const text = ASTRO_ID.test(id) && readIfTagged(path);
        if (!text) return undefined;
        // Outside its root, Vite watches only the files that it reads itself.
        this.addWatchFile(path);
        return handler.call(this, text, id);
      },
    },
  };
}
