import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bin, inProject } from "../cli/support.ts";

const LOCK = "enumsmith.lock.json";

const stored = (members, name = "Plan", options = "stored") =>
  `import type { EnumHelpers } from "enumsmith";\n/** @enumHelpers ${options} */\n` +
  `export enum ${name} { ${members} }\nexport declare const ${name}Helpers: EnumHelpers<typeof ${name}>;\n`;

const PLAN = stored("Free, Team");
const PLAN_LOCK = `{
  "version": 1,
  "declarations": {
    "Plan": {
      "file": "src/plan.ts",
      "stored": ["value", "text"],
      "members": {
        "Free": { "value": 0, "text": "Free" },
        "Team": { "value": 1, "text": "Team" }
      }
    }
  }
}
`;

const locked = (files, prefix = "") =>
  Object.fromEntries(
    Object.entries({
      "package.json": "{}",
      [LOCK]: PLAN_LOCK,
      "src/plan.ts": PLAN,
      "src/other.ts": "",
      ...files,
    })
      .filter(([, text]) => text !== undefined)
      .map(([name, text]) => [prefix + name, text]),
  );

test("a declaration is locked, broken and accepted", () =>
  inProject(locked({ [LOCK]: undefined }), ({ enumsmith, read, folder }) => {
    expect(enumsmith("check", "--strict")).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(
        /plan.ts:3:13: warning: enumsmith\(stale-lock\).*run: npx enumsmith lock\n/,
      ),
    });
    expect(enumsmith("lock")).toMatchObject({
      status: 0,
      stdout: `Created ${LOCK}:\n  Plan: added the declaration, with 2 members\n`,
    });
    expect(read(LOCK)).toBe(PLAN_LOCK);

    writeFileSync(join(folder, "src/plan.ts"), stored("Free, Pro, Team"));
    const { status, stdout } = enumsmith("check", "--json");
    expect([status, JSON.parse(stdout)]).toEqual([
      1,
      [
        {
          file: "src/plan.ts",
          severity: "error",
          code: "breaking-change",
          message:
            "enumsmith(breaking-change): A stored Plan value 1 meant Team, and would now be read as Pro. " +
            'Write "Team = 1" and give Pro a new value. ' +
            "If you have migrated the stored data, run: npx enumsmith lock --accept Plan",
          start: { line: 3, column: 26 },
          end: { line: 3, column: 29 },
        },
      ],
    ]);
    expect(enumsmith("lock")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("> 3 | export enum Plan"),
    });
    expect(enumsmith("lock", "--accept", "Plna")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("'Plna'"),
    });
    expect(read(LOCK)).toBe(PLAN_LOCK);
    expect(enumsmith("lock", "--accept", "Plan", "src").status).toBe(0);
    expect(enumsmith("check", "--strict")).toMatchObject({
      status: 0,
      stdout: "0 errors and 0 warnings in 2 files.\n",
    });
  }));

test.each([
  ["a break", { "src/plan.ts": stored("Team, Free") }, 1, /plan.ts:3:.*breaking-change/],
  [
    "a deleted file",
    { "src/plan.ts": undefined },
    1,
    /^enumsmith.lock.json:4:5: .*Plan is gone from src\/plan.ts/,
  ],
  [
    "a renamed declaration",
    { "src/plan.ts": stored("Free, Team", "Tier") },
    1,
    /rename the key "Plan" to "Tier"/,
  ],
  [
    "a dropped option",
    { "src/plan.ts": stored("Free, Team", "Plan", "") },
    1,
    /plan.ts:3:13: .*no longer has the option/,
  ],
  [
    "a moved file",
    { "src/plan.ts": undefined, "lib/plan.ts": PLAN },
    0,
    /stale-lock.*moved it to lib\/plan.ts/,
  ],
  [
    "a move to another package",
    { "src/package.json": "{}" },
    1,
    /move its entry to that package's lock file/,
  ],
  [
    "a syntax error, and no more",
    { "src/plan.ts": PLAN + "(" },
    1,
    /syntax-error[^]*\n1 error and 0 warnings/,
  ],
  ["a second Plan", { "main.ts": PLAN }, 1, /^main.ts:3:13: enumsmith\(cannot-lock\).*src\/plan.ts:3/],
])("a run on another file finds %s", (_, files, status, output) =>
  inProject(locked({ "main.ts": "", ...files }), ({ enumsmith }) => {
    expect(enumsmith("check", "main.ts")).toMatchObject({ status, stdout: expect.stringMatching(output) });
  }),
);

test("a declaration that is gone is retired, and its spellings stay guarded", () =>
  inProject(locked({ "src/plan.ts": undefined }), ({ enumsmith, read, folder }) => {
    expect(enumsmith("lock", "--accept", "Plan").status).toBe(0);
    expect(JSON.parse(read(LOCK)).declarations.Plan).toEqual({
      retired: { Free: { value: 0, text: "Free" }, Team: { value: 1, text: "Team" } },
    });
    expect(enumsmith("check", "--strict").status).toBe(0);
    writeFileSync(join(folder, "src/plan.ts"), stored("Free, Pro"));
    expect(enumsmith("check")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("value 1 is retired"),
    });
  }));

test("name= is the key, and a link to a file is not a second declaration", () =>
  inProject(
    locked({ "src/b.ts": "/** @enumHelpers stored name=Plans */ enum Plan { A }" }),
    ({ enumsmith, read, folder }) => {
      symlinkSync("plan.ts", join(folder, "src/link.ts"));
      expect(enumsmith("lock").status).toBe(0);
      expect(JSON.parse(read(LOCK)).declarations).toMatchObject({
        Plan: { file: "src/plan.ts" },
        Plans: { file: "src/b.ts" },
      });
    },
  ));

test("each package has its own lock, and a break in one keeps all from being written", () =>
  inProject(
    {
      "package.json": "{}",
      "yarn.lock": "",
      ...locked({ "src/plan.ts": stored("Free, Team, Pro") }, "a/"),
      ...locked({ "src/plan.ts": stored("Free") }, "b/"),
      ...locked({ "src/plan.ts": undefined, "src/other.ts": undefined }, "c/"),
    },
    ({ enumsmith, read, folder }) => {
      expect(enumsmith("lock")).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(
          /^b\/src\/plan.ts.*run: yarn enumsmith lock --accept Plan\n[^]*\nc\/enumsmith.lock/,
        ),
      });
      expect(enumsmith("lock", "--accept", "Plan")).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("'b' and 'c'"),
      });
      expect(["a", "b", "c"].map((name) => read(`${name}/${LOCK}`))).toEqual([
        PLAN_LOCK,
        PLAN_LOCK,
        PLAN_LOCK,
      ]);
      expect(enumsmith("lock", "--accept", "Plan", "a", "b").status).toBe(0);
      expect([read(`a/${LOCK}`), read(`b/${LOCK}`)]).toEqual([
        expect.stringContaining("Pro"),
        expect.stringContaining("retired"),
      ]);
      expect(existsSync(join(folder, LOCK))).toBe(false);
    },
  ));

test("a lock still protects its folder after the package.json beside it is deleted", () =>
  inProject(
    {
      "package.json": "{}",
      ...locked({ "package.json": undefined, "src/plan.ts": stored("Free, Pro, Team") }, "a/"),
    },
    ({ enumsmith }) => {
      expect(enumsmith("lock")).toMatchObject({
        status: 1,
        stderr: expect.stringContaining("value 1 meant Team"),
      });
    },
  ));

test("a reformatted lock is not rewritten, and a project without stored declarations gets none", () => {
  const oneLine = JSON.stringify(JSON.parse(PLAN_LOCK));
  return inProject(
    { ...locked({ [LOCK]: oneLine }), "plain/package.json": "{}", "plain/a.ts": "" },
    ({ enumsmith, read, folder }) => {
      expect(enumsmith("lock")).toMatchObject({ status: 0, stdout: `${LOCK} is up to date.\n` });
      expect(read(LOCK)).toBe(oneLine);
      expect(readdirSync(join(folder, "plain")).sort()).toEqual(["a.ts", "package.json"]);
    },
  );
});

test.each([
  ["conflict markers", `<<<<<<< HEAD\n${PLAN_LOCK}`],
  ["UTF-8", Buffer.from("\ufeff" + PLAN_LOCK, "utf16le")],
])("a lock that cannot be read ends with 2, and is kept: %s", (cause, text) =>
  inProject(locked({ [LOCK]: text }), ({ enumsmith, read }) => {
    for (const words of [["check"], ["lock", "--accept", "Plan"]])
      expect(enumsmith(...words)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
    expect(read(LOCK)).toBe(text.toString());
  }),
);

test("on a full disk the old lock stays whole, and no temporary file is left", () => {
  const members = Array.from({ length: 500 }, (_, i) => `Added${i}`).join();
  return inProject(locked({ "src/plan.ts": stored(`Free, Team, ${members}`) }), ({ read, folder }) => {
    const command = `ulimit -f 4; exec "${process.execPath}" "${bin}" lock`;
    expect(spawnSync("sh", ["-c", command], { cwd: folder, encoding: "utf8" })).toMatchObject({
      status: 2,
      stderr: `error: cannot write '${LOCK}': file too large\n`,
    });
    expect(read(LOCK)).toBe(PLAN_LOCK);
    expect(readdirSync(folder).sort()).toEqual([LOCK, "package.json", "src"]);
  });
});
