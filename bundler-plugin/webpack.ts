import { fileURLToPath } from "node:url";
import type { Compiler, NormalModule } from "webpack";
import { SCRIPT_PATH } from "../shared/host/file-names.ts";
import { TAG_PATTERN } from "../shared/host/tag-pattern.ts";
import type { PluginOptions } from "../shared/library/types/helpers.ts";
import { readText } from "./support/files.ts";

const LOADER = fileURLToPath(new URL("./loader.js", import.meta.url));

type Loaders = NormalModule["loaders"];

/** Running a loader costs far more than looking for the tag, and webpack's own read then comes from its cache. */
function skipLoaderWhereIdle(compiler: Compiler): void {
  // A module may keep its list from one build to the next, and have an annotation by then.
  const fullLists = new WeakMap<Loaders, Loaders>();
  compiler.hooks.compilation.tap("enumsmith", (compilation) => {
    const { beforeLoaders } = compiler.webpack.NormalModule.getCompilationHooks(compilation);
    // Rspack has no such hook.
    beforeLoaders?.tap({ name: "enumsmith", stage: Infinity }, (loaders, module, { fs }) => {
      const all = (module.loaders = fullLists.get(loaders) ?? loaders);
      // The last runs first. If that is another loader, the file does not tell what ours will get.
      if (all.at(-1)?.loader !== LOADER) return;
      const text = readText(module.resource.split("?")[0], (path) => fs.readFileSync!(path));
      if (text === undefined || TAG_PATTERN.test(text)) return;
      module.loaders = all.slice(0, -1);
      fullLists.set(module.loaders, all);
    });
  });
}

function apply(compiler: Compiler, options: PluginOptions): void {
  // A rule of plain data, which thread-loader can send to its workers.
  compiler.options.module.rules.unshift({ enforce: "pre", test: SCRIPT_PATH, loader: LOADER, options });
  skipLoaderWhereIdle(compiler);
}

/** The plugin for webpack. */
const enumsmith: (options?: PluginOptions) => { apply(compiler: unknown): void } = (options) => ({
  apply: (compiler) => apply(compiler as Compiler, options ?? {}),
});

export default enumsmith;
