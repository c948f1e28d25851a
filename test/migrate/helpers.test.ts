// The rewrites that use a declaration's helpers, and the annotations that they need.

import { describe, expect, test } from "vitest";
import { adapters } from "../support/hosts.ts";
import { migrate, testRewrites } from "./in-process.ts";
import { code, guardFile, load, ROLE } from "./support.ts";

const ANNOTATED_ROLE = `import type { EnumHelpers } from "enumsmith";

/** @enumHelpers */
${ROLE}export declare const RoleHelpers: EnumHelpers<typeof Role>;
`;

const STANDALONE_ROLE = `import { helpersFor } from "enumsmith";

/** @enumHelpers standalone */
${ROLE}export const RoleHelpers = /* @__PURE__ */ helpersFor(Role, { name: "Role" });
`;

const GUARD = code`
  import { Role } from "./role";

  const check = (text: string) => (Object.values(Role).includes(text as Role) ? (text as Role) : null);
  export const result = ["admin", "Admin", "toString"].map(check);
`;

const GUARD_AFTER = code`
  import { RoleHelpers } from "./role";

  const check = (text: string) => (RoleHelpers.is(text) ? text : null);
  export const result = ["admin", "Admin", "toString"].map(check);
`;

const MAPS = code`
  enum Door { Open = "open", Shut = "shut" }
  enum Level { Low = 1, High = 2 }

  const COMMANDS: Record<Door, string> = { open: "Open", shut: "Shut" };
  const LEVEL_LABELS: Record<Level, string> = { [Level.Low]: "Low", [Level.High]: "High" };
  export const result = [COMMANDS[Door.Open], LEVEL_LABELS[JSON.parse('"2"') as Level]];
`;

const TABS = 'export type Tab = "home" | "news";\n';
const TAB_LIST = 'import type { Tab } from "./tab";\n\nexport const result: Tab[] = ["home", "news"];\n';

describe("with no flag", () =>
  testRewrites({
    "a guard of an annotated enum is rewritten": {
      before: { "role.ts": STANDALONE_ROLE, "main.ts": GUARD },
      after: GUARD_AFTER,
    },
    "a guard of any other enum stays": { before: GUARD },
    "the report does not say why such a guard could not be rewritten anyway": {
      before: {
        "role.ts": "export enum Role { Admin }\n",
        "main.ts": guardFile().replace("text as", "+text as"),
      },
    },
    "a filter stays": {
      before: "enum Level { Low }\nexport const result = Object.keys(Level).filter((key) => isNaN(+key));\n",
    },
    "a list that repeats a union stays": { before: { "tab.ts": TABS, "main.ts": TAB_LIST } },
    "maps stay": { before: MAPS },
  }));

describe("with --plugin", () =>
  testRewrites(
    {
      "a guard takes its casts and its import along": {
        before: GUARD,
        after: { "role.ts": ANNOTATED_ROLE, "main.ts": GUARD_AFTER },
      },
      "an import that now serves only as a type is marked, where the file marks such imports": {
        before: {
          "other.ts": "export type Other = string;\n",
          "main.ts": code`
          import type { Other } from "./other";
          import { Role } from "./role";

          const isKnown = (role: Role | Other): boolean => Object.values(Role).includes(role as Role);
          export const result = isKnown("admin");
        `,
        },
        after: {
          "role.ts": ANNOTATED_ROLE,
          "main.ts": code`
          import type { Other } from "./other";
          import { type Role, RoleHelpers } from "./role";

          const isKnown = (role: Role | Other): boolean => RoleHelpers.is(role);
          export const result = isKnown("admin");
        `,
        },
      },
      "a barrel that names the enum exports the helpers too": {
        before: {
          "api/index.ts": 'export { Role } from "../role";\n',
          "main.ts": GUARD.replace("./role", "./api"),
        },
        after: {
          "api/index.ts": 'export { Role, RoleHelpers } from "../role";\n',
          "role.ts": ANNOTATED_ROLE,
          "main.ts": GUARD_AFTER.replace("./role", "./api"),
        },
      },
      "filters that drop reverse mappings, and a doc comment that gets the tag": {
        before: code`
        /** How loud. */
        enum Level { Low, High }

        const names = Object.keys(Level).filter((key) => isNaN(Number(key)));
        const values = Object.values(Level).filter((value) => typeof value === "number");
        export const result = [names.join(), values.map((value) => value + 1)];
      `,
        after: code`
        import type { EnumHelpers } from "enumsmith";

        /**
         * How loud.
         * @enumHelpers
         */
        enum Level { Low, High }
        declare const LevelHelpers: EnumHelpers<typeof Level>;

        const names = LevelHelpers.names;
        const values = LevelHelpers.values;
        export const result = [names.join(), values.map((value) => value + 1)];
      `,
      },
      "a list that repeats a union": {
        before: code`
        export type Tab = "home" | "news";
        const TABS: Tab[] = ["home", "news"];

        export const result = TABS.map((tab) => tab.length);
      `,
        after: code`
        import type { UnionHelpers } from "enumsmith";

        /** @enumHelpers */
        export type Tab = "home" | "news";
        export declare const TabHelpers: UnionHelpers<Tab>;
        const TABS = TabHelpers.values;

        export const result = TABS.map((tab) => tab.length);
      `,
      },
      "a function's list that is only tested goes": {
        before: code`
        type Tab = "a" | "b";

        function isTab(text: string): boolean {
          const tabs: Tab[] = ["a", "b"];

          return tabs.includes(text as Tab);
        }
        export const result = ["a", "c"].map(isTab);
      `,
        after: code`
        import type { UnionHelpers } from "enumsmith";

        /** @enumHelpers */
        type Tab = "a" | "b";
        declare const TabHelpers: UnionHelpers<Tab>;

        function isTab(text: string): boolean {
          return TabHelpers.is(text);
        }
        export const result = ["a", "c"].map(isTab);
      `,
      },
      "an option list of a union": {
        before: code`
        export type Size = "s" | "x-l";

        export const result: { value: Size; label: string }[] = [
          { value: "x-l", label: "Huge" },
          { value: "s", label: "Small" },
        ];
      `,
        after: code`
        import { choices, type UnionHelpers } from "enumsmith";

        /** @enumHelpers */
        export type Size = "s" | "x-l";
        export declare const SizeHelpers: UnionHelpers<Size>;

        export const result: { value: Size; label: string }[] = choices(SizeHelpers, {
          "x-l": "Huge",
          s: "Small",
        });
      `,
      },
      "an option list that lacks a member of a union stays": {
        before: code`
        type Size = "s" | "m" | "l";
        export const result: { value: Size; label: string }[] = [{ value: "s", label: "S" }, { value: "m", label: "M" }];
      `,
      },
      "maps stay": { before: MAPS },
      "a guard of an array that needs no cast stays": {
        before: 'const SIDES = ["a", "b"] as const;\nexport const result = SIDES.includes("a");\n',
      },
      "a guard of a subset of an enum stays": {
        before: `${ROLE}const STAFF = [Role.Admin, Role.Member] as const;\nexport const result = (STAFF as readonly Role[]).includes(Role.Guest);\n`,
      },
      "a plain Object.keys stays": { before: `${ROLE}export const result = Object.keys(Role).length;\n` },
      "an option list of a union of integers, which an object would sort, is reported": {
        before:
          'type Size = 2 | 1;\nexport const result: { value: Size; label: string }[] = [{ value: 1, label: "S" }, { value: 2, label: "M" }];\n',
        left: "in order",
      },
      "an option list with an excluded member is reported": {
        before: `/** @enumHelpers */\ntype Size = "s" | "m" | /** @exclude */ "l";\nexport const result: { value: Size; label: string }[] = [{ value: "s", label: "S" }, { value: "m", label: "M" }, { value: "l", label: "L" }];\n`,
        left: "an excluded member",
      },
      "a guard that would give another answer is reported": {
        before: 'enum Level { Low }\nexport const result = Object.values(Level).includes("Low");\n',
        left: "the helpers have no reverse mappings",
      },
      "a tag that would drop a member is reported": {
        before: { "role.ts": ROLE.replace("Guest", "/** @exclude */ Guest"), "main.ts": GUARD },
        left: "would change the members",
      },
      "an annotation that would be an error is reported": {
        before: { "role.ts": ROLE.replace("Guest", "/** @lable Visitor */ Guest"), "main.ts": GUARD },
        left: "an annotation would cause",
      },
      'a union in a "use server" file is reported': {
        before: { "tab.ts": `"use server";\n${TABS}`, "main.ts": TAB_LIST },
        left: "can export only functions",
      },
      'a union in a "use client" file, which a server component lists, is reported': {
        before: { "tab.ts": `"use client";\n${TABS}`, "main.ts": TAB_LIST },
        left: 'Tab is moved out of the "use client" file',
      },
      'so is one that comes through a "use client" barrel': {
        before: { "own.ts": TABS, "tab.ts": '"use client";\nexport * from "./own";\n', "main.ts": TAB_LIST },
        left: '"use client"',
      },
      "a list in another order stays": {
        before: 'type Tab = "home" | "news";\nexport const result: Tab[] = ["news", "home"];\n',
      },
      "a guard of a generated enum is reported": {
        before: { "role.ts": `// @generated\n${ROLE}`, "main.ts": GUARD },
        left: "which is generated",
      },
      "a guard of an enum that is added to stays": {
        before: { "role.ts": `${ROLE}Object.assign(Role, { Old: "Admin" });\n`, "main.ts": GUARD },
      },
      "a plain Object.values, a switch, a subset, a map of icons and a cast stay": {
        before: code`
        import { Role } from "./role";

        const ICONS: Record<Role, string> = { admin: "shield", member: "user", guest: "eye" };
        function rank(role: Role): number {
          switch (role) {
            case Role.Admin:
              return 1;
            default:
              return [Role.Member, Role.Guest].indexOf(role);
          }
        }
        const read = (text?: string) => (text as Role) ?? Role.Guest;
        export const result = Object.values(Role).map((role) => [ICONS[role], rank(role), read("bad")]);
      `,
      },
    },
    { plugin: true },
  ));

describe("a list that repeats a union", () => {
  const LIST = 'const tabs: Tab[] = ["home", "news"]';
  const TEST = "export const isTab = (x: string): boolean => tabs.includes(x as Tab);";
  const rewritten = async (text) =>
    (await migrate({ "main.ts": `${TABS}\n${text}\n` }, { plugin: true })).files["main.ts"];

  test.each([
    [
      "is copied if the code changes it",
      `${LIST};\ntabs.sort();`,
      "tabs: Tab[] = TabHelpers.values.slice();",
    ],
    [
      "is copied if a cast lets the code change it",
      `${LIST.replace("Tab[]", "readonly Tab[]")};\n(tabs as Tab[]).reverse();`,
      "tabs: readonly Tab[] = TabHelpers.values.slice();",
    ],
    [
      "keeps a statement that declares more",
      `${LIST}, other = 1;\n${TEST}`,
      "tabs = TabHelpers.values, other = 1;",
    ],
    [
      "keeps a statement with a comment above",
      `// Why.\n${LIST};\n${TEST}`,
      "// Why.\nconst tabs = TabHelpers.values;",
    ],
    [
      "keeps a statement with a comment after",
      `${LIST}; // Why.\n${TEST}`,
      "const tabs = TabHelpers.values; // Why.",
    ],
    [
      "keeps a test where the helpers are hidden",
      `${LIST};\n${TEST.replace("x: string", "x: string, TabHelpers: 1")}`,
      "tabs.includes(",
    ],
    [
      "stays if a type reads it",
      'const tabs = ["home", "news"] as const;\ntype First = (typeof tabs)[0];',
      '["home", "news"]',
    ],
    ["stays if it has a wider type", `${LIST.replace("Tab[]", "(Tab | null)[]")};`, '["home", "news"]'],
  ])("%s", async (_, text, expected) => {
    expect(await rewritten(text)).toContain(expected);
  });
});

test("of two edits of the same text, only the first is made", async () => {
  const main = code`
    enum Level { Low }
    type Tab = "home" | "news";
    export const result: { value: Tab | ""; roles?: unknown }[] = [
      { value: "" },
      { value: "home" },
      {
        value: "news",
        roles: Object.keys(Level)
          .filter((key) => isNaN(+key)),
      },
    ];
  `;
  const { rewrites } = await migrate({ "main.ts": main }, { plugin: true });
  expect(rewrites).toMatchObject([{ edits: [{ kind: "option list" }] }]);
});

test('a "use client" file can use the helpers of another', async () => {
  const files = { "tab.ts": `"use client";\n${TABS}`, "main.ts": `"use client";\n${TAB_LIST}` };
  expect((await migrate(files, { plugin: true })).changedFiles).toEqual(["main.ts", "tab.ts"]);
});

test.each([
  "/** @license MIT */",
  "/**\n * Copyright 2024 The Authors.\n */",
  "// biome-ignore-all lint: old code",
  "// deno-lint-ignore-file",
  "// @ts-nocheck",
])("a header right above the declaration stays first and unchanged: %s", async (header) => {
  const { files } = await migrate({ "role.ts": `${header}\n${ROLE}`, "main.ts": GUARD }, { plugin: true });
  expect(files["role.ts"].slice(0, header.length)).toBe(header);
  expect(files["role.ts"]).toContain(`/** @enumHelpers */\n${ROLE}`);
});

test("a directive for the next line stays right above the declaration", async () => {
  const role = `// eslint-disable-next-line no-restricted-syntax\n${ROLE}`;
  const { files } = await migrate({ "role.ts": role, "main.ts": GUARD }, { plugin: true });
  expect(files["role.ts"]).toContain(`/** @enumHelpers */\n${role}`);
});

test("a list that repeats a union gets no annotation for its own guard", async () => {
  const main = `${TABS}export const TABS = ["home", "news"] as const;\nexport const is = (x: string): boolean => TABS.includes(x as Tab);\n`;
  const { rewrites } = await migrate({ "main.ts": main }, { plugin: true });
  expect(rewrites).toMatchObject([{ declaration: "Tab", edits: [{ kind: "union list" }] }]);
});

test.for([
  ["role?: Role", "{ Role, RoleHelpers }"],
  ["filter?: { role: Role }", "{ type Role, RoleHelpers }"],
])("an import stays a value only where a decorator's metadata may read it: %s", async ([field, names]) => {
  const user = code`
    import { column, type Row } from "./orm";
    import { Role } from "./role";

    export class User implements Row {
      @column ${field};
      accepts = (text: string): boolean => Object.values(Role).includes(text as Role);
    }
  `;
  const { files } = await migrate({ "role.ts": ANNOTATED_ROLE, "user.ts": user });
  expect(files["user.ts"]).toContain(`import ${names} from "./role";`);
});

describe("with --casts", () => {
  const casts = code`
    import { Role } from "./role";

    export const withDefault = (text: string | null) => (text as Role) ?? Role.Guest;
    export const optional = (text?: string) => text as Role | undefined;
    export const bare = (text: string): Role => text as Role;
  `;

  test.each(adapters)("bad input takes the fallback, and a cast that has none stays: $name", async (host) => {
    const { files, left } = await migrate({ "role.ts": ROLE, "casts.ts": casts }, { casts: true });
    expect([files["role.ts"], left]).toEqual([STANDALONE_ROLE, []]);
    expect(files["casts.ts"]).toContain("(text: string): Role => text as Role;");
    const { withDefault, optional } = await load(host, files, "casts.ts", true);
    const inputs = ["admin", "Admin", "toString", null];
    expect(inputs.map(withDefault)).toEqual(["admin", "guest", "guest", "guest"]);
    expect(inputs.map(optional)).toEqual(["admin", undefined, undefined, undefined]);
  });

  test("a standalone annotation repeats the plugin's options", async () => {
    const { files } = await migrate(
      { "role.ts": ROLE, "casts.ts": casts },
      { casts: true, options: { labels: "title" } },
    );
    expect(files["role.ts"]).toContain("/** @enumHelpers standalone labels=title */");
  });
});
