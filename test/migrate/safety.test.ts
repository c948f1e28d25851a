import { spawnSync } from "node:child_process";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { bin } from "../cli/support.ts";
import { guardFile, inApp, listFile, ROLE } from "./support.ts";

const APP = { "role.ts": ROLE, "guard.ts": guardFile(), "list.ts": listFile() };
const PATIENCE = { timeout: 60_000 };

/** A checker that passes the project as it was, and stalls on the edits for as long as the command lives. */
const STALLING = `
  const fs = require("fs");
  if (fs.readFileSync("list.ts", "utf8").includes("choices")) {
    fs.writeFileSync("node_modules/stalled", "");
    setInterval(() => process.stdout.write(" "), 50);
  }`;

/** Runs `use` while the edits are in the files, and not yet accepted. */
function whileJudging(use) {
  return inApp({ ...APP, "stall.cjs": STALLING }, async (project) => {
    const running = project.start("migrate", "--write", "--verify", "node stall.cjs");
    await vi.waitUntil(() => existsSync(join(project.folder, "node_modules/stalled")), PATIENCE);
    expect(project.read("role.ts")).toContain("@enumHelpers");
    await use({ ...project, ...running });
  });
}

test("Ctrl+C undoes every edit", () =>
  whileJudging(async ({ child, result, files, original }) => {
    child.kill("SIGINT");
    expect(await result).toMatchObject({ status: 130, stderr: "Stopped. No file was changed.\n" });
    expect(files()).toEqual(original);
  }));

test("so does a crash", () =>
  whileJudging(async ({ child, files, original }) => {
    child.kill("SIGKILL");
    await vi.waitFor(() => expect(files()).toEqual(original), PATIENCE);
  }));

test("after a power cut, the next run does", () =>
  whileJudging(async ({ child, result, enumsmith, files, original }) => {
    const { stdout } = spawnSync("ps", ["-A", "-o", "pid=,ppid="], { encoding: "utf8" });
    const children = [...stdout.matchAll(/(\d+) +(\d+)/g)].filter(([, , parent]) => +parent === child.pid);
    child.kill("SIGSTOP");
    for (const [, pid] of children) process.kill(+pid, "SIGKILL");
    child.kill("SIGKILL");
    await result;
    expect(files()).not.toEqual(original);
    expect(enumsmith("migrate").stderr).toBe("An earlier run was cut short. Its edits are now undone.\n");
    expect(files()).toEqual(original);
  }));

test("a second run waits its turn, and a file that is saved meanwhile is kept", () =>
  whileJudging(async ({ child, result, enumsmith, folder, files, original }) => {
    expect(enumsmith("migrate")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("already running"),
    });
    writeFileSync(join(folder, "guard.ts"), "// Newer.\n");
    child.kill("SIGTERM");
    expect((await result).stderr).toContain("guard.ts was saved during the run");
    expect(files()).toEqual({ ...original, "guard.ts": "// Newer.\n" });
  }));

test("a write that fails for want of room undoes those before it", () =>
  inApp({ ...APP, "z.ts": listFile() + "// Filler.\n".repeat(2000) }, ({ folder, files, original }) => {
    const command = `trap "" XFSZ; ulimit -f 8; exec "$0" "$1" migrate --write --verify "exit 0"`;
    expect(
      spawnSync("sh", ["-c", command, process.execPath, bin], { cwd: folder, encoding: "utf8" }),
    ).toMatchObject({
      status: 2,
      stderr: "error: cannot write 'z.ts': file too large\nerror: no file was changed\n",
    });
    expect(files()).toEqual(original);
  }));

test("a file that git could not restore needs --force", () =>
  inApp(APP, ({ migrate, folder, read }) => {
    writeFileSync(join(folder, "role.ts"), `${ROLE}// Not committed.\n`);
    writeFileSync(join(folder, "new.ts"), listFile());
    expect(migrate("--write", "--verify", "exit 0")).toMatchObject({
      status: 2,
      changedFiles: ["list.ts"],
      left: [
        { file: "new.ts", reason: "new.ts is not in git. Commit it, or add --force" },
        { file: "guard.ts", reason: expect.stringContaining("role.ts has changes that git does not have") },
      ],
    });
    rmSync(join(folder, ".git"), { recursive: true });
    expect(migrate("--write", "--verify", "exit 0").changedFiles).toEqual([]);
    expect(migrate("--write", "--verify", "exit 0", "--force")).toMatchObject({
      status: 0,
      changedFiles: ["guard.ts", "new.ts", "role.ts"],
    });
    expect(read("role.ts")).toContain("// Not committed.");
  }));

test("a file that could not import enumsmith is left", () =>
  inApp(
    APP,
    ({ migrate, files, original }) => {
      const { status, left } = migrate("--write");
      expect([status, left[0].reason]).toEqual([2, "list.ts cannot import enumsmith. Install it there"]);
      expect(files()).toEqual(original);
    },
    ["typescript"],
  ));
