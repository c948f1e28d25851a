import { Problem } from "../shared/core/diagnostics/problem.ts";
import { Major, Reader } from "./cbor-reader.ts";
import { Writer } from "./cbor-writer.ts";
import {
  __emit_diagnostics,
  __get_transform_plugin_config,
  __lookup_char_pos_source_map_proxy,
  __mark_fresh_proxy,
  __syntax_context_apply_mark_proxy,
} from "./env.ts";

const ERROR: u32 = 4;
const WARNING: u32 = 5;
const RESULT: usize = memory.data(8);

function resultOf(status: i32): Reader {
  const start = load<u32>(RESULT);
  return status == 0 ? new Reader(0, 0) : new Reader(start, start + load<u32>(RESULT + 4));
}

/** The encoded file that holds `position`. Comments come from its text, since Turbopack may withhold them. */
export function lookUpFile(position: u32): Reader {
  return resultOf(__lookup_char_pos_source_map_proxy(position, 1, RESULT));
}

/** The plugin's options, as JSON. */
export function pluginOptions(): string {
  const reader = resultOf(__get_transform_plugin_config(RESULT));
  return reader.head() == Major.Text ? reader.text() : "{}";
}

export function contextOf(mark: u32): u32 {
  return __syntax_context_apply_mark_proxy(0, mark);
}

export function freshContext(): u32 {
  return contextOf(__mark_fresh_proxy(0));
}

/** Shows a problem with a code frame, or without one if `low` is 0. An error fails the compilation. */
export function report(problem: Problem, low: u32, high: u32): void {
  const out = new Writer(256);
  out.array(6).uint(problem.isError ? ERROR : WARNING);
  out.array(1).array(2).text(problem.message).tag(11).array(0).none();
  if (low == 0) out.array(2).array(0);
  else out.array(2).array(1).span(low, high);
  out.array(0).array(0).array(0);
  __emit_diagnostics(out.start, out.length);
}
