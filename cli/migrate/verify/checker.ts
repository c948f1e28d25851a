// A checker is a command that reports problems: a type checker for one config, a linter, or the `--verify` command.

import { existsSync } from "node:fs";
import { relative, resolve } from "node:path";
import { showProgress } from "../progress.ts";
import { runCommand } from "./run.ts";
import type { Command } from "./run.ts";

export interface Problem {
  /** As the checker printed it. Absent for a problem that is about no file. */
  file?: string;
  /** Such as `TS2322`, or the name of a lint rule. */
  code?: string;
  message: string;
}

export interface Output {
  hasFailed: boolean;
  lines: string[];
  problems: Problem[];
}

/** tsc's `a.ts(1,2): error`, the machine format of svelte-check, and the `a.ts:1:2 - error` of many tools. */
const ERROR_FORMATS = [
  /^(.+?)\(\d+,\d+\): error (.*)/,
  /^\d+ ERROR "(.+?)" \d+:\d+ (.*)/,
  /^(.+?\.\w+):\d+(?::\d+)?\W+error\b\W*(.*)/i,
  /()\berror (TS\d+:.*)/,
];

function parseErrors(lines: string[], cwd: string): Problem[] {
  return lines.flatMap((line) => {
    const [, file, message] = ERROR_FORMATS.map((format) => format.exec(line)).find(Boolean) ?? [];
    const code = /\b(TS\d+):/.exec(message ?? "")?.[1];
    // A line of a crash's stack can look like an error in a file.
    const isError = message && (code || existsSync(resolve(cwd, file)));
    return isError ? { file: file || undefined, code, message } : [];
  });
}

export class Checker {
  runs = 0;
  /** What it reports before any edit. */
  baseline: Output = { hasFailed: false, lines: [], problems: [] };

  constructor(
    readonly name: string,
    readonly command: Command,
    /** Tells apart the checkers that have the same name. */
    readonly label = name,
    readonly parse = parseErrors,
  ) {}

  async run(stage: string, command = this.command): Promise<Output> {
    showProgress(`Running ${this.label} ${stage}`);
    this.runs++;
    const { hasFailed, wasKilled, lines } = await runCommand(command);
    // A checker that was killed, as for lack of memory, has printed only some of its problems.
    return { hasFailed, lines, problems: wasKilled ? [] : this.parse(lines, command.cwd) };
  }

  async runBaseline(): Promise<void> {
    this.baseline = await this.run("before any edit");
  }

  /** False if it failed without finding a problem in any source file, as with a broken config or a mistyped command. */
  get canRun(): boolean {
    const { hasFailed, problems } = this.baseline;
    return !hasFailed || problems.some(({ file }) => file && !file.endsWith(".json"));
  }

  /** Why it failed before any edit. */
  get firstError(): string {
    const [problem] = this.baseline.problems;
    if (!problem) return errorLineOf(this.baseline);
    const file = problem.file ? `${relative(".", resolve(this.command.cwd, problem.file))}: ` : "";
    return file + problem.message;
  }

  /** Compares by file and code, because an edit moves lines, and the wording of an error can differ between runs. */
  async newProblems(stage: string): Promise<Problem[]> {
    const output = await this.run(stage);
    const keyOf = ({ file, code }: Problem): string => `${file} ${code}`;
    const oldCounts = new Map<string, number>();
    for (const key of this.baseline.problems.map(keyOf)) oldCounts.set(key, (oldCounts.get(key) ?? 0) + 1);
    // Where a file has one more error of a code, the one with new wording is the one to show.
    const oldMessages = new Set(this.baseline.problems.map(({ message }) => message));
    const hasNewWording = ({ message }: Problem): number => Number(!oldMessages.has(message));
    const added = [...output.problems]
      .sort((a, b) => hasNewWording(a) - hasNewWording(b))
      .filter((problem) => {
        const remaining = oldCounts.get(keyOf(problem)) ?? 0;
        oldCounts.set(keyOf(problem), remaining - 1);
        return remaining <= 0;
      });
    const isNewFailure = output.hasFailed && (!this.baseline.hasFailed || output.problems.length === 0);
    return isNewFailure && added.length === 0 ? [{ message: errorLineOf(output) }] : added;
  }
}

function errorLineOf({ lines }: Output): string {
  const line = lines.find((one) => /error|(not|n't) (f[io]u?nd|recognized)/i.test(one)) ?? lines.at(-1);
  return line?.trim() ?? "it fails without any output";
}
