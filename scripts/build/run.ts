import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { promisify } from "node:util";

/** Runs a script of an installed package. */
export async function run(script: string, args: string): Promise<void> {
  const path = createRequire(import.meta.url).resolve(script);
  await promisify(execFile)(process.execPath, [path, ...args.split(" ")]);
}
