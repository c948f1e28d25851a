/** JavaScript may hold JSX under either name. */
export type Language = "js" | "jsx" | "ts" | "tsx";

// esbuild runs these patterns in Go, so they have no lookaround.

/** Not anchored, for patterns of module ids, where a query may follow. */
export const SCRIPT_EXTENSION = /\.[cm]?[jt]sx?/;

/** A JavaScript or TypeScript file. */
export const SCRIPT_PATH = new RegExp(`${SCRIPT_EXTENSION.source}$`);

/** Not anchored either. A component is markup with script blocks. */
export const COMPONENT_EXTENSION = /\.(?:vue|svelte|astro)/;

const COMPONENT_PATH = new RegExp(`${COMPONENT_EXTENSION.source}$`);

export function isComponent(path: string): boolean {
  return COMPONENT_PATH.test(path);
}

/** Whether `planScripts` can read the file. */
export function hasScripts(path: string): boolean {
  return SCRIPT_PATH.test(path) || isComponent(path);
}
