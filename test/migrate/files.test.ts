// Which files migrate reads, and which of them it may edit.

import { expect, test } from "vitest";
import { migrate } from "./in-process.ts";
import { ADMIN, APP, option } from "./sample-app.ts";
import { guardFile, listFile, ROLE } from "./support.ts";

test("tests and fixtures are neither reported nor edited", async () => {
  const text = `${listFile("#role")}use([${ADMIN}, ${option("Member", '"Admin", icon: 1')}], x as Role);`;
  const tests = [
    "a.test.ts",
    "a.spec.tsx",
    "a.stories.tsx",
    "__tests__/a.ts",
    "test/a.ts",
    "src/__fixtures__/a.ts",
    "src/fixtures.ts",
  ];
  const report = await migrate({
    "package.json": '{ "imports": { "#role": "./role.ts" } }',
    "role.ts": ROLE,
    "fixtures/broken.ts": "enum {",
    ...Object.fromEntries([...tests, "latest/contest.ts"].map((name) => [name, text])),
  });
  const found = [
    report.repeatedLabels,
    report.incompleteLists,
    report.uncheckedCasts,
    report.left,
    report.skipped,
  ];
  expect(found.flat().map(({ file }) => file)).toEqual(Array(3).fill("latest/contest.ts"));
  expect(report.changedFiles).toEqual(["latest/contest.ts"]);
});

test("only the given files are edited", async () => {
  expect(await migrate(APP, { globs: ["list.ts", "guard.ts"], plugin: true })).toMatchObject({
    changedFiles: ["list.ts"],
    left: [{ file: "guard.ts", reason: "it needs an edit of role.ts, which is not among the given files" }],
  });
});

test("a symbolic link and its target are one file", async () => {
  const files = { "role.ts": ROLE, "list.ts": listFile(), "guard.ts": guardFile("./linked/role") };
  const links = { "alias.ts": "list.ts", "linked/role.ts": "role.ts" };
  expect(await migrate(files, { links, plugin: true })).toMatchObject({
    filesRead: 3,
    changedFiles: ["guard.ts", "list.ts", "role.ts"],
    rewrites: [{ edits: [{ file: "list.ts" }, { file: "guard.ts" }] }],
  });
});

test("a file that cannot be read as code is skipped, with the cause", async () => {
  const wide = (text) => Buffer.from(text, "utf16le");
  const files = {
    "a.ts": wide(`\ufeff${ROLE}`),
    "b.ts": wide(`\ufeff${ROLE}`).swap16(),
    "c.ts": wide(ROLE),
    "d.ts": "enum {",
  };
  expect((await migrate(files)).skipped.map(({ reason }) => reason)).toEqual([
    ...Array(3).fill("it is in UTF-16. Save it as UTF-8"),
    expect.stringMatching(/^it does not parse: /),
  ]);
});

test("a file in a legacy encoding is not edited", async () => {
  const report = await migrate({
    "role.ts": ROLE,
    "list.ts": Buffer.from(`// é\n${listFile()}`, "latin1"),
  });
  expect(report).toMatchObject({ changedFiles: [], left: [{ reason: "list.ts is not in UTF-8" }] });
});

test.for([
  ['jest.mock("./role");', ["guard.ts"]],
  ['vi.mock(import("./role"), () => ({ Role: { Admin: "a", Member: "m", Guest: "g" } }));', ["guard.ts"]],
  ['jest.mock("./role", () => ({ Role: { Admin: "admin" } }));', ["guard.ts", "list.ts"]],
  ['jest.mock("./role", () => ({ ...jest.requireActual("./role"), other: 1 }));', []],
  ['jest.mock("./list", () => ({}));', []],
])("an edit that could break a mock is skipped: %s", async ([text, files]) => {
  const { left } = await migrate({ ...APP, "a.test.ts": text }, { globs: ["!*.test.ts"], plugin: true });
  expect(left.map(({ file }) => file).sort()).toEqual(files);
});
