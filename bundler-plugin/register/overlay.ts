// tsx and ts-node read some files themselves instead of asking the next hook, and may be registered before or after
// us. The one place that is always ahead of them is the file system. So while an annotated file is loading, and only
// then, reading it gives the source with its helpers.

import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { fileURLToPath } from "node:url";

type ReadOptions = BufferEncoding | { encoding?: BufferEncoding | null } | null;

const overlays = new Map<string, string>();
let isPatched = false;

export function overlayOf(path: string): string | undefined {
  return overlays.get(path);
}

function readOverlay(file: unknown, options?: ReadOptions): string | Buffer | undefined {
  if (overlays.size === 0) return undefined;
  const code = overlayOf(file instanceof URL ? fileURLToPath(file) : String(file));
  if (code === undefined) return undefined;
  const encoding = typeof options === "string" ? options : options?.encoding;
  return encoding ? Buffer.from(code).toString(encoding) : Buffer.from(code);
}

function patchReads(): void {
  const { readFileSync } = fs;
  const { readFile } = fs.promises;
  Object.assign(fs, {
    readFileSync: (file: string, options?: ReadOptions) =>
      readOverlay(file, options) ?? readFileSync(file, options),
  });
  Object.assign(fs.promises, {
    readFile: async (file: string, options?: ReadOptions) =>
      readOverlay(file, options) ?? readFile(file, options),
  });
  syncBuiltinESMExports();
  isPatched = true;
}

/** Makes the file at `path` read as `code`. */
export function addOverlay(path: string, code: string): void {
  if (!isPatched) patchReads();
  overlays.set(path, code);
}

export function removeOverlay(path: string): void {
  overlays.delete(path);
}
