// Compiles src/ with the config file that the named compiler finds.

import { mkdirSync, readdirSync, writeFileSync } from "node:fs";

const name = process.argv[2];
const { transformFileSync } = await import(`@${name}/core`);
const toCommonJs = name === "swc" ? { module: { type: "commonjs" } } : {};

mkdirSync(name);
for (const file of readdirSync("src")) {
  writeFileSync(`${name}/${file.replace(/ts$/, "js")}`, transformFileSync(`src/${file}`, toCommonJs).code);
}
