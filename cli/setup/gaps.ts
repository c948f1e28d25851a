// Decides which configs would compile a file without the plugin. Where the text leaves a doubt, there is no gap.

import type { Node } from "@babel/types";
import { isComponent } from "../../shared/host/file-names.ts";
import { attempt } from "../../shared/host/files.ts";
import { isTypeScript, languageOf } from "../../shared/host/parse.ts";
import { keyOf, stringOf } from "./config-file.ts";
import type { ConfigFile } from "./config-file.ts";
import { isOlderThan } from "./packages.ts";
import type { Project, Tool } from "./project.ts";

/** A place where the plugin is missing. */
export interface Gap {
  /** Whose kind of config has to change. For Jest, it is the transformer that the config names. */
  kind: Exclude<Tool, "jest"> | "ts-jest" | "babel-jest" | "@swc/jest" | "next/jest";
  /** Undefined if the tool runs without a config, so that one has to be created. */
  config?: ConfigFile;
  /** The key of Jest's `transform` that matches the file. */
  pattern?: string;
}

/** The first version whose SWC can run the plugin. */
export const NEXT_WITH_PLUGIN: [number, number] = [16, 1];

/** The packages that run a compiler by themselves, with no bundler in front of it. */
const RUNNERS = {
  babel: /^(?:@babel\/(?:cli|node|register)|react-native|expo)$/,
  swc: /^@swc\/cli$/,
};

const BUNDLERS = /^(?:vite|next|nuxt|astro|webpack|@rspack\/core|rollup|rolldown|esbuild|tsup|tsdown)$/;

/** What in a bundler's config makes it read a compiler's config. The SWC in Vite's and Rspack's own plugins does not. */
const READS_CONFIG_OF = { babel: /babel/, swc: /^(?!@vitejs\/|builtin:).*swc/ };

function gapIn(kind: Gap["kind"], configs: ConfigFile[]): Gap[] {
  return configs.length > 0 && configs.every(({ lacksPlugin }) => lacksPlugin)
    ? [{ kind, config: configs[0] }]
    : [];
}

/** Babel merges a package's config with the one at the root, so the plugin may be in either. */
function compilerGap(project: Project, compiler: "babel" | "swc"): Gap[] {
  const configs = project.configs(compiler);
  return configs.length > 0 ? gapIn(compiler, [...configs, ...project.outerConfigs(compiler)]) : [];
}

function bundlerGap(project: Project, tool: "vite" | "vitest" | "webpack" | "rspack"): Gap[] {
  if (project.runsWithOtherConfig(tool)) return [];
  const configs = project.configs(tool);
  const mayUseCompilersPlugin = (["babel", "swc"] as const).some(
    (compiler) =>
      configs.some((config) => config.mentions(READS_CONFIG_OF[compiler])) &&
      [...project.configs(compiler), ...project.outerConfigs(compiler)].some(
        ({ lacksPlugin }) => !lacksPlugin,
      ),
  );
  return mayUseCompilersPlugin ? [] : gapIn(tool, configs);
}

/** Each project of Vitest or Jest has a config of its own. */
function hasProjects(config: ConfigFile): boolean {
  return /\.workspace\.\w+$/.test(config.path) || config.mentions(/^(?:projects|workspace)$/);
}

/** Projects that are written out in a config can get the plugin only through that file. */
function hasProjectsElsewhere(config: ConfigFile): boolean {
  const [list] = config.valuesOf("projects");
  const areInline =
    list?.type === "ArrayExpression" && list.elements.every((one) => one?.type === "ObjectExpression");
  return hasProjects(config) && !areInline;
}

function viteGaps(project: Project): Gap[] {
  const vite = project.runsWithoutConfig("vite") ? [{ kind: "vite" as const }] : bundlerGap(project, "vite");
  // Without a config of its own, Vitest reads Vite's.
  const readsVites = vite.length > 0 || project.hasConfigAnywhere("vite");
  if (!readsVites && project.runsWithoutConfig("vitest")) return [{ kind: "vitest" }];
  return project.configs("vitest").some(hasProjectsElsewhere)
    ? vite
    : [...vite, ...bundlerGap(project, "vitest")];
}

function nextConfigGap(project: Project): Gap[] {
  return project.runsWithoutConfig("next") ? [{ kind: "next" }] : gapIn("next", project.configs("next"));
}

function nextGap(project: Project): Gap[] {
  const gaps = nextConfigGap(project);
  // A Babel config makes Next compile with Babel.
  const usesBabel = project.configs("babel").some(({ field }) => !field);
  return gaps.length > 0 && usesBabel ? compilerGap(project, "babel") : gaps;
}

interface Transformer {
  name?: string;
  options?: Node | null;
  pattern?: string;
}

/** The entry of `transform` that Jest picks for the file: `"name"`, or `["name", options]`. */
function transformEntryOf(transform: Node | undefined, file: string): Transformer | undefined {
  const matches = (property: Node): boolean => {
    const pattern = keyOf(property);
    return pattern !== undefined && !!attempt(() => new RegExp(pattern).test(file.replaceAll("\\", "/")));
  };
  const entry = transform?.type === "ObjectExpression" ? transform.properties.find(matches) : undefined;
  if (entry?.type !== "ObjectProperty") return undefined;
  const [name, options] = entry.value.type === "ArrayExpression" ? entry.value.elements : [entry.value];
  return { name: stringOf(name), options, pattern: keyOf(entry) };
}

/** An import of ts-jest proves nothing, because projects with other transformers use its path mapper. */
function usesTsJestPreset(config: ConfigFile): boolean {
  return (
    config.valuesOf("preset").some((preset) => stringOf(preset) === "ts-jest") ||
    config.mentions(/^ts-jest\/presets\b/) ||
    (config.mentions(/^ts-jest$/) && config.usesName(/^create\w+Preset$/))
  );
}

/** The transformer that compiles the file, if the text shows it, and the options that the config gives it. */
function transformerOf(config: ConfigFile, file: string): Transformer {
  const [transform] = config.valuesOf("transform");
  const entry = transformEntryOf(transform, file);
  // Either of the two transformers may win.
  if (config.mentions(/^next\/jest\b/)) return entry ? {} : { name: "next/jest" };
  if (entry) return entry;
  if (usesTsJestPreset(config)) return { name: "ts-jest" };
  return transform || config.mentions(/^preset$/) ? {} : { name: "babel-jest" };
}

function babelJestGap(project: Project): Gap[] {
  if (project.hasConfigAnywhere("babel")) return compilerGap(project, "babel");
  // Without a preset Babel cannot compile TypeScript, so these tests must be running something else.
  return isTypeScript(languageOf(project.file)) ? [] : [{ kind: "babel" }];
}

function jestGap(project: Project): Gap[] {
  if (project.runsWithoutConfig("jest")) return babelJestGap(project);
  const [config] = project.configs("jest");
  if (!config?.lacksPlugin || hasProjects(config) || project.runsWithOtherConfig("jest")) return [];
  const { name, options, pattern } = transformerOf(config, project.file);
  if (options && options.type !== "ObjectExpression") return [];
  switch (name) {
    case "next/jest":
      return isOlderThan("next", NEXT_WITH_PLUGIN, project.folder)
        ? [{ kind: name, config }]
        : nextConfigGap(project);
    case "ts-jest":
      return isTypeScript(languageOf(project.file)) ? [{ kind: name, config, pattern }] : [];
    case "babel-jest":
      return options && !project.hasConfigAnywhere("babel")
        ? [{ kind: name, config }]
        : babelJestGap(project);
    case "@swc/jest":
      if (project.hasConfigAnywhere("swc")) return compilerGap(project, "swc");
      return options ? [{ kind: name, config }] : [{ kind: "swc" }];
    default:
      return [];
  }
}

/** A compiler's config is no gap by itself if it may only serve a bundler, whose own plugin comes first. */
function directCompilerGap(project: Project, compiler: "babel" | "swc"): Gap[] {
  const others: Tool[] = ["vite", "vitest", "next", "jest", "webpack", "rspack"];
  const isAlone = !project.dependsOn(BUNDLERS) && others.every((tool) => project.configs(tool).length === 0);
  return isAlone || project.dependsOn(RUNNERS[compiler]) ? compilerGap(project, compiler) : [];
}

/** Several tools may lead to the same gap. */
export function gapsOf(project: Project): Gap[] {
  // A component has a compiler of its own, and only the Vite plugin is documented for it.
  if (isComponent(project.file)) return viteGaps(project);
  return [
    ...viteGaps(project),
    ...nextGap(project),
    ...bundlerGap(project, "webpack"),
    ...bundlerGap(project, "rspack"),
    ...jestGap(project),
    ...directCompilerGap(project, "babel"),
    ...directCompilerGap(project, "swc"),
  ];
}
