// Uses each entry point, loaded in the way that the argument names.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const isEsm = process.argv[2] === "import";
const used = ["./package.json"];

function locate(name) {
  used.push(name.replace("enumsmith", "."));
  return isEsm ? new URL(import.meta.resolve(name)) : require.resolve(name);
}

async function load(name) {
  assert.match(String(locate(name)), isEsm ? /dist.esm/ : /dist.cjs/);
  return isEsm ? import(name) : require(name);
}

async function loadPlugin(name) {
  const loaded = await load(`enumsmith/${name}`);
  return isEsm ? loaded.default : loaded;
}

const { helpersFor, EnumParseError } = await load("enumsmith");
assert.throws(() => helpersFor({ Red: "red" }).parse("blue"), EnumParseError);

assert.ok(WebAssembly.validate(readFileSync(locate("enumsmith/swc-plugin"))));
assert.equal((await loadPlugin("babel-plugin"))({ assertVersion() {} }, {}, ".").name, "enumsmith");
for (const name of ["vite", "rollup", "esbuild"]) {
  assert.equal([(await loadPlugin(name))()].flat()[0].name, "enumsmith");
}
assert.equal(typeof (await loadPlugin("webpack"))().apply, "function");

assert.equal(typeof (await loadPlugin("loader")), "function");
assert.ok((await loadPlugin("eslint")).rules["helpers-line"]);

// The transform needs the parser, and its output needs the runtime.
const source = '/** @enumHelpers */ export const Color = { Red: "red" };';
const { code } = (await load("enumsmith/transform")).transform(source, "color.mjs");
const [, imported] = /import \{ ?(\w+).*"enumsmith\/runtime"/.exec(code);
assert.equal(typeof (await load("enumsmith/runtime"))[imported], "function");

await load("enumsmith/register");
writeFileSync("color.mjs", source);
assert.deepEqual((await import("./color.mjs")).ColorHelpers.values, ["red"]);

console.log(JSON.stringify(used.sort()));
