// The files that `migrate` neither reports nor edits.

import { relative } from "node:path";
import { isDeclarationFile } from "../../../shared/core/text/source.ts";

const TEST_FOLDER = /(?:^|[\\/])(?:__(?:tests|mocks|fixtures)__|tests?|fixtures|e2e|cypress)[\\/]/;
const TEST_NAME = /\.(?:test|spec|e2e|e2e-spec|cy|stories)\.\w+$|(?:^|[\\/.])fixtures?\.\w+$/;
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

/** A test keeps its own copy of what it checks, and its gaps and casts are deliberate. `file` is a relative path. */
export function isTestFile(file: string): boolean {
  return TEST_FOLDER.test(file) || TEST_NAME.test(file);
}
