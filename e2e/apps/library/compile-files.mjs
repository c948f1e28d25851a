// Compiles file by file, which keeps the annotations in the output.

import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import babel from "@babel/core";
import swc from "@swc/core";

const compile = {
  babel: (file) =>
    babel.transformFileSync(file, {
      presets: ["@babel/preset-typescript"],
      plugins: ["enumsmith/babel-plugin"],
    }),
  swc: (file) =>
    swc.transformFileSync(file, {
      jsc: { target: "es2022", experimental: { plugins: [["enumsmith/swc-plugin", {}]] } },
    }),
}[process.argv[2]];

mkdirSync("dist", { recursive: true });
for (const name of readdirSync("src")) {
  writeFileSync(`dist/${name.replace(/ts$/, "js")}`, compile(`src/${name}`).code);
}
