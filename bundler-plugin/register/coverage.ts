// V8 reports coverage as offsets into the code that ran, and Node's test runner and c8 look those up in the file on
// disk. A source map would not do: the runner reads one only under a flag, and then counts generated functions against
// the enum's line. So a process that records coverage corrects its own record as it exits.

import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import type { Profiler } from "node:inspector";
import { SourceMap } from "node:module";
import type { SourceMapping, SourceMapPayload } from "node:module";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { takeCoverage } from "node:v8";
import { threadId } from "node:worker_threads";
import { countUpTo } from "../../shared/core/text/line-table.ts";
import type { Output } from "../support/add-helpers.ts";
import { withHelpers, withoutQuery } from "./source.ts";

/** The map of a script that tsx, ts-node or Node itself compiled. */
interface CompilerMap {
  data: SourceMapPayload | null;
  lineLengths: number[];
}

interface CoverageFile {
  result: Profiler.ScriptCoverage[];
  "source-map-cache"?: Record<string, CompilerMap | undefined>;
}

/** Both from 0. */
type Position = [line: number, column: number];

const lengthsOf = (text: string): number[] => text.split("\n").map((line) => line.length);

function lineStarts(lengths: number[]): number[] {
  const starts = [0];
  for (const length of lengths) starts.push(starts.at(-1)! + length + 1);
  return starts;
}

function positionAt(starts: number[], offset: number): Position {
  const line = countUpTo(starts, offset) - 1;
  return [line, offset - starts[line]];
}

/** Our maps have an entry for each of the user's tokens, and none inside generated code. */
function isWritten(map: SourceMap, [line, column]: Position): boolean {
  const { generatedLine, generatedColumn } = map.findEntry(line, column) as SourceMapping;
  return generatedLine === line && generatedColumn === column;
}

/** Drops the generated functions. The one at offset 0 is the file itself. */
function dropGenerated(
  script: Profiler.ScriptCoverage,
  map: SourceMap,
  locate: (offset: number) => Position,
): void {
  script.functions = script.functions.filter(
    ({ ranges: [{ startOffset }] }) => startOffset === 0 || isWritten(map, locate(startOffset)),
  );
}

function correctUncompiled(script: Profiler.ScriptCoverage, output: Output, map: SourceMap): void {
  const [text] = output.map.sourcesContent;
  // The file found a way past the hooks.
  if (script.functions[0]?.ranges[0].endOffset === text.length) return;
  const [ran, written] = [output.code, text].map((code) => lineStarts(lengthsOf(code)));
  dropGenerated(script, map, (offset) => positionAt(ran, offset));
  const onDisk = (offset: number): number => {
    if (offset >= output.code.length) return text.length + offset - output.code.length;
    const [line, column] = positionAt(ran, offset);
    const entry = map.findEntry(line, column) as SourceMapping;
    const shift = entry.generatedLine === line ? entry.originalColumn - entry.generatedColumn : 0;
    return Math.min(written[line] + column + shift, written[line + 1] - 1);
  };
  for (const range of script.functions.flatMap(({ ranges }) => ranges)) {
    range.startOffset = onDisk(range.startOffset);
    range.endOffset = onDisk(range.endOffset);
  }
}

/** A compiler's map already leads to the right lines, since we move none. */
function correctCompiled(script: Profiler.ScriptCoverage, compiler: CompilerMap, map: SourceMap): void {
  const compilerMap = new SourceMap(compiler.data!);
  const ran = lineStarts(compiler.lineLengths);
  dropGenerated(script, map, (offset) => {
    const entry = compilerMap.findEntry(...positionAt(ran, offset)) as SourceMapping;
    return [entry.originalLine ?? 0, entry.originalColumn ?? 0];
  });
}

function outputOf(url: string): Output | undefined {
  try {
    return withHelpers(withoutQuery(fileURLToPath(url)), () => {});
  } catch {
    // Not a file, or one with a bad annotation, which never ran.
    return undefined;
  }
}

function correctFile(path: string): void {
  const coverage = JSON.parse(readFileSync(path, "utf8")) as CoverageFile;
  for (const script of coverage.result) {
    const output = outputOf(script.url);
    if (!output) continue;
    const map = new SourceMap({ ...output.map, file: "", sourceRoot: "" });
    const compiler = coverage["source-map-cache"]?.[script.url];
    if (compiler?.data) correctCompiled(script, compiler, map);
    else correctUncompiled(script, output, map);
  }
  writeFileSync(path, JSON.stringify(coverage));
}

export function correctCoverageOnExit(): void {
  if (!process.env.NODE_V8_COVERAGE) return;
  const folder = resolve(process.env.NODE_V8_COVERAGE);
  const ownFile = new RegExp(`^coverage-${process.pid}-\\d+-${threadId}\\.json$`);
  const startedAt = Date.now();
  process.once("exit", () => {
    // This also resets the counters, so the record that Node writes after it repeats nothing.
    takeCoverage();
    for (const name of existsSync(folder) ? readdirSync(folder) : [])
      // An earlier run may have had the same process id.
      if (ownFile.test(name) && Number(name.split("-")[2]) >= startedAt) correctFile(join(folder, name));
  });
}
