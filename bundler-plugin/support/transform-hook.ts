import { TAG_PATTERN } from "../../shared/host/tag-pattern.ts";
import type { PluginOptions } from "../../shared/library/types/helpers.ts";
import { addHelpers } from "./add-helpers.ts";
import type { Output } from "./add-helpers.ts";
import { ASSET_QUERY, SCRIPT_ID } from "./files.ts";

/** Rolldown's module types that make data of a file. */
const ASSET_TYPE = /^(?:text|base64|dataurl|binary|asset|copy|empty)$/;

export interface TransformHook {
  filter: { id: { include: RegExp; exclude: RegExp[] }; code: RegExp };
  handler(
    this: { warn(message: string): void },
    code: string,
    id: string,
    meta?: { moduleType?: string },
  ): Output | undefined;
}

/** The `transform` hook of Rollup, Rolldown and Vite, for the ids that match `include` and none of `others`. */
export function transformHook(options: PluginOptions, include: RegExp, ...others: RegExp[]): TransformHook {
  const exclude = [ASSET_QUERY, ...others];
  return {
    // Rolldown applies these natively, without calling JavaScript for other files. Older hosts ignore them.
    filter: { id: { include, exclude }, code: TAG_PATTERN },
    handler(code, id, meta) {
      if (!include.test(id) || exclude.some((pattern) => pattern.test(id))) return undefined;
      if (!TAG_PATTERN.test(code) || ASSET_TYPE.test(meta?.moduleType ?? "")) return undefined;
      const [path] = id.split("?");
      // Only its query tells the language of a block that a framework's plugin has cut out.
      const fileName = !SCRIPT_ID.test(path) && SCRIPT_ID.test(id) ? id : path;
      return addHelpers(fileName, code, options, (message) => this.warn(message));
    },
  };
}
