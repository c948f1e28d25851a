import Module from "node:module";
import type { LoadFnOutput, LoadHookContext } from "node:module";
import { fileURLToPath } from "node:url";
import { moduleTypeOf } from "../../shared/host/module-type.ts";
import { addHelpers } from "../support/add-helpers.ts";
import { ASSET_QUERY, readIfTagged, SCRIPT_PATH } from "../support/files.ts";
import { addOverlay, overlayOf, removeOverlay } from "./overlay.ts";

type NextLoad<Result> = (url: string, context: LoadHookContext & { source?: string }) => Result;

interface CommonJsModule {
  load(path: string): void;
  _compile(code: string, path: string, ...rest: unknown[]): unknown;
}

/** Survives compiling and minifying, so it tells whether a compiler read our source or found a way to the disk. */
const MARK = "enumsmith/register";

const warned = new Set<string>();

function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(message);
  warned.add(message);
}

function sourceWithHelpers(path: string): string | undefined {
  const text = readIfTagged(path);
  if (!text) return undefined;
  const output = addHelpers(path, text, {}, warnOnce, { isCommonJs: moduleTypeOf(path) !== "module" });
  return output && `${output.code}\n;"${MARK}".trim();\n`;
}

/** Gives the source with its helpers, and makes the file read as that, if it has any. */
function prepare(path: string): string | undefined {
  const source = SCRIPT_PATH.test(path) ? (overlayOf(path) ?? sourceWithHelpers(path)) : undefined;
  if (source !== undefined) addOverlay(path, source);
  return source;
}

/** The file that an import runs as code, if any. */
function pathOf(url: string, { importAttributes }: LoadHookContext): string | undefined {
  if (!url.startsWith("file:") || importAttributes?.type || ASSET_QUERY.test(url)) return undefined;
  // tsx puts a query of its own into the path of a CommonJS file.
  return fileURLToPath(url).replace(/(?<=\.[cm]?[jt]sx?)\?.*/, "");
}

function checkCompiled(path: string, compiled: LoadFnOutput["source"]): void {
  if (!compiled || Buffer.from(compiled as string).includes(MARK)) return;
  throw new Error(
    `enumsmith/register could not add the helpers to ${path}, since another loader reads that file in its own way. ` +
      "Add `standalone` to its annotations and run `enumsmith types`, so that it needs no loader.",
  );
}

/** Node's own step, at the end of the chain, takes a `source` from the context instead of reading the file. */
export function loadSync(url: string, context: LoadHookContext, next: NextLoad<LoadFnOutput>): LoadFnOutput {
  const path = pathOf(url, context);
  const source = path && prepare(path);
  if (!source) return next(url, context);
  queueMicrotask(() => removeOverlay(path));
  const loaded = next(url, { ...context, source });
  // A hook that has called this one may still read a CommonJS file.
  if (!loaded.format?.startsWith("commonjs")) removeOverlay(path);
  checkCompiled(path, loaded.source);
  return loaded;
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
  const source = path && prepare(path);
  if (!source) return next(url, context);
  const loaded = await next(url, { ...context, source });
  checkCompiled(path, loaded.source);
  return loaded;
}

/** Compilers hook `require.extensions`, which runs after `load` begins and before the last `_compile`. */
export function hookRequire(): void {
  const prototype = Module.prototype as unknown as CommonJsModule;
  const { load, _compile } = prototype;
  prototype.load = function (path) {
    if (prepare(path) === undefined) return load.call(this, path);
    try {
      return load.call(this, path);
    } finally {
      removeOverlay(path);
    }
  };
  prototype._compile = function (code, path, ...rest) {
    if (overlayOf(path) !== undefined) checkCompiled(path, code);
    removeOverlay(path);
    return _compile.call(this, code, path, ...rest);
  };
}
