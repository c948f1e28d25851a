// A team's use of the lock file: the packed package, in an npm workspace of two packages, under git.

import { beforeAll, beforeEach, expect, inject, test } from "vitest";
import { Project } from "../support/project.ts";

const GIT = "git -c user.name=Test -c user.email=test@example.invalid -c commit.gpgsign=false";
const PLAN = "packages/billing/src/plan.ts";
const PLAN_LOCK = "packages/billing/enumsmith.lock.json";
const STATUS = "packages/orders/src/status.ts";

let project;

const commit = (message) => project.run(`git add -A && ${GIT} commit -qm "${message}"`);
const expectCleanCheck = async () =>
  expect(await project.run("enumsmith check --strict")).toContain("0 errors and 0 warnings");

beforeAll(async () => {
  project = new Project();
  project.write({
    "package.json": JSON.stringify({ private: true, workspaces: ["packages/*"] }),
    ".gitignore": "node_modules\n",
    "packages/billing/package.json": JSON.stringify({ name: "billing" }),
    "packages/orders/package.json": JSON.stringify({ name: "orders" }),
    [PLAN]: "/** @enumHelpers stored */\nexport enum Plan {\n  Free,\n  Team,\n}\n",
    [STATUS]:
      "/** @enumHelpers stored=text text=kebab */\nexport enum Status {\n  Pending,\n  InTransit,\n}\n",
  });
  await project.run(`npm install "${inject("tarball")}" && git init -q -b main && enumsmith types`);
  expect(await project.fail("enumsmith check --strict")).toContain("0 errors and 2 warnings");
  await project.run("enumsmith lock");
  await commit("Lock the enums");
  await project.run("git tag start");
});

beforeEach(() => project.run("git checkout -qf -B main start"));

test("each package has a lock file, which is current", async () => {
  expect(await project.run("git ls-files '*enumsmith.lock.json'")).toBe(
    `${PLAN_LOCK}\npackages/orders/enumsmith.lock.json\n`,
  );
  await expectCleanCheck();
});

test("a rename fails the check, and passes with the fix that the error gives", async () => {
  project.edit(STATUS, "InTransit", "Shipped");
  const [fix] = /@alias \S+/.exec(await project.fail("enumsmith check"));
  expect(await project.fail("enumsmith lock")).toContain("Nothing was written");
  project.edit(STATUS, "Shipped", `/** ${fix} */\n  Shipped`);
  expect(await project.run("cd packages/orders && enumsmith lock")).toContain("renamed InTransit to Shipped");
  await expectCleanCheck();
});

test("a removal passes after the command that the error gives, and its number stays retired", async () => {
  project.edit(PLAN, "  Team,\n", "");
  await project.run(/run: (.*)/.exec(await project.fail("enumsmith check"))[1]);
  await expectCleanCheck();
  project.edit(PLAN, "  Free,\n", "  Free,\n  Pro,\n");
  expect(await project.fail(`enumsmith check ${PLAN}`)).toContain("value 1 is retired");
});

async function appendOnTwoBranches() {
  for (const [branch, member] of [
    ["feature", "Enterprise"],
    ["main", "Pro"],
  ]) {
    await project.run(`git checkout -q -B ${branch} start`);
    project.edit(PLAN, "  Team,\n", `  Team,\n  ${member},\n`);
    await project.run("enumsmith lock");
    await commit(`Add ${member}`);
  }
  expect(await project.fail(`${GIT} merge feature`)).toContain(`Merge conflict in ${PLAN_LOCK}`);
  await project.run(`git checkout --ours ${PLAN}`);
}

test("two branches that append a member cannot both have its number", async () => {
  await appendOnTwoBranches();
  project.edit(PLAN, "  Pro,\n", "  Enterprise,\n  Pro,\n");
  expect(await project.fail("enumsmith lock")).toMatch(/conflict markers.*target branch/);

  await project.run(`git checkout main -- ${PLAN_LOCK}`);
  expect(await project.fail("enumsmith lock")).toContain(
    "value 2 meant Pro, and would now be read as Enterprise",
  );
  project.edit(PLAN, "  Enterprise,\n  Pro,\n", "  Pro = 2,\n  Enterprise = 2,\n");
  expect(await project.fail("enumsmith check")).toContain("Enterprise has the same value as Pro");

  project.edit(PLAN, "Enterprise = 2", "Enterprise = 3");
  expect(await project.run("enumsmith lock")).toContain("added Enterprise");
  await expectCleanCheck();
});

test("the clash is also found if the conflict is resolved by keeping both lines", async () => {
  await appendOnTwoBranches();
  project.edit(PLAN, "  Pro,\n", "  Pro = 2,\n  Enterprise = 2,\n");
  const bothLines = project
    .read(PLAN_LOCK)
    .replace(/\n={7}/, ",")
    .replace(/^(<{7}|>{7}).*\n/gm, "");
  project.write({ [PLAN_LOCK]: bothLines });
  expect(await project.fail("enumsmith check")).toContain("Enterprise has the same value as Pro");
});
