import { createWebpackPlugin } from "unplugin";
import type { PluginOptions } from "../shared/library/types/helpers.ts";
import { factory } from "./factory.ts";

/** The plugin for webpack. */
const enumsmith: (options?: PluginOptions) => { apply(compiler: unknown): void } = createWebpackPlugin<
  PluginOptions | undefined,
  false
>(factory);

export default enumsmith;
