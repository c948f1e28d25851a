import { createVitePlugin } from "unplugin";
import type { PluginOptions } from "../shared/library/types/helpers.ts";
import { factory } from "./factory.ts";

/** The plugin for Vite and Vitest. */
const enumsmith: (options?: PluginOptions) => { name: string } | { name: string }[] = createVitePlugin<
  PluginOptions | undefined,
  false
>(factory);

export default enumsmith;
