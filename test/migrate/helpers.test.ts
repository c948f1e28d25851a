import { describe } from "vitest";
import { code, ROLE, testRewrites } from "./support.ts";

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

describe("without the plugin", () =>
  testRewrites({
    "a guard takes its casts and its import along": {
      before: GUARD,
      after: { "role.ts": STANDALONE_ROLE, "main.ts": GUARD_AFTER },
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
        "role.ts": STANDALONE_ROLE,
        "main.ts": code`
          import type { Other } from "./other";
          import { type Role, RoleHelpers } from "./role";

          const isKnown = (role: Role | Other): boolean => RoleHelpers.is(role);
          export const result = isKnown("admin");
        `,
      },
    },
    "a file without trailing commas gets none": {
      before: code`
        export enum StorageKind {
          Disk = "disk",
          Tape = "tape"
        }
        export const result = Object.keys(StorageKind).includes("Disk");
      `,
      after: code`
        import { helpersFor } from "enumsmith";

        /** @enumHelpers standalone */
        export enum StorageKind {
          Disk = "disk",
          Tape = "tape"
        }
        export const StorageKindHelpers = /* @__PURE__ */ helpersFor(StorageKind, {
          name: "StorageKind"
        });
        export const result = StorageKindHelpers.isName("Disk");
      `,
    },
    "a barrel that names the enum exports the helpers too": {
      before: {
        "api/index.ts": 'export { Role } from "../role";\n',
        "main.ts": GUARD.replace("./role", "./api"),
      },
      after: {
        "api/index.ts": 'export { Role, RoleHelpers } from "../role";\n',
        "role.ts": STANDALONE_ROLE,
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
        import { helpersFor } from "enumsmith";

        /**
         * How loud.
         * @enumHelpers standalone
         */
        enum Level { Low, High }
        const LevelHelpers = /* @__PURE__ */ helpersFor(Level, { name: "Level" });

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
        import { helpersFor } from "enumsmith";

        /** @enumHelpers standalone */
        export type Tab = "home" | "news";
        export const TabHelpers = /* @__PURE__ */ helpersFor(
          { home: "home", news: "news" } satisfies { [V in Tab]: V },
          { name: "Tab" },
        );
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
        import { helpersFor } from "enumsmith";

        /** @enumHelpers standalone */
        type Tab = "a" | "b";
        const TabHelpers = /* @__PURE__ */ helpersFor(
          { a: "a", b: "b" } satisfies { [V in Tab]: V },
          { name: "Tab" },
        );

        function isTab(text: string): boolean {
          return TabHelpers.is(text);
        }
        export const result = ["a", "c"].map(isTab);
      `,
    },
    "a union's map of labels, which would be written twice, is reported": {
      before: code`
        type Tab = "a" | "b";
        const LABELS: Record<Tab, string> = { a: "All", b: "Best" };
        export const result = LABELS["a"];
      `,
      left: "without --plugin it would add",
    },
    "a list in another order stays": {
      before: 'type Tab = "home" | "news";\nexport const result: Tab[] = ["news", "home"];\n',
    },
    "a guard of a generated enum is reported": {
      before: { "role.ts": `// @generated\n${ROLE}`, "main.ts": GUARD },
      left: "is generated",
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
  }));

const LABELS = code`
  export enum Status {
    InTransit = "in_transit",
    Pending = "pending",
  }

  const STATUS_LABELS: Record<Status, string> = {
    [Status.InTransit]: "In transit",
    [Status.Pending]: "Awaiting payment",
  };

  export const result = Object.values(Status).map((status) => STATUS_LABELS[status]);
`;

describe("with the plugin", () =>
  testRewrites(
    {
      "a guard gets a declared line": {
        before: GUARD,
        after: {
          "role.ts": `import type { EnumHelpers } from "enumsmith";\n\n/** @enumHelpers */\n${ROLE}export declare const RoleHelpers: EnumHelpers<typeof Role>;\n`,
          "main.ts": GUARD_AFTER,
        },
      },
      "a map of labels becomes a style and a tag": {
        before: LABELS,
        after: code`
          import type { EnumHelpers } from "enumsmith";

          /** @enumHelpers labels=sentence */
          export enum Status {
            InTransit = "in_transit",
            /** @label Awaiting payment */
            Pending = "pending",
          }
          export declare const StatusHelpers: EnumHelpers<typeof Status>;

          export const result = Object.values(Status).map((status) => StatusHelpers.label(status));
        `,
      },
      "a map that is also listed stays": {
        before: `${LABELS}export const count = Object.keys(STATUS_LABELS).length;\n`,
      },
      "a map that is indexed with a cast stays": {
        before: `${LABELS}export const other = (text: string) => STATUS_LABELS[text as Status];\n`,
      },
      "a map that takes any string stays": { before: LABELS.replace("Record<Status,", "Record<string,") },
      "an exported map goes from the files that index it": {
        before: {
          "role.ts": `${ROLE}\nexport const ROLE_LABELS: Record<Role, string> = {\n  admin: "Admin",\n  member: "Member",\n  guest: "A */ @guest",\n};\n`,
          "main.ts": code`
            import { Role, ROLE_LABELS } from "./role";

            export const result = Object.values(Role).map((role) => ROLE_LABELS[role]);
          `,
        },
        after: {
          "role.ts": code`
            import type { EnumHelpers } from "enumsmith";

            /** @enumHelpers */
            export enum Role {
              Admin = "admin",
              Member = "member",
              /** @label "A *\/ @guest" */
              Guest = "guest",
            }
            export declare const RoleHelpers: EnumHelpers<typeof Role>;
          `,
          "main.ts": code`
            import { Role, RoleHelpers } from "./role";

            export const result = Object.values(Role).map((role) => RoleHelpers.label(role));
          `,
        },
      },
    },
    ["--plugin"],
  ));
