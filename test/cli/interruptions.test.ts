import { spawnSync } from "node:child_process";
import { readdirSync, watch } from "node:fs";
import { expect, test } from "vitest";
import { bin, inProject } from "./support.ts";

const enums = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, i) => [
      `e${i}.ts`,
      `/** @enumHelpers */\nexport enum E${i} { First, Second }\n`,
    ]),
  );

test.each(["messages", "check --json"])("%s fails if its output file is cut short", (words) =>
  inProject(enums(40), ({ folder }) => {
    const command = `ulimit -f 1; exec "${process.execPath}" "${bin}" ${words} > out.json`;
    expect(spawnSync("sh", ["-c", command], { cwd: folder, encoding: "utf8" })).toMatchObject({
      status: 2,
      stderr: "error: cannot write the output: file too large\n",
    });
  }),
);

test.each(["SIGINT", "SIGTERM"])(
  "%s during a write of types leaves no temporary file, and stops the run",
  (signal) =>
    inProject(enums(500), async ({ folder, start }) => {
      const { child, result } = start("types");
      // The first event is the creation of a temporary file.
      const watcher = watch(folder, () => {
        watcher.close();
        child.kill(signal);
      });
      const { stdout } = await result;
      expect(child.signalCode).toBe(signal);
      expect(stdout).not.toContain("files changed");
      expect(readdirSync(folder).filter((name) => !name.endsWith(".ts"))).toEqual([]);
    }),
);
