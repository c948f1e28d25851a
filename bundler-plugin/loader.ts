import type { PluginOptions } from "../shared/library/types/helpers.ts";
import { TAG_PATTERN } from "../shared/host/tag-pattern.ts";
import { ASSET_QUERY } from "./support/files.ts";
import { transform } from "./transform.ts";

type Callback = (error: Error | null, code?: string, map?: object) => void;

/** The part of webpack's loader context that Turbopack and Rspack have too, and what only some of them have. */
interface LoaderContext {
  resourcePath: string;
  resourceQuery?: string;
  loaders?: { path?: string }[];
  _module?: { type?: string };
  getOptions(): PluginOptions;
  emitWarning(warning: Error): void;
  async(): Callback;
}

const ASSET_LOADER = /[\\/](?:raw|file|url)-loader[\\/]/;

/** Whether the importer gets the file's text or address, which has to be that of the file as written. */
function isAsset({ resourceQuery = "", loaders = [], _module }: LoaderContext): boolean {
  if (_module?.type?.startsWith("asset") || ASSET_QUERY.test(resourceQuery)) return true;
  return loaders.some(({ path = "" }) => ASSET_LOADER.test(path));
}

/** The loader for webpack, Rspack and Turbopack rules. It has to be the first to see a file. */
export default function enumsmith(this: LoaderContext, text: string, map?: object): void {
  const done = this.async();
  if (!TAG_PATTERN.test(text) || isAsset(this)) return done(null, text, map);
  let output;
  try {
    output = transform(text, this.resourcePath, this.getOptions());
  } catch (error) {
    return done(error as Error);
  }
  for (const warning of output.warnings) this.emitWarning(new Error(warning));
  // An earlier loader's map leads to the real source, and still has the right lines.
  done(null, output.code, map ?? output.map ?? undefined);
}
