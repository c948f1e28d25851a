// Hints name the project's own package manager. Under Yarn Plug'n'Play, npx cannot see the installed package, and would
// download whatever the public registry has under that name.

import { join, resolve } from "node:path";
import { isFile, nearest, nearestFolderWith } from "../../shared/host/files.ts";
import { readManifest } from "../../shared/host/manifest.ts";

const MANAGERS = [
  { name: "npm", runner: "npx", lockFiles: ["package-lock.json", "npm-shrinkwrap.json"] },
  { name: "pnpm", runner: "pnpm exec", lockFiles: ["pnpm-lock.yaml"] },
  { name: "yarn", runner: "yarn", lockFiles: ["yarn.lock"] },
  // Unlike `bunx`, `bun run` never downloads a package.
  { name: "bun", runner: "bun run", lockFiles: ["bun.lock", "bun.lockb"] },
];

export function usesPlugAndPlay(folder: string): boolean {
  return !!nearestFolderWith(".pnp.cjs", ".pnp.js")(resolve(folder));
}

function runnerIn(folder: string): string | undefined {
  const declared = String(readManifest(folder)?.packageManager).split("@")[0];
  const manager =
    MANAGERS.find(({ name }) => name === declared) ??
    MANAGERS.find(({ lockFiles }) => lockFiles.some((name) => isFile(join(folder, name))));
  return manager?.runner;
}

/** How to run an enumsmith command in a folder: `commandFor("lock")` is `npx enumsmith lock` in an npm project. */
export function commandFor(words: string, folder: string = "."): string {
  const runner = nearest(runnerIn)(resolve(folder)) ?? "npx";
  return `${runner === "npx" && usesPlugAndPlay(folder) ? "yarn" : runner} enumsmith ${words}`.trimEnd();
}
