import { MAX_DIAGNOSTICS } from "../text/limits.ts";
import { LineTable } from "../text/line-table.ts";
import { Range } from "../text/source.ts";
import { Problem } from "./problem.ts";

/** An edit that an editor can offer. */
export class Fix {
  constructor(
    public title: string,
    public range: Range,
    public text: string,
  ) {}
}

export class Diagnostic {
  constructor(
    public problem: Problem,
    public range: Range,
    public fix: Fix | null = null,
  ) {}
}

/** Collects a file's diagnostics, in source order. */
export class Report {
  diagnostics: Diagnostic[] = [];
  errorCount: i32 = 0;
  warningCount: i32 = 0;
  lines: LineTable;

  constructor(public text: string) {
    this.lines = new LineTable(text);
  }

  add(problem: Problem, range: Range, fix: Fix | null = null): void {
    const list = this.diagnostics;
    // SWC shows a repeat only once, so every host has to.
    for (let i: i32 = 0; i < list.length; i++) {
      if (list[i].range.start == range.start && list[i].problem.detail == problem.detail) return;
    }
    // Counted apart, so that a flood of warnings cannot hide an error.
    const count = problem.isError ? ++this.errorCount : ++this.warningCount;
    if (count > MAX_DIAGNOSTICS) return;
    const diagnostic = new Diagnostic(problem, new Range(range.start, range.end), fix);
    let index = list.length;
    for (; index > 0 && list[index - 1].range.start > range.start; index--) list[index] = list[index - 1];
    list[index] = diagnostic;
  }

  /** The line number of a range's start, from 1. */
  lineOf(range: Range): i32 {
    return this.lines.lineOf(range.start);
  }
}
