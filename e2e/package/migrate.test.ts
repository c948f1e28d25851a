import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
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

  async function migrate(flags, expectedKinds) {
    const { rewrites, left } = JSON.parse(
      await project.run(`enumsmith migrate --write --json ${flags} 2>/dev/null`),
    );
    const kinds = rewrites.flatMap(({ edits }) => edits.map(({ kind }) => kind));
    expect([kinds.sort(), left]).toEqual([expectedKinds, []]);
    expect(await project.run("tsc")).toBe("");
    await project.run("enumsmith check --strict");
  }

  test("does the same after --write, with and without the plugin", async () => {
    await migrate("", ["option list"]);
    expect(await buildAndRun("")).toBe(expected);
    expect(await buildAndRun("enumsmith()")).toBe(expected);
  });

  test("does the same after --write --plugin, which then needs the plugin", async () => {
    await migrate("--plugin", ["filter", "guard", "option list"]);
    expect(await buildAndRun("enumsmith()")).toBe(expected);
    await expect(buildAndRun("")).rejects.toThrow("Helpers");
  });
});

const LIST = `import { Role } from "./api/enums";

const roles = [
  {
    value: Role.Member,
    label: "Editor",
  },
  {
    value: Role.Admin,
    label: "Admin",
    hint: "Can do anything",
  },
  {
    value: Role.Guest,
    label: "Guest",
  },
];
`;
const EXPORTED_LIST = LIST.replace("const", "export const");
/** Compiles only with the hand-written list, because `choices` knows that only Admin has a hint. */
const WIDER_USE = "roles.some((role) => role.hint !== undefined && role.value === Role.Member)";
const REVERTED = expect.stringMatching(/^reverted.*no overlap/);
const GOOD_AND_BAD = {
  "src/good.ts": EXPORTED_LIST,
  "src/bad.ts": `${LIST}export const has = ${WIDER_USE};\n`,
};

function copyEnums(project) {
  project.copy("e2e/apps/migrate/src/api", "src/api");
  project.copy("e2e/apps/migrate/tsconfig.json", "tsconfig.json");
}

async function migrated(project) {
  await commit(project);
  return JSON.parse(await project.run("enumsmith migrate --write --json"));
}

/** A new project that has enumsmith, and links to the packages that another folder has installed. */
async function projectWith(host, links) {
  const project = new Project();
  copyEnums(project);
  project.write({ "package.json": "{}" });
  await project.run(`npm install "${inject("tarball")}"`);
  for (const link of links) {
    mkdirSync(dirname(project.path(link)), { recursive: true });
    symlinkSync(join(host, link.slice(link.indexOf("node_modules"))), project.path(link));
  }
  return project;
}

/** Expects that a checker finds the bad edit, in a project with references. */
async function expectSoleChecker(checker, name, host) {
  const project = await projectWith(host, [`node_modules/${name}`]);
  project.edit("tsconfig.json", '"include"', '"references": [{ "path": "lib" }], "include"');
  project.write({
    ...GOOD_AND_BAD,
    "lib/tsconfig.json": '{ "compilerOptions": { "composite": true } }',
    "lib/index.ts": "export {};",
  });
  expect(await migrated(project)).toMatchObject({
    checkers: [checker],
    changedFiles: ["src/good.ts"],
    uncheckedFiles: [],
    left: [{ file: "src/bad.ts", reason: REVERTED }],
  });
}

test("TypeScript 7 checks the edits", () => expectSoleChecker("tsc", "typescript", inject("tools")));

describe("other checkers and formatters", () => {
  const project = useHost("migrate");
  beforeEach(() => copyEnums(project));

  test("tsgo checks the edits if only @typescript/native-preview is installed", () =>
    expectSoleChecker("tsgo", "@typescript/native-preview", project.folder));

  test.for([
    [
      "vue-tsc",
      "vue",
      (use) => `<script setup lang="ts">\n${LIST}</script>\n<template>{{ ${use} }}</template>\n`,
    ],
    ["svelte-check", "svelte", (use) => `<script lang="ts">\n${LIST}</script>\n<p>{${use}}</p>\n`],
  ])("%s checks the markup of components", async ([checker, extension, component]) => {
    const [good, bad] = ["Good", "Bad"].map((name) => `src/${name}.${extension}`);
    project.write({ [good]: component("roles.length"), [bad]: component(WIDER_USE) });
    expect(await migrated(project)).toMatchObject({
      checkers: expect.arrayContaining([checker]),
      changedFiles: [good],
      uncheckedFiles: [],
      left: [{ file: bad, reason: REVERTED }],
    });
  });

  test("svelte-check in web/ does not count for web-admin/", async () => {
    const component = `<script lang="ts">\n${LIST.replace("./api", "../src/api")}</script>\n<p>{roles.length}</p>\n`;
    const workspace = await projectWith(project.folder, ["web/node_modules/svelte-check"]);
    workspace.write({
      "web/package.json": '{ "dependencies": { "enumsmith": "*" } }',
      "web/tsconfig.json": '{ "extends": "../tsconfig.json", "include": ["."] }',
      "web/Menu.svelte": component,
      "web-admin/Menu.svelte": component,
    });
    expect(await migrated(workspace)).toMatchObject({
      changedFiles: ["web-admin/Menu.svelte", "web/Menu.svelte"],
      uncheckedFiles: ["web-admin/Menu.svelte"],
    });
  });

  const eslintrc = (plugin, rules) =>
    JSON.stringify({ root: true, parser: "@typescript-eslint/parser", plugins: [plugin], rules });

  test("an edit is reverted if perfectionist would then reorder the options", async () => {
    project.write({
      "eslint.config.mjs": `import parser from "@typescript-eslint/parser";
        import perfectionist from "eslint-plugin-perfectionist";
        const rules = { "perfectionist/sort-objects": "error" };
        export default [{ files: ["**/*.ts"], languageOptions: { parser }, plugins: { perfectionist }, rules }];`,
      "src/list.ts": EXPORTED_LIST,
    });
    await project.run("eslint --fix src");
    expect(await migrated(project)).toMatchObject({
      changedFiles: [],
      left: [{ reason: expect.stringContaining("perfectionist/sort-objects") }],
    });
  });

  test("an .eslintrc with import/order has no new warning", async () => {
    project.write({
      ".eslintrc.json": eslintrc("import", { "import/order": ["warn", { "newlines-between": "always" }] }),
      "src/list.ts": EXPORTED_LIST,
    });
    expect(await migrated(project)).toMatchObject({
      checkers: ["vue-tsc", "svelte-check", "ESLint"],
      incompleteChecks: [],
    });
    await project.run("ESLINT_USE_FLAT_CONFIG=false eslint --max-warnings 0 src/list.ts");
  });

  const BIOME = "node node_modules/@biomejs/biome/bin/biome format";
  const LONG_LIST = EXPORTED_LIST.replace('"Editor"', '"✔ Done"').replace(
    "roles",
    "rolesOfTheWholeWorkspace",
  );

  test.for([
    ["oxfmt", "oxfmt src", "oxfmt --check src", { ".oxfmtrc.json": '{ "printWidth": 50, "semi": false }' }],
    [
      "Biome",
      `${BIOME} --write src`,
      `${BIOME} src`,
      { "biome.json": '{ "formatter": { "lineWidth": 50 } }' },
    ],
  ])("%s formats the edits", async ([, format, check, config]) => {
    project.write({ ...config, "src/list.ts": LONG_LIST });
    await project.run(format);
    expect((await migrated(project)).changedFiles).toEqual(["src/list.ts"]);
    await project.run(check);
  });

  test("an edit passes Biome's order of imports, and is reverted if Biome would reorder the options", async () => {
    const check = BIOME.replace("format", "check");
    const withPackage = `import { version } from "vue";\n${EXPORTED_LIST}export const used = version;\n`;
    const sortsKeys = { assist: { actions: { source: { useSortedKeys: "on" } } } };
    project.write({
      "biome.json": JSON.stringify({ overrides: [{ includes: ["src/sorted.ts"], ...sortsKeys }] }),
      "src/list.ts": withPackage,
      "src/sorted.ts": withPackage,
    });
    await project.run(`${check} --write src`);
    expect(await migrated(project)).toMatchObject({
      checkers: expect.arrayContaining(["Biome"]),
      changedFiles: ["src/list.ts"],
      left: [{ file: "src/sorted.ts", reason: expect.stringContaining("useSortedKeys") }],
    });
    await project.run(`${check} src`);
  });

  test("Biome 1 formats by a package's own config, and keeps symbols", async () => {
    const workspace = await projectWith(project.folder, ["node_modules/typescript"]);
    workspace.write({
      "biome.json": "{}",
      "src/biome.json": '{ "formatter": { "lineWidth": 50, "indentStyle": "space" } }',
      "src/list.ts": LONG_LIST,
    });
    mkdirSync(workspace.path("src/node_modules/@biomejs"), { recursive: true });
    symlinkSync(project.path("node_modules/biome-1"), workspace.path("src/node_modules/@biomejs/biome"));
    await workspace.run(`cd src && ${BIOME} --write list.ts`);
    expect((await migrated(workspace)).changedFiles).toEqual(["src/list.ts"]);
    expect(workspace.read("src/list.ts")).toContain('Member: "✔ Done"');
    await workspace.run(`cd src && ${BIOME} list.ts`);
  });
});
