import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, inject, test } from "vitest";
import { Project, useHost } from "../support/project.ts";

async function commit(project) {
  project.write({ ".gitignore": "node_modules\ndist\n" });
  await project.run(
    "git init --quiet && git add --all && git -c user.name=test -c user.email=test@example.com commit --quiet -m app",
  );
}

describe("a React app", () => {
  const project = useHost("vite");
  let expected;

  async function buildAndRun(plugins) {
    project.write({
      "vite.config.mjs": `import enumsmith from "enumsmith/vite";
        export default { plugins: [${plugins}], resolve: { tsconfigPaths: true } };`,
    });
    await project.run("vite build --ssr src/main.tsx");
    return project.run("node dist/main.mjs");
  }

  beforeEach(async () => {
    project.copy("e2e/apps/migrate");
    expected = await buildAndRun("");
    expect(expected).toMatch(/^Low,Very high\n<ul data-role="guest">.*\[Editor\].*\n<ul data-role="member">/);
    await commit(project);
  });

  async function migrate(flags) {
    const { rewrites, left } = JSON.parse(await project.run(`enumsmith migrate --write --json ${flags}`));
    const kinds = rewrites.flatMap(({ edits }) => edits.map(({ kind }) => kind));
    expect([kinds.sort(), left]).toEqual([["filter", "guard", "label map", "option list"], []]);
    expect(await project.run("tsc")).toBe("");
    await project.run("enumsmith check --strict");
  }

  test("does the same after --write, with and without the plugin", async () => {
    expect(await project.run("enumsmith migrate")).toMatch(/RoleSelect\.tsx:15 +2 of 3 Role, without Guest/);
    await migrate("");
    expect(await buildAndRun("")).toBe(expected);
    expect(await buildAndRun("enumsmith()")).toBe(expected);
  });

  test("does the same after --write --plugin, which then needs the plugin", async () => {
    await migrate("--plugin");
    expect(await buildAndRun("enumsmith()")).toBe(expected);
    await expect(buildAndRun("")).rejects.toThrow("Helpers");
  });
});

const LIST = `import { Role } from "./api/enums";

const roles = [
  { value: Role.Admin, label: "Admin" },
  { value: Role.Guest, label: "Guest" },
];
`;

function copyEnums(project) {
  project.copy("e2e/apps/migrate/src/api", "src/api");
  project.copy("e2e/apps/migrate/tsconfig.json", "tsconfig.json");
}

test("TypeScript 7 judges too", async () => {
  const project = new Project();
  copyEnums(project);
  project.write({
    "package.json": "{}",
    "src/good.ts": `${LIST}export const count = roles.length;\n`,
    "src/bad.ts": `${LIST}export const has = roles.some((role) => role.value === Role.Member);\n`,
  });
  await project.run(`npm install "${inject("tarball")}"`);
  symlinkSync(join(inject("tools"), "node_modules/typescript"), project.path("node_modules/typescript"));
  await commit(project);
  expect(JSON.parse(await project.run("enumsmith migrate --write --json"))).toMatchObject({
    changedFiles: ["src/good.ts"],
    uncheckedFiles: [],
    left: [{ file: "src/bad.ts", reason: expect.stringContaining("no overlap") }],
  });
});

describe("other checkers and formatters", () => {
  const project = useHost("migrate");
  beforeEach(() => copyEnums(project));

  // Only the markup shows that the list has to take any role.
  test.for([
    [
      "vue-tsc",
      "vue",
      (use) => `<script setup lang="ts">\n${LIST}</script>\n<template>{{ ${use} }}</template>\n`,
    ],
    ["svelte-check", "svelte", (use) => `<script lang="ts">\n${LIST}</script>\n<p>{${use}}</p>\n`],
  ])("%s judges the components", async ([checker, extension, component]) => {
    const [good, bad] = ["Good", "Bad"].map((name) => `src/${name}.${extension}`);
    project.write({
      [good]: component("roles.length"),
      [bad]: component("roles.some((role) => role.value === Role.Member)"),
    });
    await commit(project);
    expect(JSON.parse(await project.run("enumsmith migrate --write --json"))).toMatchObject({
      checkers: expect.arrayContaining([checker]),
      changedFiles: [good],
      uncheckedFiles: [],
      left: [{ file: bad, reason: expect.stringContaining("no overlap") }],
    });
  });

  test.for([
    ["oxfmt", "oxfmt src", "oxfmt --check src", { ".oxfmtrc.json": '{ "printWidth": 50, "semi": false }' }],
    [
      "Biome",
      "biome format --write src",
      "biome format src",
      { "biome.json": '{ "formatter": { "lineWidth": 50 } }' },
    ],
  ])("%s has nothing to say about the edits", async ([, format, check, config]) => {
    const guard =
      "export const isRole = (text: string): boolean => Object.values(Role).includes(text as Role);\n";
    project.write({ ...config, "src/list.ts": LIST.replace("const", "export const") + guard });
    await project.run(format);
    await commit(project);
    const { changedFiles } = JSON.parse(await project.run("enumsmith migrate --write --json"));
    expect(changedFiles).toEqual(["src/api/enums.ts", "src/list.ts"]);
    await project.run(check);
  });
});
