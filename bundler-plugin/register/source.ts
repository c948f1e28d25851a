import { bypassedRegister } from "../../shared/core/diagnostics/catalogue/hosts.ts";
import { SCRIPT_PATH } from "../../shared/host/file-names.ts";
import { moduleTypeOf } from "../../shared/host/module-type.ts";
import { addHelpers } from "../support/add-helpers.ts";
import type { Output } from "../support/add-helpers.ts";
import { readIfTagged } from "../support/files.ts";

/** Survives compiling and minifying, so it tells whether a compiler read our source or found a way to the disk. */
const MARK = "enumsmith/register";

/** A file with its helpers, if it has any. Throws for a bad annotation. */
export function withHelpers(path: string, warn: (message: string) => void): Output | undefined {
  const text = SCRIPT_PATH.test(path) && readIfTagged(path);
  if (!text) return undefined;
  const isCommonJs = moduleTypeOf(path) !== "module";
  return addHelpers(path, text, {}, warn, { isCommonJs, extraStatement: `"${MARK}".trim();` });
}

/** Throws if what is about to run was not made from `withHelpers`. */
export function checkCompiled(path: string, compiled: unknown): void {
  if (!compiled || Buffer.from(compiled as string).includes(MARK)) return;
  throw new Error(`${path}: ${bypassedRegister().message}`);
}

/** tsx puts a query of its own into the path of a CommonJS file. */
export function withoutQuery(path: string): string {
  const end = path.lastIndexOf("?");
  return end > 0 && SCRIPT_PATH.test(path.slice(0, end)) ? path.slice(0, end) : path;
}
