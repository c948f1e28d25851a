// Babel's parser is the largest part of the package. So it is minified, and both module formats load one copy.
// The rest stays readable, since Node prints the line that throws an error.

import { writeFileSync } from "node:fs";
import { posix } from "node:path";
import { build } from "rolldown";
import type { Plugin } from "rolldown";

const PACKAGE = "@babel/parser";
const FOLDER = "dist/cjs/parser";

/** Makes a bundle in dist/`format` import the shared copy. */
export function sharedParser(format: string): Plugin {
  return {
    name: "shared-parser",
    resolveId: (id) => (id === PACKAGE ? { id, external: true, moduleSideEffects: false } : null),
    renderChunk(code, { fileName }) {
      const path = posix.relative(posix.dirname(`dist/${format}/${fileName}`), `${FOLDER}/index.js`);
      return code.replaceAll(`"${PACKAGE}"`, `"${path}"`);
    },
  };
}

/** Gives the files that went in. */
export async function bundleParser(): Promise<string[]> {
  const { output } = await build({
    input: PACKAGE,
    platform: "node",
    output: { file: `${FOLDER}/babel-parser.js`, format: "cjs", minify: true },
  });
  // Node scans an imported CommonJS file for its exports, so a small one stands in front.
  writeFileSync(`${FOLDER}/index.js`, 'exports.parse = require("./babel-parser.js").parse;\n');
  return output[0].moduleIds;
}
