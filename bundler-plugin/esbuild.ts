import { basename } from "node:path";
import type { Loader, OnLoadArgs, OnLoadResult, PartialMessage, PluginBuild } from "esbuild";
import { moduleTypeOf } from "../shared/host/module-type.ts";
import type { Language } from "../shared/host/parse.ts";
import { TAG_PATTERN } from "../shared/host/tag-pattern.ts";
import type { PluginOptions } from "../shared/library/types/helpers.ts";
import { addHelpers } from "./support/add-helpers.ts";
import { ASSET_QUERY, readText, SCRIPT_PATH } from "./support/files.ts";
import type { SourceMap } from "./support/source-map.ts";

function isLanguage(loader: Loader): loader is Language {
  return /^[jt]sx?$/.test(loader);
}

function mapComment(map: SourceMap, path: string): string {
  const json = JSON.stringify({ ...map, sources: [basename(path)] });
  return `\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString("base64")}\n`;
}

function setup(build: PluginBuild, options: PluginOptions): void {
  const { loader: loaders = {}, sourcemap } = build.initialOptions;
  // esbuild goes by the longest extension that has a loader.
  const extensions = Object.keys(loaders).sort((a, b) => b.length - a.length);
  // Any answer, even one without contents, would keep a file from the plugins after this one.
  const heldWarnings: PartialMessage[] = [];
  build.onEnd(() => ({ warnings: heldWarnings.splice(0) }));

  function load({ path, suffix, with: attributes }: OnLoadArgs): OnLoadResult | undefined {
    const loader: Loader | undefined =
      loaders[extensions.find((extension) => path.endsWith(extension)) ?? ""];
    if ((loader && !isLanguage(loader)) || attributes?.type || ASSET_QUERY.test(suffix)) return undefined;
    // Reading in step is several times faster than a round trip through Node's thread pool.
    const text = readText(path);
    if (!text || !TAG_PATTERN.test(text)) return undefined;
    const warnings: PartialMessage[] = [];
    try {
      const hints = { language: loader, isCommonJs: moduleTypeOf(path) === "commonjs" };
      const output = addHelpers(path, text, options, (message) => warnings.push({ text: message }), hints);
      if (!output) {
        heldWarnings.push(...warnings);
        return undefined;
      }
      // A map that the file already has leads to the real source, and still has the right lines.
      const needsMap = sourcemap && !/^\/\/# sourceMappingURL=/m.test(text);
      return {
        contents: output.code + (needsMap ? mapComment(output.map, path) : ""),
        loader: "default",
        warnings,
      };
    } catch (error) {
      return { errors: [{ text: (error as Error).message }], watchFiles: [path] };
    }
  }

  const ownScripts = extensions
    .filter((extension) => isLanguage(loaders[extension]))
    .map((extension) => `${extension.replace(/\W/g, "\\$&")}$`);
  build.onLoad(
    { filter: new RegExp([SCRIPT_PATH.source, ...ownScripts].join("|")), namespace: "file" },
    load,
  );
}

/** The plugin for esbuild and tsup. */
const enumsmith: (options?: PluginOptions) => {
  name: string;
  setup(build: unknown): void | Promise<void>;
} = (options) => ({ name: "enumsmith", setup: (build) => setup(build as PluginBuild, options ?? {}) });

export default enumsmith;
