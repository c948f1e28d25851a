import { createRequire } from "node:module";
import { resolve } from "node:path";
import type * as Prettier from "prettier";
import type { Edit } from "./edits.ts";
import { isSameCode } from "./same-code.ts";
import { fitLines } from "./style.ts";

/** Options that are about a whole file, and would mark a single statement or leave it unformatted. */
const FOR_ONE_STATEMENT: Prettier.Options = {
  parser: "typescript",
  plugins: [],
  // Prettier 2 loads every installed plugin unasked, and one that tidies imports drops an import that stands alone.
  pluginSearchDirs: false,
  insertPragma: false,
  requirePragma: false,
  rangeStart: 0,
  rangeEnd: Infinity,
};

async function formatEdit(edit: Edit, prettier: typeof Prettier, config: Prettier.Options): Promise<Edit> {
  if (!edit.statement) return edit;
  const { code, style } = edit.statement;
  const { printWidth = 80, tabWidth = 2 } = config;
  const formatted = await prettier.format(code, {
    ...config,
    ...FOR_ONE_STATEMENT,
    printWidth: printWidth - style.margin.replaceAll("\t", " ".repeat(tabWidth)).length,
    singleQuote: style.singleQuote ?? config.singleQuote ?? false,
    semi: style.semi ?? config.semi ?? true,
  });
  if (!isSameCode(code, formatted, "ts")) return edit;
  return { ...edit, text: edit.text.replace(fitLines(code, style), () => fitLines(formatted.trim(), style)) };
}

/** Lays out the new statements with the project's own Prettier, so that it finds nothing to change in them. */
export async function withPrettier(path: string, edits: Edit[]): Promise<Edit[]> {
  try {
    const prettier = createRequire(resolve(path))("prettier") as typeof Prettier;
    const config = await prettier.resolveConfig(resolve(path), { editorconfig: true });
    return await Promise.all(edits.map((edit) => formatEdit(edit, prettier, config ?? {})));
  } catch {
    // Prettier is absent, misconfigured or too old for the syntax. The edits are right without it.
    return edits;
  }
}
