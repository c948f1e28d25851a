import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, extname, join, relative, resolve } from "node:path";
import { createPathsMatcher, parseTsconfig } from "get-tsconfig";
import type { TsConfigResult } from "get-tsconfig";
import { resolveExports, resolveImports } from "resolve-pkg-maps";
import type { PathConditions, PathConditionsMap } from "resolve-pkg-maps";
import { isComponent, SCRIPT_PATH } from "../../host/file-names.ts";
import { memoize } from "./memoize.ts";

interface Manifest {
  name?: string;
  exports?: PathConditions;
  imports?: PathConditionsMap;
  [field: string]: unknown;
}

const EXTENSIONS = [".ts", ".tsx", ".js", ".jsx"];
const CONDITIONS = ["source", "development", "types", "import", "node"];
/** Metro and Expo prefer a file with one of these, whatever the config says. */
const PLATFORMS = [".native", ".ios", ".android", ".web"];
const BUILT_FILE = /^(?:dist|build|lib|out)[\\/](?:(?:esm|cjs|types)[\\/])?(.+?)(?:\.d\.[cm]?ts|\.[cm]?js)?$/;
const MAIN_FIELDS = ["source", "types", "module", "main"];

/** A missing or broken file is the compiler's to report. Here it only means that an import leads nowhere. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return !!attempt(() => statSync(path, { throwIfNoEntry: false })?.isFile());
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

/** Gives what `find` has for a folder, or else for the nearest one above it. */
export function nearest<T>(find: (folder: string) => T | undefined): (folder: string) => T | undefined {
  const search = memoize(
    (folder: string): T | undefined =>
      find(folder) ?? (dirname(folder) === folder ? undefined : search(dirname(folder))),
  );
  return search;
}

function readConfig(path: string): TsConfigResult[] {
  return attempt(() => [{ path, config: parseTsconfig(path) }]) ?? [];
}

/** A folder's config, and those beside it that it refers to, as Vite's templates do to `tsconfig.app.json`. */
function configsIn(folder: string): TsConfigResult[] | undefined {
  const path = ["tsconfig.json", "jsconfig.json"].map((name) => join(folder, name)).find(isFile);
  if (!path) return undefined;
  return readConfig(path).flatMap((main) => {
    const parts = (main.config.references ?? []).map((reference) => resolve(folder, reference.path));
    const beside = parts.filter((part) => dirname(part) === folder && extname(part) === ".json");
    return [main, ...beside.flatMap(readConfig)];
  });
}

/** Finds the source file that an import names, within the project and its workspace. It remembers all that it reads. */
export class Resolver {
  readonly #file = memoize((path: string) => spellingsOf(path).find(isFile));
  readonly #configs = nearest(configsIn);
  readonly #matchers = memoize((configs: TsConfigResult[] | undefined) =>
    (configs ?? []).flatMap((config) => attempt(() => createPathsMatcher(config)) ?? []),
  );
  readonly #manifest = memoize((folder: string) => {
    const path = join(folder, "package.json");
    return isFile(path) ? attempt(() => JSON.parse(readFileSync(path, "utf8")) as Manifest) : undefined;
  });
  readonly #ownPackage = nearest((folder) => (this.#manifest(folder) ? folder : undefined));
  readonly #installed = memoize((name: string) =>
    nearest((folder) => {
      const link = join(folder, "node_modules", name);
      return isFile(join(link, "package.json")) ? realpathSync.native(link) : undefined;
    }),
  );

  resolve(specifier: string, importer: string): string | undefined {
    const folder = dirname(importer);
    if (/^\.\.?$|\/\.{0,2}$/.test(specifier)) return this.resolve(`${specifier}/index`, importer);
    if (specifier.startsWith(".")) return this.#file(resolve(folder, specifier));
    const mapped = this.#matchers(this.#configs(folder)).flatMap((match) => match(specifier));
    return this.#first(mapped.map((path) => resolve(path))) ?? this.#inPackage(specifier, folder);
  }

  /** The files that another build may load in place of this one, as `a.native.ts` for `a.ts`. */
  twinsOf(path: string, importer: string): string[] {
    const configured = [path, importer]
      .flatMap((file) => this.#configs(dirname(file)) ?? [])
      .flatMap(({ config }) => config.compilerOptions?.moduleSuffixes ?? []);
    const stem = path.slice(0, -extname(path).length);
    const suffixes = new Set([...configured.filter(Boolean), ...PLATFORMS]);
    return [...suffixes].flatMap((suffix) => this.#file(`${stem}${suffix}.js`) ?? []);
  }

  #first(paths: string[]): string | undefined {
    return paths.map(this.#file).find(Boolean);
  }

  #inPackage(specifier: string, folder: string): string | undefined {
    const [, name, subpath = ""] = /^((?:@[^/]*\/)?[^/]*)(?:\/(.*))?/.exec(specifier)!;
    const own = this.#ownPackage(folder);
    const isInternal = specifier.startsWith("#");
    const root =
      isInternal || (own && this.#manifest(own)!.name === name) ? own : this.#installed(name)(folder);
    // A workspace's package is a link out of node_modules. What is really in there was built, and has no annotation.
    const manifest = root && !/[\\/]node_modules[\\/]/.test(root) && this.#manifest(root);
    if (!manifest) return undefined;

    const custom = this.#configs(folder)?.flatMap(
      ({ config }) => config.compilerOptions?.customConditions ?? [],
    );
    const conditions = [...(custom ?? []), ...CONDITIONS];
    const targets = attempt(() => {
      if (isInternal) return resolveImports(manifest.imports!, specifier, conditions);
      if (manifest.exports) return resolveExports(manifest.exports, subpath, conditions);
      const mains = MAIN_FIELDS.map((field) => manifest[field]).filter((main) => typeof main === "string");
      return subpath ? [subpath] : [...mains, "index"];
    });
    return this.#first((targets ?? []).flatMap((target) => this.#sourcesOf(resolve(root, target), root)));
  }

  /** What a package's file may be built from, by its config or by custom, and then the file itself. */
  #sourcesOf(path: string, root: string): string[] {
    const sources = (this.#configs(root) ?? []).flatMap(({ path: configPath, config }) => {
      const { outDir, rootDir } = config.compilerOptions ?? {};
      const inside = outDir && relative(resolve(dirname(configPath), outDir), path);
      if (!inside || inside.startsWith("..")) return [];
      return (rootDir ? [rootDir] : ["src", "."]).map((folder) =>
        resolve(dirname(configPath), folder, inside),
      );
    });
    // A bundler such as tsup builds `src` to `dist` with no word of it in the config, and picks its own extensions.
    const built = BUILT_FILE.exec(relative(root, path));
    return [...sources, ...(built ? [join(root, "src", built[1])] : []), path];
  }
}
