// What the project has installed, and what its manifests say.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { memoize } from "../../shared/advice/imports/memoize.ts";
import { attempt, isFile, nearest } from "../../shared/advice/imports/resolver.ts";

interface Manifest {
  bin?: string | Record<string, string>;
  private?: boolean;
  main?: string;
  exports?: unknown;
}

function readManifest(path: string): Manifest {
  return attempt(() => JSON.parse(readFileSync(path, "utf8").trim()) as Manifest) ?? {};
}

/** Gives the path of a file with this name, in a folder or in the nearest one above it. */
export const nearestFile = memoize((name: string) =>
  nearest((folder) => (isFile(join(folder, name)) ? join(folder, name) : undefined)),
);

/** The manifest of a package that the files of a folder can import. */
export function installed(name: string, folder: string): string | undefined {
  // `exports` may hide the manifest, and Yarn may have no node_modules.
  const inModules = nearestFile(`node_modules/${name}/package.json`)(folder);
  const byYarn = (): string => createRequire(join(folder, "file.js")).resolve(`${name}/package.json`);
  return inModules ?? (process.versions.pnp ? attempt(byYarn) : undefined);
}

/** The script that is an installed package's command. */
export function commandOf(name: string, command: string, folder: string): string | undefined {
  const path = installed(name, folder);
  const { bin } = path ? readManifest(path) : {};
  const script = typeof bin === "string" ? bin : bin?.[command];
  return script && join(dirname(path!), script);
}

/** Whether code outside the project may import what the file exports. */
export function isPublished(path: string): boolean {
  const file = nearestFile("package.json")(dirname(path));
  const manifest = file ? readManifest(file) : {};
  return !manifest.private && !!(manifest.exports ?? manifest.main);
}
