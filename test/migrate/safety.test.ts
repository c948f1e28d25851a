// What `--write` may and may not do to the files. The checkers here are small scripts, so that the tests are quick.

import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { bin } from "../cli/support.ts";
import { guardFile, inApp, listFile, ROLE } from "./support.ts";

const APP = { "role.ts": ROLE, "list.ts": listFile(), "menu.ts": listFile() };
const WRITE = ["--write", "--verify", "exit 0"];
const PATIENCE = { timeout: 60_000 };

/** A checker that stalls once list.ts has the text of its argument, until it is stopped or the project is deleted. */
const STALLING = `
  const fs = require("fs");
  if (fs.readFileSync("list.ts", "utf8").includes(process.argv[2])) {
    process.on("SIGTERM", () => process.exit(fs.rmSync("node_modules/stalled", { force: true })));
    fs.writeFileSync("node_modules/stalled", "");
    setInterval(() => fs.existsSync("list.ts") || process.exit(), 50);
  }`;

/** Runs `use` while list.ts has a text that is not yet accepted. */
function whileChecking(text, use) {
  return inApp({ ...APP, "stall.cjs": STALLING }, async (project) => {
    const running = project.start("migrate", "--write", "--verify", `node stall.cjs ${text} && exit 0`);
    await vi.waitUntil(() => existsSync(join(project.folder, "node_modules/stalled")), PATIENCE);
    await use({ ...project, ...running });
  });
}

test.for([
  ["SIGINT", 130, "choices"],
  ["SIGHUP", 129, "enumsmithPlanted"],
])("%s restores every file, and stops the checker", ([signal, status, text]) =>
  whileChecking(text, async ({ child, result, folder, files, original }) => {
    child.kill(signal);
    expect(await result).toMatchObject({ status, stderr: "Stopped. No file was changed.\n" });
    expect(files()).toEqual(original);
    await vi.waitUntil(() => !existsSync(join(folder, "node_modules/stalled")), PATIENCE);
  }),
);

test("after a crash, git restore undoes the run, and the next run is not refused", () =>
  whileChecking("choices", async ({ child, result, git, migrate, files, original }) => {
    child.kill("SIGKILL");
    await result;
    git("restore", ".");
    expect(files()).toEqual(original);
    expect(migrate(...WRITE)).toMatchObject({ status: 0, changedFiles: ["list.ts", "menu.ts"] });
  }));

test("a second run is refused, also from another folder, and a file that is saved meanwhile is kept", () =>
  whileChecking("choices", async ({ child, result, folder, files, original }) => {
    mkdirSync(join(folder, "src"));
    const options = { cwd: join(folder, "src"), encoding: "utf8" };
    expect(spawnSync(process.execPath, [bin, "migrate", ...WRITE], options)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("already running"),
    });
    writeFileSync(join(folder, "menu.ts"), "// Newer.\n");
    child.kill("SIGTERM");
    expect((await result).stderr).toMatch(/menu\.ts may still have an unchecked edit.*\nStopped\.\n$/);
    expect(files()).toEqual({ ...original, "menu.ts": "// Newer.\n" });
  }));

test("of two runs that start at the same moment, one is refused", () =>
  inApp({ ...APP, "stall.cjs": STALLING }, async ({ start, files, original }) => {
    const runs = [0, 1].map(() => start("migrate", "--write", "--verify", "node stall.cjs roles"));
    const refused = await Promise.race(runs.map(({ result }) => result));
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining("already running") });
    expect(runs.filter(({ child }) => child.exitCode === null)).toHaveLength(1);
    for (const { child } of runs) child.kill("SIGINT");
    await Promise.all(runs.map(({ result }) => result));
    expect(files()).toEqual(original);
  }));

test("the journal of an earlier release is named, and neither it nor the files in it are touched", () => {
  const entries = [{ path: "list.ts", backup: ".enumsmith-migrate/0", digests: [] }];
  const journal = JSON.stringify({ pid: 0, entries, temporary: ["notes.txt"] });
  const left = { ".enumsmith-migrate/journal.json": journal, ".enumsmith-migrate/0": "old", "notes.txt": "" };
  return inApp({ ...APP, ...left }, ({ migrate, files, original }) => {
    const warned = { status: 0, stderr: expect.stringContaining(".enumsmith-migrate/ holds the originals") };
    expect(migrate()).toMatchObject(warned);
    expect(files()).toEqual(original);
    expect(migrate(...WRITE)).toMatchObject(warned);
    expect(files()).toMatchObject(left);
  });
});

test("a write that fails for lack of room restores the files before it", () =>
  inApp({ ...APP, "z.ts": listFile() + "// Filler.\n".repeat(2000) }, ({ folder, files, original }) => {
    const command = `trap "" XFSZ; ulimit -f 8; exec "$0" "$1" migrate --write --verify "exit 0"`;
    expect(
      spawnSync("sh", ["-c", command, process.execPath, bin], { cwd: folder, encoding: "utf8" }),
    ).toMatchObject({
      status: 2,
      stderr: "error: cannot write 'z.ts': file too large\nerror: the edits were reverted\n",
    });
    expect(files()).toEqual(original);
  }));

test("a file that git could not restore needs --force, and a read-only file is skipped", () =>
  inApp({ ...APP, "locked.ts": listFile() }, ({ migrate, folder, read }) => {
    writeFileSync(join(folder, "menu.ts"), `${listFile()}// Not committed.\n`);
    writeFileSync(join(folder, "new.ts"), listFile());
    chmodSync(join(folder, "locked.ts"), 0o444);
    const { status, changedFiles, left } = migrate(...WRITE);
    expect([status, changedFiles]).toEqual([2, ["list.ts"]]);
    expect(left.map(({ reason }) => reason).sort()).toEqual([
      "locked.ts is read-only",
      "menu.ts has changes that git does not have. Commit it, or add --force",
      "new.ts is not in git. Commit it, or add --force",
    ]);
    rmSync(join(folder, ".git"), { recursive: true });
    expect(migrate("menu.ts", ...WRITE).left).toMatchObject([
      { reason: expect.stringContaining("not in git") },
    ]);
    expect(migrate("menu.ts", ...WRITE, "--force")).toMatchObject({ status: 0, changedFiles: ["menu.ts"] });
    expect(read("menu.ts")).toContain("// Not committed.");
  }));

test.for([
  [
    "another user owns the repository",
    { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1", GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_NOSYSTEM: "1" },
    "dubious ownership",
  ],
  ["git is not installed", { PATH: "" }, "git is not installed"],
])("the reason says so if %s", ([, variables, reason]) =>
  inApp(APP, ({ folder, files, original }) => {
    const options = { cwd: folder, env: { ...process.env, ...variables }, encoding: "utf8" };
    expect(spawnSync(process.execPath, [bin, "migrate", ...WRITE], options)).toMatchObject({
      status: 2,
      stdout: expect.stringContaining(reason),
    });
    expect(files()).toEqual(original);
  }),
);

test("a file with a symbolic link to it is edited once, and the link stays", () =>
  inApp(APP, ({ migrate, folder, commit, git, read }) => {
    symlinkSync("list.ts", join(folder, "link.ts"));
    commit();
    expect(migrate(...WRITE)).toMatchObject({ status: 0, stderr: "", changedFiles: ["list.ts", "menu.ts"] });
    expect(read("link.ts")).toBe(read("menu.ts"));
    git("diff", "--exit-code", "link.ts");
  }));

test("a file that could not import enumsmith is skipped", () =>
  inApp(
    { "role.ts": ROLE, "web/package.json": "{}", "web/list.ts": listFile("../role") },
    ({ migrate, files, original }) => {
      expect(migrate("--write")).toMatchObject({
        status: 2,
        left: [
          { reason: expect.stringMatching(/^web\/list.ts cannot import enumsmith.* web\/package.json/) },
        ],
      });
      expect(files()).toEqual(original);
    },
    ["typescript"],
  ));

test("a warning names each package that lacks enumsmith in its dependencies", () => {
  const manifests = {
    app: "dependencies",
    dev: "devDependencies",
    none: "scripts",
    peer: "peerDependencies",
  };
  const packages = Object.entries(manifests).flatMap(([name, field]) => [
    [`${name}/package.json`, JSON.stringify({ [field]: { enumsmith: "*" } })],
    [`${name}/list.ts`, listFile("../role")],
  ]);
  return inApp({ "role.ts": ROLE, ...Object.fromEntries(packages) }, ({ migrate }) => {
    const { status, stderr } = migrate(...WRITE);
    expect([status, stderr.match(/\S+package\.json/g)]).toEqual([
      0,
      ["dev/package.json", "none/package.json"],
    ]);
  });
});

test.for([
  [
    "warns if no config has the plugin",
    "export default { plugins: [] };",
    expect.stringContaining('"enumsmith/vite"'),
  ],
  [
    "is quiet if the config has it",
    'import e from "enumsmith/vite";\nexport default { plugins: [e()] };',
    "",
  ],
])("--plugin %s", ([, config, stderr]) => {
  const manifest = JSON.stringify({ dependencies: { enumsmith: "*", vite: "*" } });
  const files = {
    "package.json": manifest,
    "vite.config.js": config,
    "role.ts": ROLE,
    "guard.ts": guardFile(),
  };
  return inApp(files, ({ migrate }) =>
    expect(migrate(...WRITE, "--plugin")).toMatchObject({
      status: 0,
      stderr,
      changedFiles: ["guard.ts", "role.ts"],
    }),
  );
});
