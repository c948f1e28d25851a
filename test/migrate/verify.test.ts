// How the output of a checker decides what is kept. test/sweeps/migrate-checkers.test.ts has the slower, real checkers.

import { expect, test } from "vitest";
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

test("an old error is known by its file and code, whatever its line and wording", () =>
  withScript(
    `fail(isEdited("a.ts") ? "a.ts(1,1): error TS2322: A | B" : "a.ts(9,1): error TS2322: B | A")`,
    ({ report }) => expect(report).toMatchObject({ changedFiles: ["a.ts", "b.ts"], left: [] }),
  ));

test.for([
  ["another code", 'fail(`a.ts(1,1): error TS${isEdited("a.ts") ? 1 : 2}: x`)'],
  [
    "the same code once more",
    'fail("a.ts(1,1): error TS1: x"); if (isEdited("a.ts")) fail("a.ts(2,1): error TS1: x")',
  ],
  [
    "a task runner's words before its path",
    'if (isEdited("a.ts")) fail("web typecheck: a.ts(1,1): error TS1: x")',
  ],
  ["no code", 'if (isEdited("a.ts")) fail("a.ts:1:1 - error: x")'],
])("an error with %s is new, and reverts its file", ([, script]) =>
  withScript(script, ({ report }) =>
    expect(report).toMatchObject({ status: 0, changedFiles: ["b.ts"], left: [{ file: "a.ts" }] }),
  ),
);

test.for([
  [
    "prints the same error and now fails",
    'console.log("a.ts:1:1 error: old"); if (isEdited("a.ts")) process.exit(1)',
  ],
  ["had errors and now crashes", 'fail(isEdited("a.ts") ? "Out of memory" : "a.ts(1,1): error TS1: old")'],
  [
    "is killed halfway",
    'fail("a.ts(1,1): error TS1: old"); if (isEdited("a.ts")) process.kill(process.pid, "SIGKILL")',
  ],
])("everything is reverted if the command %s", ([, script]) =>
  withScript(script, ({ report, files, original }) => {
    expect(report.left.map(({ reason }) => reason)).toEqual(
      Array(2).fill(expect.stringMatching(/^reverted with all/)),
    );
    expect(files()).toEqual(original);
  }),
);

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
