import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../test/support/paths.ts";

export function inRepository(...parts) {
  return join(root, ...parts);
}

export function readTracked(path) {
  return readFileSync(inRepository(path), "utf8");
}

/** The packages that a tracked folder's package.json asks for. */
export function dependenciesOf(folder) {
  const { dependencies, devDependencies } = JSON.parse(readTracked(`${folder}/package.json`));
  return { ...dependencies, ...devDependencies };
}
