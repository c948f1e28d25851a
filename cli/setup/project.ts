// Finds the configs that apply to a source file.

import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { attempt, nearest } from "../../shared/host/files.ts";
import { foldersInPackage, readManifest } from "../../shared/host/manifest.ts";
import type { Manifest } from "../../shared/host/manifest.ts";
import { memoize } from "../../shared/host/memoize.ts";
import { ConfigFile } from "./config-file.ts";
import { dependenciesOf } from "./packages.ts";

const CONFIG_NAMES = {
  vite: /^vite\.config\.[cm]?[jt]s$/,
  vitest: /^vitest\.(?:config|workspace)\.(?:[cm]?[jt]s|json)$/,
  next: /^next\.config\.[cm]?[jt]s$/,
  jest: /^jest\.config\.(?:[cm]?[jt]s|json)$/,
  webpack: /^webpack\.config\.[cm]?[jt]s$/,
  rspack: /^rspack\.config\.[cm]?[jt]s$/,
  babel: /^(?:babel\.config|\.babelrc)\.(?:[cm]?[jt]s|json)$|^\.babelrc$/,
  swc: /^\.swcrc$/,
};

export type Tool = keyof typeof CONFIG_NAMES;

const TOOLS = Object.keys(CONFIG_NAMES) as Tool[];

/** These also take their config from a field of package.json. */
const MANIFEST_FIELDS: Tool[] = ["babel", "jest"];

const COMMAND_PREFIX = /^(?:(?:cross-env|npx|\w+=\S*)\s+)*/;

/** Any other argument could be a config, or a folder that has one. */
const PLAIN_ARGUMENT =
  /^(?:dev|build|start|preview|run|watch|lint|typegen|\d+|-p|--(?!config|root|project)[\w-]+)$/;

/** The folders that one run has looked into. Each is read once. */
export class Folders {
  readonly namesIn = memoize((folder: string): string[] => attempt(() => readdirSync(folder)) ?? []);
  readonly manifestIn = memoize(readManifest);

  readonly #configsIn = memoize((folder: string) =>
    memoize((tool: Tool): ConfigFile[] => {
      const names = this.namesIn(folder).filter((name) => CONFIG_NAMES[tool].test(name));
      const configs = names.map((name) => new ConfigFile(join(folder, name)));
      const isInManifest = MANIFEST_FIELDS.includes(tool) && this.manifestIn(folder)?.[tool];
      return isInManifest ? [...configs, new ConfigFile(join(folder, "package.json"), tool)] : configs;
    }),
  );

  /** The nearest folder with a package.json or a config. The same configs apply to all files below it. */
  readonly rootOf = nearest((folder) => {
    const isRoot = (name: string): boolean =>
      name === "package.json" || TOOLS.some((tool) => CONFIG_NAMES[tool].test(name));
    return this.namesIn(folder).some(isRoot) ? folder : undefined;
  });

  configsIn(folder: string, tool: Tool): ConfigFile[] {
    return this.#configsIn(folder)(tool);
  }
}

/** The package around a source file. */
export class Project {
  readonly folder: string;
  readonly manifest: Manifest;
  readonly #folders: Folders;
  readonly #inPackage: string[];
  readonly #abovePackage: string[] = [];

  constructor(
    readonly file: string,
    folders: Folders,
  ) {
    this.#folders = folders;
    this.#inPackage = foldersInPackage(file);
    this.folder = this.#inPackage.at(-1)!;
    this.manifest = folders.manifestIn(this.folder) ?? {};
    for (let folder = this.folder; folder !== dirname(folder); folder = dirname(folder))
      this.#abovePackage.push(dirname(folder));
  }

  /** A tool's configs in the package, the nearest first. */
  configs(tool: Tool): ConfigFile[] {
    return this.#inPackage.flatMap((folder) => this.#folders.configsIn(folder, tool));
  }

  /** A tool's configs above the package, as at the root of a monorepo. */
  outerConfigs(tool: Tool): ConfigFile[] {
    return this.#abovePackage.flatMap((folder) => this.#folders.configsIn(folder, tool));
  }

  hasConfigAnywhere(tool: Tool): boolean {
    return this.configs(tool).length > 0 || this.outerConfigs(tool).length > 0;
  }

  dependsOn(pattern: RegExp): boolean {
    return Object.keys(dependenciesOf(this.manifest)).some((name) => pattern.test(name));
  }

  /** Whether the package's scripts run a tool that has no config file, and do not point it at one. */
  runsWithoutConfig(tool: Tool): boolean {
    const calls = this.#callsOf(tool);
    return (
      calls.length > 0 &&
      calls.flat().every((word) => PLAIN_ARGUMENT.test(word)) &&
      !this.hasConfigAnywhere(tool)
    );
  }

  /** Whether the scripts always give a tool some other config, of which its default one may be only a part. */
  runsWithOtherConfig(tool: Tool): boolean {
    const namesOther = (words: string[]): boolean =>
      words.some((word) => /^(?:-c|--config)$/.test(word)) &&
      !words.some((word) => CONFIG_NAMES[tool].test(word.replace(/^\.\//, "")));
    const calls = this.#callsOf(tool);
    return calls.length > 0 && calls.every(namesOther);
  }

  /** The arguments of each command in the package's scripts that runs the tool. */
  #callsOf(tool: Tool): string[][] {
    return Object.values(this.manifest.scripts ?? {})
      .flatMap((script) => script.split(/[&|;]+/))
      .map((command) =>
        command
          .trim()
          .replace(COMMAND_PREFIX, "")
          .split(/[\s=]+/),
      )
      .filter(([program]) => program === tool)
      .map((words) => words.slice(1));
  }
}
