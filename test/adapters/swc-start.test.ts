// SWC makes an instance of the plugin for every file, so one without the tag must find it as good as empty.

import { readFileSync } from "node:fs";
import { decode } from "cborg";
import { expect, test } from "vitest";
import { TAG_PREFIXES } from "../../shared/core/text/source.ts";
import { require } from "../support/paths.ts";
import { callPlugin, encodeFile, moduleOf } from "../support/wasm-driver.ts";

const module = new WebAssembly.Module(readFileSync(require.resolve("enumsmith/swc-plugin")));

function instantiate(functions = {}) {
  const unused = WebAssembly.Module.imports(module).map(({ name }) => [name, () => expect.unreachable(name)]);
  return new WebAssembly.Instance(module, { env: { ...Object.fromEntries(unused), ...functions } }).exports;
}

test("a new instance has nothing in its memory", () => {
  expect(new Uint8Array(instantiate().memory.buffer).some(Boolean)).toBe(false);
});

test("the handshake needs no data, and ends in the zeros that an old SWC reads", () => {
  let bytes;
  const plugin = instantiate({
    __set_transform_plugin_core_pkg_diagnostics: (start, length) =>
      (bytes = new Uint8Array(plugin.memory.buffer, start, length)),
  });
  plugin.__get_transform_plugin_core_pkg_diag();
  expect([bytes.length, decode(bytes)]).toEqual([64, ["", "", "\0".repeat(58), 1]]);
});

// A file in an unknown format gets a message exactly if the plugin finds a tag in it.
const findsTag = (text) => callPlugin(moduleOf([], 1), Buffer.from(`\xff${text}`)).messages.length > 0;

test.each(TAG_PREFIXES.flatMap((prefix) => [prefix, prefix.toUpperCase()]))("%s is found anywhere", (tag) => {
  for (const before of ["", "@", "@enum", "@enum @example"]) {
    for (let gap = 0; gap < 18; gap++) {
      const start = before + " ".repeat(gap);
      expect([start + tag, `${start}${tag} and more`, start + tag.slice(0, -1)].map(findsTag)).toEqual([
        true,
        true,
        false,
      ]);
    }
  }
});

test("loading the data leaves the program as it was", () => {
  const program = moduleOf([[1, 2]], 20);
  expect(callPlugin(program, encodeFile("/** @enum {string} */")).output).toEqual(program);
});
