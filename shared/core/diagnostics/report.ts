import { Char, codeAt } from "../text/chars.ts";
import { MAX_DIAGNOSTICS } from "../text/limits.ts";
import { Range } from "../text/source.ts";
import { Problem } from "./problem.ts";

export class Diagnostic {
  constructor(
    public problem: Problem,
    public range: Range,
  ) {}
}

/** Collects a file's diagnostics, in source order. */
export class Report {
  diagnostics: Diagnostic[] = [];
  errorCount: i32 = 0;
  warningCount: i32 = 0;
  lineStarts: i32[] = [];

  constructor(public text: string) {}

  add(problem: Problem, range: Range): void {
    const list = this.diagnostics;
    // SWC shows a repeat only once, so every host has to.
    for (let i: i32 = 0; i < list.length; i++) {
      if (list[i].range.start == range.start && list[i].problem.detail == problem.detail) return;
    }
    // Counted apart, so that a flood of warnings cannot hide an error.
    const count = problem.isError ? ++this.errorCount : ++this.warningCount;
    if (count > MAX_DIAGNOSTICS) return;
    const diagnostic = new Diagnostic(problem, new Range(range.start, range.end));
    let index = list.length;
    for (; index > 0 && list[index - 1].range.start > range.start; index--) list[index] = list[index - 1];
    list[index] = diagnostic;
  }

  /** The line number of a range's start, from 1. */
  lineOf(range: Range): i32 {
    const starts = this.lineStarts;
    if (starts.length == 0) {
      starts.push(0);
      for (let i: i32 = 0; i < this.text.length; i++) {
        const code = this.text.charCodeAt(i);
        if (code == Char.LineFeed || (code == Char.Return && codeAt(this.text, i + 1) != Char.LineFeed)) {
          starts.push(i + 1);
        }
      }
    }
    let low: i32 = 0;
    for (let high = starts.length; low < high;) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= range.start) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
