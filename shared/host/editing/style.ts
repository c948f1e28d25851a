import { isPlainKey } from "../../core/text/chars.ts";
import { printString } from "../print.ts";
import type { ParsedFile } from "../parse.ts";
import { walk } from "../walk.ts";

/** How one script writes things. A choice of which it has no example is `undefined`. */
export interface Style {
  newline: string;
  /** What top-level statements are indented by, as they may be in a component. */
  margin: string;
  /** One more level of indentation. */
  indent: string;
  singleQuote: boolean | undefined;
  semi: boolean | undefined;
  /** After the last item of a list that has a line for each. */
  trailingComma: boolean | undefined;
}

/** The kinds of statement that end in a semicolon, if the file uses them. */
const TERMINATED = /^(Import|ExportAll|Variable|TSTypeAlias)Declaration$|^(ExpressionStatement|Directive)$/;

/** Code without semicolons has one at the start of a line that would otherwise continue the one before. */
export function endsInGuard(statement: string): boolean {
  return statement.endsWith(";") && /[\r\n]/.test(statement.slice(statement.slice(0, -1).trimEnd().length));
}

function prefersSingleQuotes({ source: { literals, text } }: ParsedFile): boolean | undefined {
  // JSX attributes have a convention of their own.
  const marks = literals.filter(({ start }) => text[start - 1] !== "=").map(({ start }) => text[start]);
  const singles = marks.filter((mark) => mark === "'").length;
  const doubles = marks.filter((mark) => mark === '"').length;
  return singles === doubles ? undefined : singles > doubles;
}

function usesSemicolons({ program, source }: ParsedFile): boolean | undefined {
  const node = [...program.directives, ...program.body].find((statement) =>
    TERMINATED.test((("declaration" in statement && statement.declaration) || statement).type),
  );
  const code = node && source.text.slice(node.start!, node.end!);
  return code === undefined ? undefined : code.endsWith(";") && !endsInGuard(code);
}

function usesTrailingCommas({ program, source }: ParsedFile): boolean | undefined {
  let found: boolean | undefined;
  walk(program, (node) => {
    if (/^(ObjectExpression|ArrayExpression|TSEnumDeclaration)$/.test(node.type)) {
      const inside = source.text.slice(node.start!, node.end! - 1);
      const items = inside.trimEnd();
      const isBroken = /[\r\n]/.test(inside.slice(items.length));
      // A comment may hide the comma.
      if (isBroken && !/[[{/]$|\/\//.test(items.slice(items.lastIndexOf("\n") + 1)))
        found ||= items.endsWith(",");
    }
    return !found;
  });
  return found;
}

/** `text` is the real text of the file, and the script starts at `start`. */
export function styleOf(file: ParsedFile, text: string, start: number): Style {
  const code = text.slice(start);
  const margins = Array.from(code.matchAll(/[\r\n]([ \t]*)[^\s*]/g), (match) => match[1]);
  const margin = start > 0 && /^[ \t]*[\r\n]/.test(code) ? (margins[0] ?? "") : "";
  return {
    newline: /\r\n?|\n/.exec(text)?.[0] ?? "\n",
    margin,
    indent: margins.find((other) => other.length > margin.length)?.slice(margin.length) ?? "  ",
    singleQuote: prefersSingleQuotes(file),
    semi: usesSemicolons(file),
    trailingComma: usesTrailingCommas(file),
  };
}

export function quote(value: string, { singleQuote }: Style): string {
  const printed = printString(value);
  return singleQuote && !value.includes("'") ? `'${printed.slice(1, -1).replaceAll('\\"', '"')}'` : printed;
}

export function printKey(key: string, style: Style): string {
  return isPlainKey(key) ? key : quote(key, style);
}

/** Gives the lines of a statement the script's line ends and margin. */
export function fitLines(code: string, { newline, margin }: Style): string {
  return code.replace(/\r\n?|\n/g, newline + margin);
}
