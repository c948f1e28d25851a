import type { UnpluginOptions } from "unplugin";
import { RUNTIME_MODULE } from "../shared/core/emit/insertions.ts";
import { TAG_PATTERN } from "../shared/host/tag-pattern.ts";
import type { PluginOptions } from "../shared/library/types/helpers.ts";
import { transform } from "./transform.ts";

/** A script's extension ends its path or, for a block of a Vue file, its query. */
const SCRIPT_ID = /\.[cm]?[jt]sx?(?:$|\?)/;

export function factory(options: PluginOptions | undefined): UnpluginOptions {
  return {
    name: "enumsmith",
    // Enums and their comments have to be read before they are compiled.
    enforce: "pre",
    transform: {
      // Rolldown applies these natively, without calling JavaScript for other files.
      filter: { id: SCRIPT_ID, code: TAG_PATTERN },
      handler(code, id) {
        const [path] = id.split("?");
        return transform(SCRIPT_ID.test(path) ? path : id, code, options ?? {}, (message) =>
          this.warn(message),
        );
      },
    },
    // Vite's scan cannot see an import that a transform adds, and reloads the page when it finds one later.
    vite: { config: () => ({ optimizeDeps: { include: [RUNTIME_MODULE] } }) },
    esbuild: { onLoadFilter: /\.[cm]?[jt]sx?$/ },
  };
}
