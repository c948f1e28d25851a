import type { PluginOptions } from "../shared/library/types/helpers.ts";
import { SCRIPT_ID } from "./support/files.ts";
import { transformHook } from "./support/transform-hook.ts";

/** The plugin for Rollup, Rolldown and tsdown. List it before the one that compiles TypeScript. */
const enumsmith: (options?: PluginOptions) => { name: string } = (options) => ({
  name: "enumsmith",
  // For Vite, which takes Rollup's plugins too.
  enforce: "pre",
  transform: transformHook(options ?? {}, SCRIPT_ID),
});

export default enumsmith;
