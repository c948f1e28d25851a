// Runs a type checker, and reads its errors from what it prints.

import { spawn } from "node:child_process";
import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";

export interface TypeError {
  /** Absolute. Absent for an error that is about no file. */
  path?: string;
  /** TypeScript's number for it. */
  code?: number;
  /** Without the place, which an edit may move. */
  message: string;
}

export interface Output {
  hasFailed: boolean;
  lines: string[];
  errors: TypeError[];
}

/** `a.ts(1,2): error ...` of tsc, `a.ts:1:2 - error ...` of many tools, and the machine format of svelte-check. */
const LOCATED = [
  /^(.+?)\(\d+,\d+\): (error .*)/,
  /^\d+ ERROR "(.+?)" \d+:\d+ (.*)/,
  /^(.+?\.\w+):\d+(?::\d+)?\W+(error\b.*)/i,
];

let running: ChildProcess | undefined;

function errorIn(line: string, cwd: string): TypeError[] {
  const [, file, rest] = LOCATED.map((pattern) => pattern.exec(line)).find(Boolean) ?? [];
  const message = rest ?? /\berror TS\d+:.*/.exec(line)?.[0];
  const code = /\bTS(\d+):/.exec(message ?? "")?.[1];
  const path = file && resolve(cwd, file);
  // A task runner puts its own words before the path, and the stack of a crash is no verdict.
  if (!message || (!code && !existsSync(path))) return [];
  return [{ path, code: code ? Number(code) : undefined, message }];
}

/** Runs a script with Node, or a command line in the shell, with the project's commands on its path. */
export async function runChecker(command: string | string[], cwd = resolve()): Promise<Output> {
  const key = Object.keys(process.env).find((name) => name.toUpperCase() === "PATH") ?? "PATH";
  const env = {
    ...process.env,
    [key]: [join(cwd, "node_modules", ".bin"), process.env[key]].join(delimiter),
  };
  const child =
    typeof command === "string"
      ? spawn(command, { cwd, env, shell: true, stdio: ["ignore", "pipe", "pipe"] })
      : spawn(process.execPath, command, { cwd, env, stdio: ["ignore", "pipe", "pipe"] });
  running = child;
  const streams = [child.stdout, child.stderr].map((stream) => stream.setEncoding("utf8").toArray());
  const [status] = (await once(child, "close")) as [number | null];
  const text = (await Promise.all(streams)).map((chunks) => chunks.join("")).join("\n");
  const lines = stripVTControlCharacters(text)
    .split(/\r?\n/)
    .filter((line) => line.trim());
  return { hasFailed: status !== 0, lines, errors: lines.flatMap((line) => errorIn(line, cwd)) };
}

export function stopChecker(): void {
  running?.kill();
}

/** The errors of `after` that `before` does not have as often. A failure without a word counts as one. */
export function newErrors(before: Output, after: Output): TypeError[] {
  if (after.hasFailed && after.errors.length === 0) return [{ message: after.lines.at(-1) ?? "it failed" }];
  const keyOf = ({ path, message }: TypeError): string => `${path} ${message}`;
  const known = new Map<string, number>();
  for (const key of before.errors.map(keyOf)) known.set(key, (known.get(key) ?? 0) + 1);
  return after.errors.filter((error) => {
    const count = known.get(keyOf(error)) ?? 0;
    known.set(keyOf(error), count - 1);
    return count <= 0;
  });
}
