import { createRollupPlugin } from "unplugin";
import type { PluginOptions } from "../shared/library/types/helpers.ts";
import { factory } from "./factory.ts";

/** The plugin for Rollup and Rolldown. List it before the one that compiles TypeScript. */
const enumsmith: (options?: PluginOptions) => { name: string } = createRollupPlugin<
  PluginOptions | undefined,
  false
>(factory) as () => { name: string };

export default enumsmith;
