import { TAG_PATTERN } from "../shared/host/tag-pattern.ts";
import type { PluginOptions } from "../shared/library/types/helpers.ts";
import { transform } from "./transform.ts";

type Callback = (error: Error | null, code?: string, map?: object) => void;

/** The part of webpack's loader context that Turbopack and Rspack have too. */
interface LoaderContext {
  resourcePath: string;
  getOptions(): PluginOptions;
  emitWarning(warning: Error): void;
  async(): Callback;
}

/** The loader for webpack, Rspack and Turbopack rules. It has to be the first to see a file. */
export default function enumsmith(this: LoaderContext, text: string, map?: object): void {
  const done = this.async();
  if (!TAG_PATTERN.test(text)) return done(null, text, map);
  transform(this.resourcePath, text, this.getOptions(), (message) =>
    this.emitWarning(new Error(message)),
  ).then(
    // An earlier loader's map leads to the real source, and still has the right lines.
    (output) => done(null, output?.code ?? text, map ?? output?.map),
    done,
  );
}
