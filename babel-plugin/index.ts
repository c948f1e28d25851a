import type { ParserOptions, PluginObj } from "@babel/core";
import { declare } from "@babel/helper-plugin-utils";
import type { PluginOptions } from "../shared/library/types/helpers.ts";
import { allowExportedHelpers } from "./exported-helpers.ts";
import type { Parse } from "./exported-helpers.ts";
import { transform } from "./transform.ts";

type Plugin = PluginObj & { parserOverride(code: string, options: ParserOptions, parse: Parse): void };

/** Typed without Babel's own types, which differ between Babel 7 and 8 and need not be installed. */
type BabelPlugin = (api: object, options: PluginOptions | null | undefined, dirname: string) => object;

const plugin: BabelPlugin = declare<PluginOptions, Plugin>((api, options) => {
  api.assertVersion("^7.0.0-0 || ^8.0.0-0");
  return {
    name: "enumsmith",
    // Returns nothing, so Babel's own parser runs, and another plugin may still replace it.
    parserOverride(code, parserOptions, parse) {
      allowExportedHelpers(api.types, code, parserOptions, parse, options);
    },
    // Runs before any plugin's visitor, so the order of plugins and presets does not matter.
    pre(file) {
      transform(api.types, file, options);
    },
    visitor: {},
  };
});

export default plugin;
