import { spawnSync } from "node:child_process";
import { chmodSync, chownSync, cpSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { readAndPlan } from "../../cli/read-file.ts";
import { replaceText } from "../../cli/write-file.ts";
import { ENUM, written } from "../lines/support.ts";
import { root } from "../support/paths.ts";
import { bin, inProject } from "./support.ts";

const NOBODY = 65534;
const isRoot = process.getuid() === 0;

/** Permissions do not bind root. So root runs the command as another user, from a copy that this one can read. */
function unprivileged(folder) {
  const copy = join(folder, "node_modules/enumsmith");
  for (const name of ["package.json", "dist/esm", "dist/cjs/package.json", "dist/cjs/parser"])
    cpSync(join(root, name), join(copy, name), { recursive: true });
  if (isRoot) {
    for (const name of ["", ...readdirSync(folder, { recursive: true })])
      chownSync(join(folder, name), NOBODY, NOBODY);
  }
  const settings = { cwd: folder, encoding: "utf8", ...(isRoot && { uid: NOBODY, gid: NOBODY }) };
  return (...args) => spawnSync(process.execPath, [join(copy, relative(root, bin)), ...args], settings);
}

test("what cannot be read or written fails the run only if it is asked for, and the rest is still done", () => {
  const names = ["fixed/a.ts", "ignored/a.ts", "locked/a.ts", "src/a.ts", "src/secret.ts", "src/z.ts"];
  const files = { ...Object.fromEntries(names.map((name) => [name, ENUM])), ".gitignore": "ignored" };
  return inProject(files, ({ folder, read }) => {
    const enumsmith = unprivileged(folder);
    const modes = { fixed: 0o555, ignored: 0, locked: 0, "src/secret.ts": 0 };
    for (const [name, mode] of Object.entries(modes)) chmodSync(join(folder, name), mode);
    try {
      expect(enumsmith("check", "src/a.ts", "{src,fixed}/?.ts")).toMatchObject({ status: 0, stderr: "" });
      expect(enumsmith("check", "!locked/**", "!**/secret.ts")).toMatchObject({ status: 0, stderr: "" });
      expect(enumsmith("messages", "src")).toMatchObject({ status: 2, stdout: "" });
      expect(enumsmith("types", "--check", "src", "locked/a.ts").status).toBe(2);
      expect(enumsmith("types")).toMatchObject({
        status: 2,
        stderr: [
          "error: cannot read the folder 'locked': permission denied\n",
          "error: cannot write 'fixed/a.ts': permission denied\n",
          "error: cannot read 'src/secret.ts': permission denied\n",
        ].join(""),
      });
    } finally {
      for (const name of Object.keys(modes)) chmodSync(join(folder, name), 0o755);
    }
    expect(names.filter((name) => read(name) !== ENUM)).toEqual(["src/a.ts", "src/z.ts"]);
  });
});

test("types leaves alone a file that is excluded, ignored, read-only or not in UTF-8", () => {
  const names = ["a.ts", "app/(shop)/a.ts", "dist/a.ts", "lib/a.ts", "read-only.ts", "a.md"];
  const latin = Buffer.from(`${written(ENUM).replace("@enumHelpers", "é")}`, "latin1");
  const files = {
    ...Object.fromEntries(names.map((name) => [name, ENUM])),
    ".gitignore": "dist",
    "latin.ts": latin,
  };
  return inProject(files, ({ enumsmith, folder, read }) => {
    chmodSync(join(folder, "read-only.ts"), 0o444);
    if (isRoot) chownSync(join(folder, "a.ts"), NOBODY, NOBODY);
    const { uid } = statSync(join(folder, "a.ts"));
    expect(enumsmith("types", ".", "dist/a.ts", "a.md", "!app/(shop)", `!${folder}/lib`)).toMatchObject({
      status: 2,
      stdout: "Updated: a.ts\n1 of 3 files changed.\n",
      stderr: [
        "error: 'dist/a.ts' is skipped: git ignores it, or it is in node_modules\n",
        "error: 'a.md' is not a JavaScript, TypeScript, Vue, Svelte or Astro file\n",
        "error: cannot write 'latin.ts': it is not in UTF-8\n",
        "error: cannot write 'read-only.ts': it is read-only\n",
      ].join(""),
    });
    expect(names.filter((name) => read(name) !== ENUM)).toEqual(["a.ts"]);
    expect(read("latin.ts")).toBe(latin.toString());
    expect(statSync(join(folder, "a.ts")).uid).toBe(uid);
  });
});

test("a save that comes between reading and writing is kept", () =>
  inProject({ "a.ts": ENUM }, ({ folder, read }) => {
    const printed = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => {
      printed.mockRestore();
      process.exitCode = undefined;
    });
    const file = readAndPlan(join(folder, "a.ts"), {});
    writeFileSync(file.path, "// Newer.");
    expect(replaceText(file, written(ENUM))).toBe(false);
    expect(read("a.ts")).toBe("// Newer.");
    expect(readdirSync(folder)).toEqual(["a.ts"]);
    expect(printed).toHaveBeenCalledWith(expect.stringContaining("it has changed since it was read"));
  }));
