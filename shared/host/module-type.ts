import { manifestOf } from "./manifest.ts";

/** `"commonjs"` or `"module"`, if a file's extension or else the nearest package.json says so. */
export function moduleTypeOf(path: string): string | undefined {
  if (/\.c[jt]s$/.test(path)) return "commonjs";
  if (/\.m[jt]s$/.test(path)) return "module";
  return manifestOf(path).type;
}
