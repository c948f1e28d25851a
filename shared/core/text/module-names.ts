// What generated code imports.

export const RUNTIME_MODULE = "enumsmith/runtime";
export const LIBRARY_MODULE = "enumsmith";
