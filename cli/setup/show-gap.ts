// Words the hint for a config that lacks the plugin.

import { dirname, join, relative } from "node:path";
import { fixFor } from "./fixes.ts";
import type { Fix } from "./fixes.ts";
import type { Gap } from "./gaps.ts";
import { commandFor } from "./package-manager.ts";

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

function howToAdd({ kind, config }: Gap, { module, settings }: Fix): string[] {
  const { isJson, isEsModule, field } = config!;
  const importLine = isEsModule
    ? `import enumsmith from "${module}";`
    : `const enumsmith = require("${module}");`;
  const isInOptions = kind === "babel-jest" || kind === "@swc/jest";
  const place = isInOptions ? `the options of ${kind}` : field ? `its "${field}" field` : "the config object";
  return [
    ...(module ? ["Add this line at the top:", codeBlock([importLine])] : []),
    `Merge this into ${place}:`,
    codeBlock(settings.map((setting) => (isJson ? asJson(setting) : `${setting},`))),
  ];
}

export function standaloneAdvice(folder: string): string {
  return `To work without a plugin, write "@enumHelpers standalone" and run: ${commandFor("types", folder)}`;
}

/** `file` is a source file that the tool compiles, and `folder` is its package. */
export function showGap(gap: Gap, file: string, folder: string): string {
  const { kind, config } = gap;
  const fix = fixFor(gap, folder);
  const { settings, newFile, extraFile, note } = fix;
  const tool = TOOL_NAMES[kind] ?? kind;
  const lines = [
    config
      ? `hint: ${shown(config.path)} does not load the enumsmith plugin.`
      : `hint: ${tool} has no config that loads the enumsmith plugin.`,
    `Without it, the helpers in ${shown(file)} are missing when ${tool} compiles that file.`,
  ];
  if (!config) lines.push(`Create ${shown(join(folder, newFile!))}:`, codeBlock(newConfig(fix)));
  else if (settings.length > 0) lines.push(...howToAdd(gap, fix));
  if (extraFile)
    lines.push(`Create ${shown(join(dirname(config!.path), extraFile.name))}:`, codeBlock(extraFile.lines));
  if (note) lines.push(note);
  return [...lines, standaloneAdvice(folder)].join("\n");
}
