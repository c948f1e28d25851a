import { relative } from "node:path";
import { isDeclarationFile } from "../../shared/core/text/source.ts";

const GENERATED_PATH = /(?:^|[\\/._-])(?:generated|gen)(?:_*[\\/]|\.)/i;
/** The comments, and the directives between them, that open a file. */
const HEADER = /^(?:\s|#!.*|\/\/.*|\/\*[^]*?\*\/|<!--[^]*?-->|["']use \w+["'];?)*/;
const MARK =
  /@generated|\bauto-?generated\b|\bautomatically generated\b|\b(?:code|file) (?:(?:is|was|has been) )?generated\b|^\W*generated (?:by|from|with|using)\b|\bdo not (?:edit|modify|make direct changes)\b/im;
/** GraphQL Code Generator writes no header. */
const GRAPHQL_TYPES = /^export type (?:Scalars = \{|Exact<T extends \{ \[key: string\]: unknown \}>)/m;

/** Whether a tool wrote the file, and would undo an edit. */
export function isGenerated(path: string, text: string): boolean {
  const isMarked = MARK.test(HEADER.exec(text)![0]) || GRAPHQL_TYPES.test(text);
  return isMarked || isDeclarationFile(path) || GENERATED_PATH.test(relative(".", path));
}
