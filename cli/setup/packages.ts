// What a package has installed.

import { realpathSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, join, sep } from "node:path";
import { attempt, isFile, nearest } from "../../shared/host/files.ts";
import { readManifest } from "../../shared/host/manifest.ts";
import type { Manifest } from "../../shared/host/manifest.ts";

/** The tools' own packages, which never add the plugin by themselves. */
const TOOL_PACKAGE =
  /^(?:vite|vitest|next|jest|ts-jest|babel-jest|webpack)$|^@(?:vitejs|next|babel|swc|rspack)\//;

/** The folder of a package that the files of `folder` can import. */
export function installedFolder(name: string, folder: string): string | undefined {
  // `exports` may hide the manifest, and Yarn may have no node_modules.
  const inModules = nearest((parent) => {
    const candidate = join(parent, "node_modules", name);
    return isFile(join(candidate, "package.json")) ? candidate : undefined;
  })(folder);
  const byYarn = (): string =>
    dirname(createRequire(join(folder, "file.js")).resolve(`${name}/package.json`));
  return inModules ?? (process.versions.pnp ? attempt(byYarn) : undefined);
}

export function dependenciesOf(manifest: Manifest | undefined): Record<string, string> {
  return { ...manifest?.peerDependencies, ...manifest?.devDependencies, ...manifest?.dependencies };
}

/** Whether the installed version of a package, or else the declared one, is known to be lower than the given one. */
export function isOlderThan(name: string, [major, minor]: [number, number], folder: string): boolean {
  const installed = installedFolder(name, folder);
  const version = installed ? readManifest(installed)?.version : dependenciesOf(readManifest(folder))[name];
  const [, itsMajor, itsMinor] = (/^[\^~]?(\d+)\.(\d+)/.exec(version ?? "") ?? []).map(Number);
  return itsMajor < major || (itsMajor === major && itsMinor < minor);
}

/** Whether a module that a config imports or extends could add the plugin to that config. */
export function mayAddPlugin(specifier: string, folder: string): boolean {
  if (isBuiltin(specifier) || /\b(?:package|tsconfig[\w.]*)\.json$/.test(specifier)) return false;
  const name = /^(?:@[\w.-]+\/)?\w[\w.-]*/.exec(specifier)?.[0];
  // A relative path or an alias leads to the project's own code.
  if (!name) return true;
  if (TOOL_PACKAGE.test(name)) return false;
  // For example, `astro/config` gives Vitest the plugins of Astro's config.
  if (/\bconfig\b/.test(specifier)) return true;
  const installed = installedFolder(name, folder);
  if (!installed) {
    // Before an install, only the version range or the name shows that this is a third party's package.
    const range = dependenciesOf(readManifest(folder))[name];
    return range ? !/^[\^~]?[1-9]/.test(range) : !/\bplugin\b/.test(name);
  }
  const isInWorkspace = !realpathSync(installed).split(sep).includes("node_modules");
  return isInWorkspace || "enumsmith" in dependenciesOf(readManifest(installed));
}
