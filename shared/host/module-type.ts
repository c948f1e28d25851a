import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

function typeIn(manifest: string): string | undefined {
  try {
    return (JSON.parse(readFileSync(manifest, "utf8").trim()) as { type?: string }).type;
  } catch {
    // A broken package.json is for the host to report.
    return undefined;
  }
}

/** `"commonjs"` or `"module"`, if a file's extension or else the nearest package.json says so. */
export function moduleTypeOf(path: string): string | undefined {
  if (/\.c[jt]s$/.test(path)) return "commonjs";
  if (/\.m[jt]s$/.test(path)) return "module";
  for (let folder = dirname(resolve(path)); ; folder = dirname(folder)) {
    const manifest = join(folder, "package.json");
    if (existsSync(manifest)) return typeIn(manifest);
    if (folder === dirname(folder)) return undefined;
  }
}
