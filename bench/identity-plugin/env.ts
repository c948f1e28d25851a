// The floor for any SWC plugin: it hands its input back. AssemblyScript names an import's module after its file.

/* eslint-disable @typescript-eslint/no-unused-vars -- SWC fixes the signatures. */
import { allocate, free } from "../../swc-plugin/memory.ts";

declare function __set_transform_plugin_core_pkg_diagnostics(pointer: usize, length: i32): void;
declare function __set_transform_result(pointer: usize, length: i32): void;

export function __transform_plugin_process_impl(start: usize, length: i32, _mark: u32, _comments: i32): i32 {
  __set_transform_result(start, length);
  return 0;
}

export function __get_transform_plugin_core_pkg_diag(): i32 {
  __set_transform_plugin_core_pkg_diagnostics(memory.data<u8>([0x84, 0x60, 0x60, 0x60, 0x01]), 5);
  return 0;
}

export { allocate as __alloc, free as __free };
