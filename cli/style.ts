import { createRequire } from "node:module";
import { resolve } from "node:path";
import type * as Prettier from "prettier";
import type { ParsedFile } from "../shared/host/parse.ts";

/** How one file writes things. */
export interface Style {
  newline: string;
  string: (text: string) => string;
  /** Finishes one statement, given without its semicolon. */
  statement: (code: string) => Promise<string>;
}

/** The kinds of statement that end in a semicolon, if the file uses them. */
const TERMINATED = /^(Import|ExportAll|Variable|TSTypeAlias)Declaration$|^(ExpressionStatement|Directive)$/;

/** The project's own Prettier, so that it finds nothing to change in what is written. */
function findPrettier(path: string): typeof Prettier | undefined {
  try {
    return createRequire(resolve(path))("prettier") as typeof Prettier;
  } catch {
    return undefined;
  }
}

export async function styleOf({ program, source }: ParsedFile): Promise<Style> {
  const { fileName, text } = source;
  const prettier = findPrettier(fileName);
  const config = await prettier?.resolveConfig(resolve(fileName), { editorconfig: true });

  const newline = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const marks = source.literals
    .filter(({ start }) => text[start - 1] !== "=")
    .map(({ start }) => text[start]);
  const singles = marks.filter((mark) => mark === "'").length;
  const doubles = marks.filter((mark) => mark === '"').length;
  const singleQuote = singles === doubles ? (config?.singleQuote ?? false) : singles > doubles;
  const terminated = [...program.directives, ...program.body].find((node) =>
    TERMINATED.test((("declaration" in node && node.declaration) || node).type),
  );
  const semi = terminated ? text[terminated.end! - 1] === ";" : (config?.semi ?? true);

  return {
    newline,
    string(value) {
      const json = JSON.stringify(value);
      return singleQuote && !/['"]/.test(value) ? `'${json.slice(1, -1)}'` : json;
    },
    async statement(code) {
      const formatted = prettier
        ? await prettier.format(code, { ...config, parser: "typescript", plugins: [], singleQuote, semi })
        : code + (semi ? ";" : "");
      return formatted.trimEnd().replace(/\r\n?|\n/g, newline);
    },
  };
}
