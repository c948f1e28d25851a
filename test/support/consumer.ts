import { cpSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inFolder, root } from "./paths.ts";

/** Runs `use` in a new project that has the built package installed, and can reach the development dependencies. */
export function inConsumer<T>(use: (folder: string) => T | Promise<T>): Promise<T> {
  return inFolder({}, (outer: string) => {
    const folder = join(outer, "app");
    symlinkSync(join(root, "node_modules"), join(outer, "node_modules"), "junction");
    for (const part of ["package.json", "dist"]) {
      cpSync(join(root, part), join(folder, "node_modules/enumsmith", part), { recursive: true });
    }
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    return use(folder);
  });
}
