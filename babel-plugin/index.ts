import type { PluginObj } from "@babel/core";
import { declare } from "@babel/helper-plugin-utils";
import { TAG_PATTERN } from "../shared/host/tag-pattern.ts";
import type { PluginOptions } from "../shared/library/types/helpers.ts";
import { transform } from "./transform.ts";

type Plugin = PluginObj & {
  parserOverride(code: string, options: { allowUndeclaredExports?: boolean }): void;
};

/** Typed without Babel's own types, which differ between Babel 7 and 8 and need not be installed. */
type BabelPlugin = (api: object, options: PluginOptions | null | undefined, dirname: string) => object;

const plugin: BabelPlugin = declare<PluginOptions, Plugin>((api, options) => {
  api.assertVersion("^7.0.0-0 || ^8.0.0-0");
  return {
    name: "enumsmith",
    // Returns nothing, so Babel's own parser runs. It would refuse `export { XHelpers }` without a `declare` line.
    parserOverride(code, parserOptions) {
      if (TAG_PATTERN.test(code)) parserOptions.allowUndeclaredExports = true;
    },
    // Runs before any plugin's visitor, so the order of plugins and presets does not matter.
    pre(file) {
      transform(api.types, file, options);
    },
    visitor: {},
  };
});

export default plugin;
