// `node --import enumsmith/register`

import Module from "node:module";
import { correctCoverageOnExit } from "./register/coverage.ts";
import { loadSync, hookRequire } from "./register/hooks.ts";

/** Before these versions, a synchronous hook breaks CommonJS files that pass through an asynchronous one. */
const SYNC_HOOKS_SINCE = new Map([
  [22, "22.22.3"],
  [24, "24.11.1"],
  [25, "25.1.0"],
]);

function hasSoundSyncHooks(version: string): boolean {
  const major = parseInt(version);
  const since = SYNC_HOOKS_SINCE.get(major) ?? "26";
  return version.localeCompare(since, "en", { numeric: true }) >= 0;
}

hookRequire();
correctCoverageOnExit();
if (hasSoundSyncHooks(process.versions.node)) {
  (Module as unknown as { registerHooks(hooks: object): void }).registerHooks({ load: loadSync });
} else {
  Module.register("./register-hooks.js", import.meta.url);
}
