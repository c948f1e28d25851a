// For hot updates, Vue's plugin reads a component from the disk, past every transform. Without the helpers it would
// take a new `@label` for no change, and fail on an exported `declare` line.

import type { Plugin } from "vite";
import { scriptBlocks } from "../../shared/host/script-blocks.ts";
import { TAG_PATTERN } from "../../shared/host/tag-pattern.ts";
import type { PluginOptions } from "../../shared/library/types/helpers.ts";
import { addHelpers } from "../support/add-helpers.ts";

interface Compiler {
  parse(source: string, settings?: { filename?: string }): unknown;
}

/** Says nothing, since the transform reports each diagnostic when the component is served. */
function withHelpers(fileName: string, text: string, options: PluginOptions): string {
  if (!fileName.endsWith(".vue") || !TAG_PATTERN.test(text)) return text;
  try {
    return addHelpers(fileName, text, options, () => {})?.code ?? text;
  } catch {
    // Scripts that compile and have changed, so that the component is served again.
    return scriptBlocks(fileName, text).reduceRight(
      (rest, { start, end }) => `${rest.slice(0, start)};${rest.slice(end)}`,
      text,
    );
  }
}

/** Gives Vue's plugin, if it is among `plugins`, a compiler that sees the helpers in whatever it parses. */
export function shareHelpersWithVue(plugins: readonly Plugin[], options: PluginOptions): void {
  const vue: { compiler?: Compiler } | undefined = plugins.find(({ name }) => name === "vite:vue")?.api
    ?.options;
  const compiler = vue?.compiler;
  if (!vue || !compiler) return;
  vue.compiler = {
    ...compiler,
    parse: (source, settings) =>
      compiler.parse(withHelpers(settings?.filename ?? "", source, options), settings),
  };
}
