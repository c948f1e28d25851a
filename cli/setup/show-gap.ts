// Words the hint for a config that lacks the plugin.

import { join, relative } from "node:path";
import type { ConfigFile } from "./config-file.ts";
import { fixFor } from "./fixes.ts";
import type { Fix } from "./fixes.ts";
import type { Gap } from "./gaps.ts";
import { commandFor } from "./package-manager.ts";
import type { Project } from "./project.ts";

const TOOL_NAMES: Partial<Record<Gap["kind"], string>> = {
  vite: "Vite",
  vitest: "Vitest",
  next: "Next",
  babel: "Babel",
  swc: "SWC",
  rspack: "Rspack",
};

export function shown(path: string): string {
  return relative(".", path);
}

export function codeBlock(lines: string[]): string {
  return `\n${lines.join("\n").replace(/^(?=.)/gm, "  ")}\n`;
}

function asJson(setting: string): string {
  return setting.replace(/\b(\w+): /g, '"$1": ');
}

function newConfig({ module, settings, newFile }: Fix): string[] {
  if (!newFile!.endsWith(".mjs")) return [`{ ${settings.map(asJson).join(", ")} }`];
  const imports = module ? [`import enumsmith from "${module}";`, ""] : [];
  const properties = settings.map((setting) => `${setting},`.replace(/^/gm, "  "));
  return [...imports, "export default {", ...properties, "};"];
}

function howToAdd(kind: Gap["kind"], config: ConfigFile, { module, settings }: Fix): string[] {
  const { isJson, isEsModule, field, unusedImports } = config;
  const importedAs = module && unusedImports.get(module);
  const importLine = isEsModule
    ? `import enumsmith from "${module}";`
    : `const enumsmith = require("${module}");`;
  const isInOptions = kind === "babel-jest" || kind === "@swc/jest";
  const place = isInOptions ? `the options of ${kind}` : field ? `its "${field}" field` : "the config object";
  const lines = settings
    .map((setting) => setting.replace("enumsmith()", () => `${importedAs ?? "enumsmith"}()`))
    .map((setting) => (isJson ? asJson(setting) : `${setting},`));
  return [
    ...(module && !importedAs ? ["Add this line at the top:", codeBlock([importLine])] : []),
    `Merge this into ${place}, without repeating a key that it already has:`,
    codeBlock(lines),
  ];
}

export function showGap(gap: Gap, project: Project): string {
  const { kind, config } = gap;
  const { file, folder } = project;
  const fix = fixFor(gap, project);
  const { settings, newFile, extraFile, note } = fix;
  const tool = TOOL_NAMES[kind] ?? kind;
  const lines = [
    config
      ? `hint: ${shown(config.path)} does not load the enumsmith plugin.`
      : `hint: ${tool} has no config that loads the enumsmith plugin.`,
    `Without it, the helpers in ${shown(file)} are missing when ${tool} compiles that file.`,
  ];
  if (!config) lines.push(`Create ${shown(join(folder, newFile!))}:`, codeBlock(newConfig(fix)));
  else if (settings.length > 0) lines.push(...howToAdd(kind, config, fix));
  if (extraFile) lines.push(`Create ${shown(extraFile.path)}:`, codeBlock(extraFile.lines));
  if (note) lines.push(note);
  lines.push(
    `To work without a plugin, write "@enumHelpers standalone" and run: ${commandFor("types", folder)}`,
  );
  return lines.join("\n");
}
