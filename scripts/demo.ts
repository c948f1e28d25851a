import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { transformSync as babel } from "@babel/core";
import { transformSync as swc } from "@swc/core";

const require = createRequire(import.meta.url);
const filename = "examples/demo.ts";
const source = readFileSync(filename, "utf8");

function withBabel(commonJs: boolean): string {
  const plugins = [require.resolve("enumsmith/babel-plugin")];
  if (commonJs) plugins.push("@babel/plugin-transform-modules-commonjs");
  return babel(source, { filename, plugins, presets: ["@babel/preset-typescript"] })?.code ?? "";
}

function withSwc(commonJs: boolean): string {
  return swc(source, {
    filename,
    module: { type: commonJs ? "commonjs" : "es6" },
    jsc: {
      parser: { syntax: "typescript" },
      target: "es2022",
      experimental: {
        cacheRoot: "node_modules/.cache/swc",
        plugins: [[require.resolve("enumsmith/swc-plugin"), {}]],
      },
    },
  }).code;
}

function heading(text: string): void {
  console.log(`\n── ${text} ${"─".repeat(76 - text.length)}\n`);
}

const compilers = Object.entries({ Babel: withBabel, SWC: withSwc });

heading(filename);
console.log(source.trimEnd());
for (const [name, compile] of compilers) {
  heading(`What ${name} adds`);
  const added =
    compile(false).match(/^import .*"enumsmith\/runtime";$|^export const \w+Helpers = [^]*?^\}\);$/gm) ?? [];
  // SWC gives every array element a line of its own.
  console.log(
    added.join("\n").replace(/\[\n[^\]]*\]/g, (list) => list.replace(/,\n\s*/g, ", ").replace(/\n\s*/g, "")),
  );
}
for (const [name, compile] of compilers) {
  heading(`Running ${name}'s output`);
  compileFunction(compile(true), ["exports", "require"])({}, require);
}
