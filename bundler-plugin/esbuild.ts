import { basename, resolve } from "node:path";
import type { BuildResult, Loader, OnLoadArgs, OnLoadResult, PartialMessage, PluginBuild } from "esbuild";
import { bunRuntimePlugin, loadedByAnother } from "../shared/core/diagnostics/catalogue/hosts.ts";
import { SCRIPT_PATH } from "../shared/host/file-names.ts";
import { moduleTypeOf } from "../shared/host/module-type.ts";
import { parseAndPlan } from "../shared/host/parse.ts";
import type { Language } from "../shared/host/parse.ts";
import type { PluginOptions } from "../shared/library/types/helpers.ts";
import { addHelpers } from "./support/add-helpers.ts";
import { ASSET_QUERY, readIfTagged } from "./support/files.ts";
import type { SourceMap } from "./support/source-map.ts";

const NAME = "enumsmith";

/** Bun.build takes esbuild's plugins. It tells a file's loader, and has one list for errors and warnings. */
type LoadArguments = OnLoadArgs & { loader?: Loader };
type BunResult = { logs: { message: string }[] };

function isLanguage(loader: Loader): loader is Language {
  return /^[jt]sx?$/.test(loader);
}

function mapComment(map: SourceMap, path: string): string {
  const json = JSON.stringify({ ...map, sources: [basename(path)] });
  return `\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString("base64")}\n`;
}

function load(
  path: string,
  language: Language | undefined,
  options: PluginOptions,
  wantsMap: boolean,
): OnLoadResult | undefined {
  const text = readIfTagged(path);
  if (!text) return undefined;
  const warnings: PartialMessage[] = [];
  try {
    const hints = { language, isCommonJs: moduleTypeOf(path) === "commonjs" };
    const output = addHelpers(path, text, options, (message) => warnings.push({ text: message }), hints);
    if (!output) return { warnings };
    // A map that the file already has leads to the real source, and still has the right lines.
    const comment = wantsMap && !/^\/\/# sourceMappingURL=/m.test(text) ? mapComment(output.map, path) : "";
    return { contents: output.code + comment, loader: language ?? "default", warnings };
  } catch (error) {
    return { errors: [{ text: (error as Error).message }], watchFiles: [path] };
  }
}

function needsPlugin(path: string): boolean {
  const text = readIfTagged(path);
  return !!text && parseAndPlan(path, text, {}).plan.models.some(({ options }) => !options.standalone);
}

/** Only a metafile lists the inputs, and a failed build has none. There, an import of missing helpers names its file. */
function knownInputs(result: BuildResult | BunResult): string[] {
  const messages =
    "logs" in result ? result.logs.map(({ message }) => message) : result.errors.map(({ text }) => text);
  const named = messages.flatMap((text) => /^No matching export in "(.+)" for import/.exec(text)?.[1] ?? []);
  return [...new Set([...Object.keys((result as BuildResult).metafile?.inputs ?? {}), ...named])];
}

function setup(build: PluginBuild, options: PluginOptions): void {
  if (!build.initialOptions) throw new TypeError(bunRuntimePlugin().message);
  const { loader: loaders = {}, sourcemap, absWorkingDir = "." } = build.initialOptions;
  // esbuild goes by the longest extension that has a loader.
  const extensions = Object.keys(loaders).sort((a, b) => b.length - a.length);
  const ownScripts = extensions
    .filter((extension) => isLanguage(loaders[extension]))
    .map((extension) => `${extension.replace(/\W/g, "\\$&")}$`);
  const filter = new RegExp([SCRIPT_PATH.source, ...ownScripts].join("|"));
  const seen = new Set<string>();
  const heldWarnings: PartialMessage[] = [];

  build.onLoad({ filter, namespace: "file" }, (file: LoadArguments) => {
    const { path, suffix, with: attributes } = file;
    seen.add(path);
    const loader: Loader | undefined =
      file.loader ?? loaders[extensions.find((extension) => path.endsWith(extension)) ?? ""];
    if ((loader && !isLanguage(loader)) || attributes?.type || ASSET_QUERY.test(suffix)) return undefined;
    const result = load(path, loader, options, !!sourcemap);
    if (result?.contents || result?.errors) return result;
    // Any answer, even one without contents, would keep the file from the plugins after this one.
    heldWarnings.push(...(result?.warnings ?? []));
    return undefined;
  });

  // tsup and Angular put plugins of their own first.
  const [first] = build.initialOptions.plugins ?? [];
  if (first && first.name !== NAME) build.initialOptions.metafile = true;
  build.onEnd((result: BuildResult | BunResult) => {
    const missed = knownInputs(result)
      .map((input) => resolve(absWorkingDir, input))
      .filter((path) => filter.test(path) && !seen.has(path) && needsPlugin(path))
      .map((path) => ({ text: `${path}: ${loadedByAnother().message}` }));
    const warnings = heldWarnings.splice(0);
    // Bun ignores what this hook returns.
    if ("logs" in result) return [...warnings, ...missed].forEach(({ text }) => console.warn(text));
    // Some tools print only the errors of a build that failed.
    return result.errors.length > 0 ? { errors: missed, warnings } : { warnings: [...warnings, ...missed] };
  });
}

/** The plugin for esbuild, tsup and Bun.build. */
const enumsmith: (options?: PluginOptions) => {
  name: string;
  setup(build: unknown): void | Promise<void>;
} = (options) => ({ name: NAME, setup: (build) => setup(build as PluginBuild, options ?? {}) });

export default enumsmith;
