import { unsupportedHost } from "../shared/core/diagnostics/catalogue/hosts.ts";
import { Diagnostic } from "../shared/core/diagnostics/report.ts";
import { plan } from "../shared/core/plan.ts";
import { Source } from "../shared/core/text/source.ts";
import { Major } from "./cbor-reader.ts";
import { Writer } from "./cbor-writer.ts";
import { loadData } from "./data.ts";
import { __set_transform_plugin_core_pkg_diagnostics, __set_transform_result } from "./env.ts";
import { contextOf, freshContext, lookUpFile, pluginOptions, report } from "./host.ts";
import { allocate, free } from "./memory.ts";
import { positionIn, Program } from "./program.ts";
import { findStem, findTag, SourceFile } from "./source-file.ts";
import { splice } from "./splice.ts";

/** The new program, or `null` to leave it as it is. */
function transform(start: usize, end: usize, unresolvedMark: u32): Writer | null {
  const encodedFile = lookUpFile(positionIn(start, end));
  if (findStem(encodedFile.position, encodedFile.end) == 0) return null;
  loadData();
  if (findTag(encodedFile.position, encodedFile.end) == 0) return null;
  const file = SourceFile.read(encodedFile);
  if (file === null) {
    report(unsupportedHost(), 0, 0);
    return null;
  }

  const unresolvedContext = contextOf(unresolvedMark);
  const program = Program.read(start, end, file, unresolvedContext);
  const source = new Source();
  source.fileName = file.name;
  source.text = file.text;
  source.options = pluginOptions();
  if (program !== null) {
    if (program.isStub) return null;
    source.statements = program.statements;
    source.literals = program.literals;
    source.isScript = program.isScript;
    source.addedNames = program.addedNames;
  }
  const result = plan(source, program === null ? new Diagnostic(unsupportedHost(), file.tagRange()) : null);
  for (let i = 0; i < result.diagnostics.length; i++) {
    const range = result.diagnostics[i].range;
    report(result.diagnostics[i].problem, file.positionOf(range.start), file.positionOf(range.end));
  }
  const insertions = result.insertions.concat(result.placeholders);
  if (program === null || insertions.length == 0) return null;
  return splice(program, insertions, result.removals, unresolvedContext, freshContext());
}

/** SWC also passes whether comments are available, which the plugin does not use. */
export function __transform_plugin_process_impl(
  start: usize,
  length: i32,
  unresolvedMark: u32,
  _comments: i32,
): i32 {
  const out = transform(start, start + length, unresolvedMark);
  if (out === null) __set_transform_result(start, length);
  else __set_transform_result(out.start, out.length);
  return 0;
}

/** The handshake: `[package version, commit, features, schema version]`. It comes before `loadData`, so it has no text. */
export function __get_transform_plugin_core_pkg_diag(): i32 {
  // An SWC from before CBOR reads the last bytes as its own struct, unchecked, and Next 15 dies of a segfault if there
  // are too few. These zeros, which make 64 bytes in all, read as three strings and a schema version that it refuses.
  const zeros = 58;
  const out = new Writer(64).array(4).head(Major.Text, 0).head(Major.Text, 0).head(Major.Text, zeros);
  memory.fill(out.extend(zeros), 0, zeros);
  out.uint(1);
  __set_transform_plugin_core_pkg_diagnostics(out.start, out.length);
  return 0;
}

export { allocate as __alloc, free as __free };

/** Replaces AssemblyScript's `abort`, which is an import that SWC does not have. */
function trap(_message: usize, _file: usize, _line: u32, _column: u32): void {
  unreachable();
}
