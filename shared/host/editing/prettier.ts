import { createRequire } from "node:module";
import { resolve } from "node:path";
import type * as Prettier from "prettier";

/** Formats code with the project's config. `override` gets that config, and returns the options to change. */
export type PrettierFormat = (
  code: string,
  override?: (config: Prettier.Options) => Prettier.Options,
) => Promise<string | undefined>;

/**
 * Loads the project's own Prettier, with its config for a file. Returns `undefined` if Prettier is not installed or its
 * config is broken. The function that it returns gives `undefined` if Prettier fails, as on syntax that is too new.
 */
export async function loadPrettier(path: string): Promise<PrettierFormat | undefined> {
  const filepath = resolve(path);
  try {
    const prettier = createRequire(filepath)("prettier") as typeof Prettier;
    const config = (await prettier.resolveConfig(filepath, { editorconfig: true })) ?? {};
    return async (code, override) => {
      try {
        return await prettier.format(code, { ...config, filepath, ...override?.(config) });
      } catch {
        return undefined;
      }
    };
  } catch {
    return undefined;
  }
}
