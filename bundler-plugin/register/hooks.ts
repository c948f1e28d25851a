// A bad annotation is thrown only after the next hook has had the file, as a syntax error would be. That hook is how
// `tsx watch` learns which files to watch.

import Module from "node:module";
import type { LoadFnOutput, LoadHookContext } from "node:module";
import { fileURLToPath } from "node:url";
import { ASSET_QUERY, readText } from "../support/files.ts";
import { addOverlay, overlayOf, removeOverlay } from "./overlay.ts";
import { checkCompiled, withHelpers, withoutQuery } from "./source.ts";

type NextLoad<Result> = (url: string, context: LoadHookContext & { source?: string }) => Result;

interface CommonJsModule {
  load(path: string): void;
  _compile(code: string, path: string, ...rest: unknown[]): unknown;
}

interface Prepared {
  path: string;
  source?: string;
  error?: unknown;
  warnings: string[];
}

const warned = new Set<string>();

function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(message);
  warned.add(message);
}

/** Makes a file read as its source with the helpers. Gives nothing for a file that is none of our business. */
function prepare(path: string): Prepared | undefined {
  const warnings: string[] = [];
  try {
    const source = overlayOf(path) ?? withHelpers(path, (message) => warnings.push(message))?.code;
    if (source !== undefined) addOverlay(path, source);
    return source !== undefined || warnings.length > 0 ? { path, source, warnings } : undefined;
  } catch (error) {
    return { path, error, warnings };
  }
}

/** The file that an import runs as code, if any. */
function pathOf(url: string, { importAttributes }: LoadHookContext): string | undefined {
  if (!url.startsWith("file:") || importAttributes?.type || ASSET_QUERY.test(url)) return undefined;
  return withoutQuery(fileURLToPath(url));
}

/** A hook in another thread, such as Yarn's, reads the file from the disk and calls no further hook. */
function withSource(loaded: LoadFnOutput, { path, source }: Prepared): LoadFnOutput {
  if (!source) return loaded;
  const isAsWritten = loaded.source && Buffer.from(loaded.source as string).toString() === readText(path);
  if (isAsWritten) return { ...loaded, source };
  checkCompiled(path, loaded.source);
  return loaded;
}

/** Node's own step, at the end of the chain, takes a `source` from the context instead of reading the file. */
export function loadSync(url: string, context: LoadHookContext, next: NextLoad<LoadFnOutput>): LoadFnOutput {
  const path = pathOf(url, context);
  const file = path && prepare(path);
  if (!file) return next(url, context);
  file.warnings.forEach(warnOnce);
  queueMicrotask(() => removeOverlay(path));
  let loaded: LoadFnOutput;
  try {
    loaded = next(url, { ...context, source: file.source });
  } catch (error) {
    throw file.error ?? error;
  }
  if (file.error) throw file.error;
  // A hook that has called this one may still read a CommonJS file.
  if (!loaded.format?.startsWith("commonjs")) removeOverlay(path);
  return withSource(loaded, file);
}

/** The same, in the thread of the asynchronous hooks. The program never runs there, so an overlay can stay. */
export async function load(
  url: string,
  context: LoadHookContext,
  next: NextLoad<Promise<LoadFnOutput>>,
): Promise<LoadFnOutput> {
  const path = pathOf(url, context);
  // The file may have been edited since it was last loaded.
  if (path) removeOverlay(path);
  const file = path && prepare(path);
  if (!file) return next(url, context);
  // Given the source of a CommonJS file, Node runs it and all that it requires with a `require` that has no `cache`
  // and no `extensions`. Given none, it takes its usual way, which leads through `hookRequire`.
  const source = context.format === "commonjs" ? undefined : file.source;
  const loaded = await next(url, { ...context, source }).catch((error) => {
    throw file.error ?? error;
  });
  if (file.error) throw file.error;
  // `hookRequire` would repeat them. But a later hook may still compile TypeScript without it.
  if (loaded.source || !path.endsWith("js")) file.warnings.forEach(warnOnce);
  return withSource(loaded, file);
}

/** Compilers hook `require.extensions`, which runs after `load` begins and before the last `_compile`. */
export function hookRequire(): void {
  const prototype = Module.prototype as unknown as CommonJsModule;
  const { load, _compile } = prototype;
  const loading = new WeakMap<CommonJsModule, Prepared>();
  prototype.load = function (request) {
    const file = prepare(withoutQuery(request));
    if (!file) return load.call(this, request);
    file.warnings.forEach(warnOnce);
    loading.set(this, file);
    try {
      load.call(this, request);
    } catch (error) {
      throw file.error ?? error;
    } finally {
      removeOverlay(file.path);
    }
    if (file.error) throw file.error;
  };
  prototype._compile = function (code, ...rest) {
    const file = loading.get(this);
    loading.delete(this);
    if (file?.error) throw file.error;
    if (!file?.source) return _compile.call(this, code, ...rest);
    removeOverlay(file.path);
    // For an import, Node has already read the file to find its exports.
    const toRun = code === readText(file.path) ? file.source : code;
    checkCompiled(file.path, toRun);
    return _compile.call(this, toRun, ...rest);
  };
}
