// What SWC gives a plugin. AssemblyScript names an import's module after its file, and SWC's is `env`.
// A function that takes `result` writes a pointer and a length there, as two u32s, and returns 0 if it has nothing.

export declare function __set_transform_plugin_core_pkg_diagnostics(pointer: usize, length: i32): void;
export declare function __set_transform_result(pointer: usize, length: i32): void;
export declare function __emit_diagnostics(pointer: usize, length: i32): void;
export declare function __get_transform_plugin_config(result: usize): i32;
export declare function __lookup_char_pos_source_map_proxy(position: u32, withFile: i32, result: usize): i32;
export declare function __mark_fresh_proxy(parent: u32): u32;
export declare function __syntax_context_apply_mark_proxy(context: u32, mark: u32): u32;
