import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { bin } from "../cli/support.ts";
import { adapters } from "../support/hosts.ts";
import { code, guardFile, inApp, listFile, load, ROLE, tsconfig } from "./support.ts";

const CASTS = code`
  import { Role } from "./role";

  export const withDefault = (text: string | null) => (text as Role) ?? Role.Guest;
  export const optional = (text?: string) => text as Role | undefined;
  export const bare = (text: string): Role => text as Role;
  export const known = "admin" as Role;
`;

const APP = {
  "role.ts": ROLE,
  "casts.ts": CASTS,
  "guard.ts": guardFile(),
  "list.ts": listFile(),
  "menu.ts": listFile().replaceAll("value:", "id:"),
};

test("the report has the likely bugs first and then the next command, and needs nothing installed", () =>
  inApp(
    APP,
    ({ enumsmith, files, original }) => {
      expect(enumsmith("migrate")).toMatchObject({
        status: 0,
        stderr: "",
        stdout: code`
          Read 5 files.

          Lists that lack a member (2)
            list.ts:3  2 of 3 Role, without Guest
            menu.ts:3  2 of 3 Role, without Guest

          Unchecked casts (3)
            casts.ts:3  as Role, with a fallback
            casts.ts:4  as Role, with a fallback
            casts.ts:5  as Role

          What --write would change: 2 edits in 3 files, 6 lines more with the imports
            Role  1 guard, 1 option list, annotated  3 lines more  guard.ts:3 …

          To make these edits, with your type checker as the judge:
            npx enumsmith migrate --write
          To check the 2 casts with a fallback too:
            npx enumsmith migrate --write --casts
          Add --plugin if every tool has the plugin: the annotations and your bundle are then smaller.
        `,
      });
      expect(files()).toEqual(original);
    },
    [],
  ));

test("a long report still fits on two screens, and --json has all of it", () => {
  const many = Array.from({ length: 40 }, (_, i) =>
    Object.entries(APP).map(([name, text]) => [`${i}/${name}`, text]),
  );
  return inApp(Object.fromEntries(many.flat()), ({ enumsmith, migrate }) => {
    const { stdout } = enumsmith("migrate");
    expect(stdout).toContain("and 70 more, which --json lists");
    expect(stdout.split("\n").length).toBeLessThan(60);
    const { incompleteLists, uncheckedCasts, rewrites } = migrate();
    expect([incompleteLists, uncheckedCasts, rewrites].map(({ length }) => length)).toEqual([80, 120, 40]);
    expect(incompleteLists[0]).toEqual({
      ...{ file: "0/list.ts", line: 3, column: 22, declaration: "Role" },
      ...{ key: "value", listed: 2, total: 3, missing: ["Guest"] },
    });
  });
});

test("a terminal shows progress", () =>
  inApp(APP, ({ folder }) => {
    const command = `"${process.execPath}" "${bin}" migrate`;
    const words =
      process.platform === "linux"
        ? ["-qec", command, "/dev/null"]
        : ["-q", "/dev/null", "sh", "-c", command];
    const { stdout } = spawnSync("script", words, { cwd: folder, encoding: "utf8" });
    expect(stdout).toMatch(/Reading file 1 of 5: casts\.ts[^]*Read 5 files/);
  }));

test("it follows aliases, barrels and workspaces, and reads Vue and Svelte", () =>
  inApp(
    {
      "package.json": JSON.stringify({ private: true, workspaces: ["packages/*"] }),
      "tsconfig.json": tsconfig({ paths: { "@/*": ["./src/*"] } }),
      "packages/api/package.json": JSON.stringify({ name: "api", exports: "./index.ts" }),
      "packages/api/index.ts": 'export * from "./role";\n',
      "packages/api/role.ts": ROLE,
      "src/types/index.ts": 'export { Role } from "../../packages/api/role";\n',
      "src/alias.ts": listFile("@/types"),
      "src/workspace.ts": listFile("api"),
      "src/Menu.vue": `<template><p /></template>\n<script setup lang="ts">\n${listFile("@/types").replace("export ", "")}</script>\n`,
      "src/Menu.svelte": `<script lang="ts">\n${listFile("api")}</script>\n`,
    },
    ({ migrate, link }) => {
      link("api", "packages/api");
      expect(migrate().incompleteLists.map(({ file, line }) => `${file}:${line}`)).toEqual([
        "src/Menu.svelte:4",
        "src/Menu.vue:5",
        "src/alias.ts:3",
        "src/workspace.ts:3",
      ]);
    },
  ));

test("--casts makes bad input take the fallback, and leaves a cast that has none", () =>
  inApp({ "role.ts": ROLE, "casts.ts": CASTS }, async ({ migrate, files }) => {
    expect(migrate("--write", "--casts")).toMatchObject({ status: 0, left: [] });
    expect(files()["casts.ts"]).toContain("(text: string): Role => text as Role;");
    for (const host of adapters) {
      const { withDefault, optional } = await load(host, files(), "casts.ts", true);
      const inputs = ["admin", "Admin", "toString", null];
      expect(inputs.map(withDefault)).toEqual(["admin", "guest", "guest", "guest"]);
      expect(inputs.map(optional)).toEqual(["admin", undefined, undefined, undefined]);
    }
  }));

test("only the chosen files are edited", () =>
  inApp(APP, ({ migrate }) => {
    expect(migrate("--write", "list.ts", "guard.ts")).toMatchObject({
      changedFiles: ["list.ts"],
      left: [{ file: "guard.ts", reason: "it needs an edit of role.ts, which is not among the files" }],
    });
  }));

test("the import goes above an alias that looks like a package", () =>
  inApp(
    {
      "tsconfig.json": tsconfig({ paths: { "types/*": ["./*"] } }),
      "role.ts": ROLE,
      "list.ts": listFile("types/role"),
    },
    ({ migrate, read }) => {
      migrate("--write", "--verify", "exit 0");
      expect(read("list.ts")).toMatch(/^import { choices } from "enumsmith";\nimport { Role } from "types/);
    },
  ));

test.for([
  ['jest.mock("./role");', ["guard.ts"]],
  ['vi.mock(import("./role"), () => ({ Role: { Admin: "a", Member: "m", Guest: "g" } }));', ["guard.ts"]],
  ['jest.mock("./role", () => ({ Role: { Admin: "admin" } }));', ["guard.ts", "list.ts"]],
  ['jest.mock("./role", () => ({ ...jest.requireActual("./role"), other: 1 }));', []],
  ['jest.mock("./list", () => ({}));', []],
  [listFile(), ["a.test.ts"]],
])("an edit that would spoil a test is left: %s", ([text, files]) =>
  inApp({ ...APP, "a.test.ts": text }, ({ migrate }) => {
    expect(
      migrate()
        .left.map(({ file }) => file)
        .sort(),
    ).toEqual(files);
  }),
);

test.for([
  ["role?: Role", "{ Role, RoleHelpers }"],
  ["filter?: { role: Role }", "{ type Role, RoleHelpers }"],
])("an import stays a value only where a decorator's metadata may read it: %s", ([field, names]) =>
  inApp(
    {
      "role.ts": ROLE,
      "user.ts": code`
        import { column, type Row } from "./orm";
        import { Role } from "./role";

        export class User implements Row {
          @column ${field};
          accepts = (text: string): boolean => Object.values(Role).includes(text as Role);
        }
      `,
    },
    ({ migrate, read }) => {
      migrate("--write", "--verify", "exit 0");
      expect(read("user.ts")).toContain(`import ${names} from "./role";`);
    },
  ),
);
