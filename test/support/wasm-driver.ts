// Calls the Wasm plugin as SWC does, for what no real SWC will do: send it broken programs, and tell its memory.

import { readFileSync } from "node:fs";
import { require } from "./paths.ts";

const module = new WebAssembly.Module(readFileSync(require.resolve("enumsmith/swc-plugin")));

function head(major, argument) {
  if (argument < 24) return Buffer.of((major << 5) | argument);
  const bytes = Buffer.alloc(5, (major << 5) | 26);
  bytes.writeUInt32BE(argument, 1);
  return bytes;
}

export const tagged = (tag, value) => ({ tag, value });

/** CBOR, for arrays, strings, unsigned integers, booleans and tags. */
export function encode(value) {
  if (typeof value === "number") return head(0, value);
  if (typeof value === "boolean") return Buffer.of(value ? 0xf5 : 0xf4);
  if (typeof value === "string")
    return Buffer.concat([head(3, Buffer.byteLength(value)), Buffer.from(value)]);
  if (Array.isArray(value)) return Buffer.concat([head(4, value.length), ...value.map(encode)]);
  return Buffer.concat([head(6, value.tag), encode(value.value)]);
}

/** A module whose statements are empty ones with these spans. */
export function moduleOf(spans, size) {
  return encode(tagged(1, [[1, size + 1], spans.map((span) => tagged(2, tagged(2, span))), []]));
}

export function encodeFile(text) {
  const name = tagged(1, "input.ts");
  return encode([[[name, false, [name], 0, text, 0, 1, Buffer.byteLength(text) + 1]], 0, 0, 0]);
}

/** `memory` is all that the plugin allocated, since it frees nothing. */
export function callPlugin(program, file) {
  const messages = [];
  let output;
  const read = (start, length) =>
    Buffer.from(new Uint8Array(plugin.memory.buffer).slice(start, start + length));
  const write = (bytes) => {
    const start = plugin.__alloc(bytes.length);
    new Uint8Array(plugin.memory.buffer).set(bytes, start);
    return start;
  };
  const give = (bytes, result) => {
    const start = write(bytes);
    new Uint32Array(plugin.memory.buffer, result, 2).set([start, bytes.length]);
    return 1;
  };
  const { exports: plugin } = new WebAssembly.Instance(module, {
    env: {
      __set_transform_plugin_core_pkg_diagnostics() {},
      __set_transform_result: (start, length) => (output = read(start, length)),
      __emit_diagnostics: (start, length) => messages.push(read(start, length).toString()),
      __get_transform_plugin_config: (result) => give(encode("{}"), result),
      __lookup_char_pos_source_map_proxy: (_position, _withFile, result) => give(file, result),
      __mark_fresh_proxy: () => 9,
      __syntax_context_apply_mark_proxy: (_context, mark) => mark,
    },
  });
  plugin.__transform_plugin_process_impl(write(program), program.length, 1, 0);
  return { output, messages, memory: plugin.__alloc(0) };
}
