// Which declaration an import leads to. test/eslint/imports.test.ts has the plain forms.

import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "../support/paths.ts";
import { migrate } from "./in-process.ts";
import { listFile, ROLE, tsconfig } from "./support.ts";

const TYPESCRIPT = { "node_modules/typescript": join(root, "node_modules/typescript") };

/** The member that `listFile` lacks shows which enum was found. */
const roleWith = (member) => ROLE.replace("}", `${member} = "more" }`);
const found = async (files, links) =>
  Object.fromEntries(
    (await migrate(files, { links })).incompleteLists.map(({ file, missing }) => [file, missing[0]]),
  );

const aliasTo = (folder, include = [folder]) =>
  tsconfig({ paths: { "@/*": [`./${folder}/*`] } }, { include });
const TWO_APPS = {
  "web/role.ts": roleWith("Web"),
  "web/list.ts": listFile("@/role"),
  "api/role.ts": roleWith("Api"),
  "api/list.ts": listFile("@/role"),
};
const REFERENCES = JSON.stringify({
  files: [],
  references: ["api", "web"].map((name) => ({ path: `./tsconfig.${name}.json` })),
});

describe.each([
  ["with", TYPESCRIPT],
  ["without", {}],
])("%s TypeScript installed", (_, links) => {
  test.each([
    { "tsconfig.json": REFERENCES, "tsconfig.api.json": aliasTo("api"), "tsconfig.web.json": aliasTo("web") },
    { "tsconfig.json": aliasTo("web"), "tsconfig.api.json": aliasTo("api", ["api", "web"]) },
  ])("a file gets the aliases of the config that includes it: %#", async (configs) => {
    expect(await found({ ...TWO_APPS, ...configs }, links)).toEqual({
      "web/list.ts": "Web",
      "api/list.ts": "Api",
    });
  });

  test("a file that two configs include gets no enum if they disagree", async () => {
    const configs = {
      "tsconfig.api.json": aliasTo("api", ["api", "web"]),
      "tsconfig.web.json": aliasTo("web"),
    };
    expect(await found({ ...TWO_APPS, ...configs, "tsconfig.json": REFERENCES }, links)).toEqual({
      "api/list.ts": "Api",
    });
  });

  test.each([
    ["esnext", "bundler", "Web"],
    ["nodenext", "nodenext", "Node"],
  ])("the node condition follows the module resolution: %s, %s", async (module, moduleResolution, member) => {
    const files = {
      "package.json": JSON.stringify({
        type: "module",
        imports: { "#role": { node: "./node.ts", default: "./web.ts" } },
      }),
      "tsconfig.json": tsconfig({ module, moduleResolution }),
      "node.ts": roleWith("Node"),
      "web.ts": roleWith("Web"),
      "list.ts": listFile("#role"),
    };
    expect(await found(files, links)).toEqual({ "list.ts": member });
  });

  test("moduleSuffixes", async () => {
    const files = { "role.ts": roleWith("Plain"), "role.ios.ts": roleWith("Ios"), "list.ts": listFile() };
    const config = tsconfig({ moduleSuffixes: [".ios", ""] });
    expect(await found({ ...files, "tsconfig.json": config }, links)).toEqual({ "list.ts": "Ios" });
  });

  test("aliases, barrels and workspaces, also from Vue and Svelte", async () => {
    const lists = {
      "src/alias.ts": listFile("@/types"),
      "src/workspace.ts": listFile("api"),
      "src/Menu.vue": `<template><p /></template>\n<script setup lang="ts">\n${listFile("@/types").replace("export ", "")}</script>\n`,
      "src/Menu.svelte": `<script lang="ts">\n${listFile("api")}</script>\n`,
    };
    const files = {
      "tsconfig.json": aliasTo("src"),
      "packages/api/package.json": JSON.stringify({ name: "api", types: "./dist/index.d.ts" }),
      "packages/api/dist/index.d.ts": roleWith("Built").replace("enum", "declare enum"),
      "packages/api/src/index.ts": 'export * from "./role";\n',
      "packages/api/src/role.ts": roleWith("Source"),
      "src/types/index.ts": 'export { Role } from "../../packages/api/src/role";\n',
    };
    expect(await found({ ...files, ...lists }, { ...links, "node_modules/api": "packages/api" })).toEqual(
      Object.fromEntries(Object.keys(lists).map((name) => [name, "Source"])),
    );
  });
});

test("TypeScript finds a file through rootDirs, and not in node_modules", async () => {
  const files = {
    "tsconfig.json": tsconfig({ rootDirs: ["src", "shared"] }),
    "shared/role.ts": roleWith("Shared"),
    "src/list.ts": listFile(),
    "node_modules/installed/index.ts": roleWith("Installed"),
    "src/other.ts": listFile("installed"),
  };
  expect(await found(files, TYPESCRIPT)).toEqual({ "src/list.ts": "Shared" });
});

test("a new import goes above an alias that looks like a package", async () => {
  const given = {
    "tsconfig.json": tsconfig({ paths: { "types/*": ["./*"] } }),
    "role.ts": ROLE,
    "list.ts": listFile("types/role"),
    "cast.ts":
      'import { Role } from "types/role";\nenum Tab { A = "a" }\nuse(Role, read() as Tab | undefined);\n',
  };
  const { files } = await migrate(given, { casts: true });
  expect(files["list.ts"]).toMatch(/^import { choices } from "enumsmith";\nimport { Role } from "types/);
  expect(files["cast.ts"]).toMatch(/^import { helpersFor } from "enumsmith";\nimport { Role } from "types/);
});
