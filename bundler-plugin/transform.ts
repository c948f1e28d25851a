import { transformArguments } from "../shared/core/diagnostics/catalogue/hosts.ts";
import { moduleTypeOf } from "../shared/host/module-type.ts";
import { TAG_PATTERN } from "../shared/host/tag-pattern.ts";
import type { PluginOptions } from "../shared/library/types/helpers.ts";
import { addHelpers } from "./support/add-helpers.ts";
import type { SourceMap } from "./support/source-map.ts";

export interface TransformResult {
  /** The source with its helpers, in the same language and with every line where it was. */
  code: string;
  /** `null` if the code did not change. */
  map: SourceMap | null;
  /** Each with its file, line, column and code frame. */
  warnings: string[];
}

/**
 * Adds the helpers to one file's source. The extension of `fileName` tells the language: JavaScript, TypeScript, Vue,
 * Svelte or Astro. Throws a `SyntaxError` if an annotation has an error.
 */
export function transform(code: string, fileName: string, options: PluginOptions = {}): TransformResult {
  if (typeof code !== "string" || typeof fileName !== "string")
    throw new TypeError(transformArguments().message);
  const warnings: string[] = [];
  if (!TAG_PATTERN.test(code)) return { code, map: null, warnings };
  const isCommonJs = moduleTypeOf(fileName) === "commonjs";
  const output = addHelpers(fileName, code, options, (message) => warnings.push(message), { isCommonJs });
  return { code, map: null, ...output, warnings };
}
