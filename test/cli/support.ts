import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { inFolder, require, root } from "../support/paths.ts";

export const bin = join(root, require("./package.json").bin.enumsmith);

/** The running command, what it has printed so far, and a promise of all that with its exit code. */
function start(cwd, args) {
  const child = spawn(process.execPath, [bin, ...args], { cwd });
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  for (const name of Object.keys(output)) child[name].on("data", (data) => (output[name] += data));
  return { child, output, result: once(child, "close").then(([status]) => ({ status, ...output })) };
}

/** Runs `use` in a new project with these files, with a way to run the command there and to read a file. */
export function inProject(files, use) {
  return inFolder(files, (folder) =>
    use({
      folder,
      enumsmith: (...args) => spawnSync(process.execPath, [bin, ...args], { cwd: folder, encoding: "utf8" }),
      start: (...args) => start(folder, args),
      read: (name) => readFileSync(join(folder, name), "utf8"),
      install(name) {
        mkdirSync(join(folder, "node_modules"), { recursive: true });
        symlinkSync(
          name === "enumsmith" ? root : join(root, "node_modules", name),
          join(folder, "node_modules", name),
        );
      },
    }),
  );
}
