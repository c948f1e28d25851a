import { spawn } from "node:child_process";
import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { delimiter, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { attempt } from "../../../shared/host/files.ts";

export interface Command {
  /** A command line for the shell, or a Node script with its arguments. */
  words: string | string[];
  cwd: string;
  env?: Record<string, string>;
}

export interface CommandResult {
  hasFailed: boolean;
  wasKilled: boolean;
  lines: string[];
}

/** A process group lets `stopCommand` also end the processes that a shell has started. */
const USES_GROUP = process.platform !== "win32";

let running: ChildProcess | undefined;

/** Runs a command with the project's own commands on its path. */
export async function runCommand(command: Command): Promise<CommandResult> {
  const { words, cwd } = command;
  const pathKey = Object.keys(process.env).find((name) => name.toUpperCase() === "PATH") ?? "PATH";
  const path = [join(cwd, "node_modules", ".bin"), process.env[pathKey]].join(delimiter);
  const shell = typeof words === "string";
  const child = spawn(shell ? words : process.execPath, shell ? [] : words, {
    cwd,
    shell,
    env: { ...process.env, ...command.env, [pathKey]: path },
    detached: USES_GROUP,
    stdio: ["ignore", "pipe", "pipe"],
  });
  running = child;
  const streams = [child.stdout, child.stderr].map((stream) => stream.setEncoding("utf8").toArray());
  const [status] = (await once(child, "close")) as [number | null];
  running = undefined;
  const text = (await Promise.all(streams)).map((chunks) => chunks.join("")).join("\n");
  const lines = stripVTControlCharacters(text).split(/\r?\n/);
  // A shell reports the signals 1 to 31 as the exit codes 129 to 159.
  const wasKilled = status === null || (status > 128 && status < 160);
  return { hasFailed: status !== 0, wasKilled, lines: lines.filter((line) => line.trim()) };
}

export function stopCommand(): void {
  const pid = running?.pid;
  if (pid) attempt(() => process.kill(USES_GROUP ? -pid : pid));
}
