import { createRequire } from "node:module";
import { resolve } from "node:path";
import type * as Prettier from "prettier";
import type { Edit } from "./edits.ts";
import { isSameCode } from "./same-code.ts";
import { fitLines } from "./style.ts";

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

/** Options that are about a whole file, and would mark a single statement or leave it unformatted. */
const FOR_ONE_STATEMENT: Prettier.Options = {
  parser: "typescript",
  filepath: undefined,
  plugins: [],
  // Prettier 2 loads every installed plugin unasked, and one that tidies imports drops an import that stands alone.
  pluginSearchDirs: false,
  insertPragma: false,
  requirePragma: false,
  rangeStart: 0,
  rangeEnd: Infinity,
};

async function formatEdit(edit: Edit, format: PrettierFormat): Promise<Edit> {
  if (!edit.statement) return edit;
  const { code, style } = edit.statement;
  const formatted = await format(code, ({ printWidth = 80, tabWidth = 2, singleQuote, semi }) => ({
    ...FOR_ONE_STATEMENT,
    printWidth: printWidth - style.margin.replaceAll("\t", " ".repeat(tabWidth)).length,
    singleQuote: style.singleQuote ?? singleQuote ?? false,
    semi: style.semi ?? semi ?? true,
  }));
  if (!formatted || !isSameCode(code, formatted, "ts")) return edit;
  return { ...edit, text: edit.text.replace(fitLines(code, style), () => fitLines(formatted.trim(), style)) };
}

/** Formats the statements that the edits write with the project's Prettier, if it has one. */
export async function withPrettier(path: string, edits: Edit[]): Promise<Edit[]> {
  const format = await loadPrettier(path);
  return format ? Promise.all(edits.map((edit) => formatEdit(edit, format))) : edits;
}
