// How the output of a checker decides what is kept. test/sweeps/migrate-checkers.test.ts has the slower, real checkers.

import { expect, test } from "vitest";
import { Checker } from "../../cli/migrate/verify/checker.ts";
import { root } from "../support/paths.ts";
import { hintedListFile, inApp, listFile, pushFile, ROLE } from "./support.ts";

const APP = { "role.ts": ROLE, "a.ts": listFile(), "b.ts": listFile() };

/** Runs `--write` with a script as the checker. The script can call `isEdited(name)` and `fail(line)`. */
function withScript(script, use, files = APP) {
  const checker = `
    const fs = require("fs");
    fs.appendFileSync("node_modules/runs", "x");
    const isEdited = (name) => fs.readFileSync(name, "utf8").includes("choices");
    const fail = (line) => (console.log(line), (process.exitCode = 1));
    ${script}`;
  return inApp({ ...files, "check.cjs": checker }, (project) => {
    const report = project.migrate("--write", "--verify", "node check.cjs");
    return use({ ...project, report, runs: project.read("node_modules/runs").length });
  });
}

test("tsc rejects the edit that breaks another file, and keeps the rest, in spite of old errors", () =>
  inApp(
    {
      "role.ts": ROLE,
      "rejected.ts": hintedListFile(),
      "barrel.ts": 'export * from "./rejected";\n',
      "main.ts": pushFile("./barrel"),
      "old-error.ts": `${listFile()}export const wrong: number = "1";\n`,
      "no-check.ts": `// @ts-nocheck\n${listFile()}`,
      "plain.js": listFile(),
      "Menu.vue": `<script lang="ts">\n${listFile()}</script>\n`,
    },
    ({ enumsmith, files, original }) => {
      const { status, stdout } = enumsmith("migrate", "--write");
      expect(status).toBe(0);
      expect(stdout).toMatch(/rejected\.ts:3 .*reverted, because tsc reports a new problem in main\.ts: TS2/);
      expect(stdout).toMatch(
        /No new errors from tsc\.\n.* unchecked.*\n {2}Menu\.vue\n {2}no-check\.ts\n {2}plain\.js\n\S/,
      );
      const edited = ["Menu.vue", "no-check.ts", "old-error.ts", "plain.js"].map((name) => [
        name,
        expect.stringMatching(/choices\(Role(?![^]*Planted)/),
      ]);
      expect(files()).toEqual({ ...original, ...Object.fromEntries(edited) });
    },
  ));

const OLD = "echo 'a.ts(1,1): error TS1: A | B'";

test.for([
  [
    "an old error on another line, in other words",
    `${OLD}; false`,
    "echo 'a.ts(9,1): error TS1: B | A'; false",
    [],
  ],
  ["another code", `${OLD}; false`, "echo 'a.ts(1,1): error TS2: A | B'; false", ["a.ts"]],
  ["another file", `${OLD}; false`, "echo 'b.ts(1,1): error TS1: A | B'; false", ["b.ts"]],
  ["the same error once more", `${OLD}; false`, `${OLD}; ${OLD}; false`, ["a.ts"]],
  ["an error without a code", "true", "echo 'package.json:1:1 - error: x'; false", ["package.json"]],
  ["the same error from a command that now fails", OLD, `${OLD}; false`, [undefined]],
  ["a crash after old errors", `${OLD}; false`, "echo 'at gone.js:1:1 Error: x'; false", [undefined]],
  ["a command that is killed halfway", `${OLD}; false`, `${OLD}; kill -9 $$`, [undefined]],
  ["a step that is killed halfway", `${OLD}; false`, `${OLD}; sh -c 'kill -9 $$'; exit $?`, [undefined]],
])("the new problems, for %s", async ([, before, after, files]) => {
  const checker = new Checker("check", { words: before, cwd: root });
  await checker.runBaseline();
  checker.command.words = after;
  expect((await checker.newProblems("")).map(({ file }) => file)).toEqual(files);
});

test("of two errors with one code, the one with new wording is the new one", async () => {
  const checker = new Checker("check", { words: `${OLD}; false`, cwd: root });
  await checker.runBaseline();
  checker.command.words = `echo 'a.ts(1,1): error TS1: C'; ${OLD}; false`;
  expect(await checker.newProblems("")).toMatchObject([{ message: "TS1: C" }]);
});

test("a file is found behind the words that a task runner puts before its path", () =>
  withScript('if (isEdited("a.ts")) fail("web typecheck: a.ts(1,1): error TS1: x")', ({ report }) =>
    expect(report).toMatchObject({ status: 0, changedFiles: ["b.ts"], left: [{ file: "a.ts" }] }),
  ));

test("everything is reverted if no file can be blamed", () =>
  withScript(
    'console.log("a.ts:1:1 error: old"); if (isEdited("a.ts")) process.exit(1)',
    ({ report, runs, files, original }) => {
      const reverted = { reason: expect.stringMatching(/^reverted with all/) };
      expect([report.left, runs]).toMatchObject([[reverted, reverted], 3]);
      expect(files()).toEqual(original);
    },
  ));

test.for([
  [3, ["3.ts", "4.ts"]],
  [4, []],
])("after %i rounds with a new error, six runs have kept %j", ([rounds, changedFiles]) => {
  const names = ["0.ts", "1.ts", "2.ts", "3.ts", "4.ts"];
  const script = `
    const name = ${JSON.stringify(names.slice(0, rounds))}.find(isEdited);
    if (name) fail(name + "(1,1): error TS1: x");`;
  const files = { "role.ts": ROLE, ...Object.fromEntries(names.map((name) => [name, listFile()])) };
  return withScript(
    script,
    ({ report, runs }) => expect([report.changedFiles, runs]).toEqual([changedFiles, 6]),
    files,
  );
});

test("a command that only quotes the planted line has checked nothing", () =>
  inApp(APP, ({ enumsmith }) => {
    const { stdout } = enumsmith("migrate", "--write", "--verify", "cat a.ts b.ts");
    expect(stdout).toMatch(/unchecked.*\n {2}a\.ts\n {2}b\.ts\n/);
    expect(stdout).not.toContain("No new errors");
  }));

test.for([
  ["TypeScript is not installed", {}, [], ["enumsmith"]],
  ["no tsconfig.json includes a.ts", { "tsconfig.json": undefined }, []],
  ['"no-such-checker" fails before any edit', {}, ["--verify", "no-such-checker"]],
])("nothing changes if %s", ([reason, more, flags, packages]) =>
  inApp(
    { ...APP, ...more },
    ({ migrate, files, original }) => {
      expect(migrate("--write", ...flags)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(`no type checker could run, so nothing was changed: ${reason}`),
      });
      expect(files()).toEqual(original);
    },
    packages,
  ),
);
