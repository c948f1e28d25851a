// Finds the source file that an import names, within the project and its workspace.

import { lstatSync, realpathSync } from "node:fs";
import { dirname, extname, join, relative, resolve } from "node:path";
import { resolveExports, resolveImports } from "resolve-pkg-maps";
import { isDeclarationFile } from "../../core/text/source.ts";
import { isComponent, SCRIPT_PATH } from "../../host/file-names.ts";
import { attempt, isFile, nearest } from "../../host/files.ts";
import { readManifest } from "../../host/manifest.ts";
import { memoize } from "../../host/memoize.ts";
import { configsFor, configsIn } from "./tsconfig.ts";
import type { TsConfig } from "./tsconfig.ts";

const EXTENSIONS = [".ts", ".tsx", ".js", ".jsx"];
const CONDITIONS = ["source", "development", "types", "import"];
/** Metro and Expo prefer a file with one of these, whatever the config says. */
const PLATFORMS = [".native", ".ios", ".android", ".web"];
const BUILT_FILE = /^(?:dist|build|lib|out)[\\/](?:(?:esm|cjs|types)[\\/])?(.+?)(?:\.d\.[cm]?ts|\.[cm]?js)?$/;
const INSTALLED = /[\\/]node_modules[\\/]/;
const MAIN_FIELDS = ["source", "types", "module", "main"];

/** A symbolic link and the file that it leads to are one module. */
export function followLink(path: string): string {
  return attempt(() => (lstatSync(path).isSymbolicLink() ? realpathSync.native(path) : path)) ?? path;
}

/** The files that a path may stand for, in TypeScript's order. A declaration file stands for its source. */
function spellingsOf(path: string): string[] {
  const [suffix, format] = /\.(?:d\.([cm]?)ts|[cm]?js|jsx)$/.exec(path) ?? [];
  if (suffix) {
    const letter = format ?? /[cm]|$/.exec(suffix)![0];
    const extensions = letter ? [`.${letter}ts`, `.${letter}js`] : EXTENSIONS;
    return extensions.map((extension) => path.slice(0, -suffix.length) + extension);
  }
  if (SCRIPT_PATH.test(path)) return [path];
  const stems = [path, join(path, "index")];
  const completed = stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension));
  return isComponent(path) ? [path, ...completed] : completed;
}

/** It remembers all that it reads. */
export class Resolver {
  readonly #file = memoize((path: string) => spellingsOf(path).find(isFile));
  readonly #configs = nearest(configsIn);
  readonly #configsFor = memoize((file: string) => configsFor(file, this.#configs(dirname(file)) ?? []));
  readonly #manifest = memoize(readManifest);
  readonly #ownPackage = nearest((folder) => (this.#manifest(folder) ? folder : undefined));
  readonly #installed = memoize((name: string) =>
    nearest((folder) => {
      const link = join(folder, "node_modules", name);
      return isFile(join(link, "package.json")) ? realpathSync.native(link) : undefined;
    }),
  );

  /** Returns `undefined` too if the file has several configs, and they disagree. */
  resolve(specifier: string, importer: string): string | undefined {
    const configs = this.#configsFor(importer);
    const answers = (configs.length > 0 ? configs : [undefined]).flatMap(
      (config) =>
        this.#byTypeScript(specifier, importer, config) ??
        this.#byConfig(specifier, dirname(importer), config) ??
        [],
    );
    return new Set(answers).size === 1 ? followLink(answers[0]) : undefined;
  }

  /** The files that another build may load in place of this one, as `a.native.ts` for `a.ts`. */
  platformVariantsOf(path: string, importer: string): string[] {
    const configured = [path, importer]
      .flatMap(this.#configsFor)
      .flatMap(({ options }) => options.moduleSuffixes ?? []);
    const suffixes = [...new Set([...configured.filter(Boolean), ...PLATFORMS])];
    const name = path.slice(0, -extname(path).length);
    const own = configured.find((suffix) => suffix && name.endsWith(suffix)) ?? "";
    const stem = name.slice(0, name.length - own.length);
    return ["", ...suffixes].flatMap((suffix) =>
      suffix === own ? [] : (this.#file(`${stem}${suffix}.js`) ?? []),
    );
  }

  /** TypeScript's answer counts if it is a source file. It finds no components, and only the build of a package. */
  #byTypeScript(specifier: string, importer: string, config: TsConfig | undefined): string | undefined {
    const path = config?.askTypeScript(specifier, importer);
    return path && /\.[cm]?tsx?$/.test(path) && !isDeclarationFile(path) && !INSTALLED.test(path)
      ? resolve(path)
      : undefined;
  }

  #byConfig(specifier: string, folder: string, config: TsConfig | undefined): string | undefined {
    if (/^\.\.?$|\/\.{0,2}$/.test(specifier)) return this.#byConfig(`${specifier}/index`, folder, config);
    const isRelative = specifier.startsWith(".");
    const paths = isRelative ? [resolve(folder, specifier)] : (config?.aliasTargets(specifier) ?? []);
    return (
      this.#first(paths, config) ?? (isRelative ? undefined : this.#inPackage(specifier, folder, config))
    );
  }

  #first(paths: string[], config: TsConfig | undefined): string | undefined {
    const suffixes = config?.options.moduleSuffixes;
    const withSuffixes = (file: string): string[] =>
      suffixes!.map((suffix) => file.replace(/\.\w+$/, `${suffix}$&`));
    return suffixes
      ? paths.flatMap(spellingsOf).flatMap(withSuffixes).find(isFile)
      : paths.map(this.#file).find(Boolean);
  }

  #inPackage(specifier: string, folder: string, config: TsConfig | undefined): string | undefined {
    const [, name, subpath = ""] = /^((?:@[^/]*\/)?[^/]*)(?:\/(.*))?/.exec(specifier)!;
    const own = this.#ownPackage(folder);
    const isInternal = specifier.startsWith("#");
    const root =
      isInternal || (own && this.#manifest(own)!.name === name) ? own : this.#installed(name)(folder);
    // A workspace's package is a link out of node_modules. What is really in there was built, and has no annotation.
    const manifest = root && !INSTALLED.test(root) && this.#manifest(root);
    if (!manifest) return undefined;

    const { customConditions = [], moduleResolution } = config?.options ?? {};
    const isForBundler = moduleResolution?.toLowerCase() === "bundler";
    const conditions = [...customConditions, ...CONDITIONS, ...(isForBundler ? [] : ["node"])];
    const targets = attempt(() => {
      if (isInternal) return resolveImports(manifest.imports!, specifier, conditions);
      if (manifest.exports) return resolveExports(manifest.exports, subpath, conditions);
      const mains = MAIN_FIELDS.map((field) => manifest[field]).filter((main) => typeof main === "string");
      return subpath ? [subpath] : [...mains, "index"];
    });
    return this.#first(
      (targets ?? []).flatMap((target) => this.#sourcesOf(resolve(root, target), root)),
      config,
    );
  }

  /** What a package's file may be built from, by its config or by custom, and then the file itself. */
  #sourcesOf(path: string, root: string): string[] {
    const sources = (this.#configs(root) ?? []).flatMap(
      ({ path: configPath, options: { outDir, rootDir } }) => {
        const inside = outDir && relative(resolve(dirname(configPath), outDir), path);
        if (!inside || inside.startsWith("..")) return [];
        return (rootDir ? [rootDir] : ["src", "."]).map((folder) =>
          resolve(dirname(configPath), folder, inside),
        );
      },
    );
    // A bundler such as tsup builds `src` to `dist` with no word of it in the config, and picks its own extensions.
    const built = BUILT_FILE.exec(relative(root, path));
    return [...sources, ...(built ? [join(root, "src", built[1])] : []), path];
  }
}
