import { createEsbuildPlugin } from "unplugin";
import type { PluginOptions } from "../shared/library/types/helpers.ts";
import { factory } from "./factory.ts";

/** The plugin for esbuild. */
const enumsmith: (options?: PluginOptions) => { name: string; setup(build: unknown): void | Promise<void> } =
  createEsbuildPlugin<PluginOptions | undefined, false>(factory);

export default enumsmith;
