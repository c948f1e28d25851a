import { code, testRewrites } from "./support.ts";

const I18N = code`
  export const calls: string[] = [];
  export const t = (key: string): string => (calls.push(key), key.toUpperCase());
`;

/** A list of `Role` that stays as it is. */
const kept = (entries, left) => ({
  before: `import { Role } from "./role";\n\nexport const result = [${entries}];\n`,
  left,
});

testRewrites({
  "translations keep their order, and a missing member gets null": {
    before: {
      "i18n.ts": I18N,
      "main.ts": code`
        import { calls, t } from "./i18n";
        import { Role } from "./role";

        const roles = [
          {
            label: t("Editor"),
            value: Role.Member,
          },
          {
            label: t("Admin"),
            icon: t("shield"),
            value: Role.Admin,
          },
        ];
        export const result = [roles, calls];
      `,
    },
    after: code`
      import { choices } from "enumsmith";
      import { calls, t } from "./i18n";
      import { Role } from "./role";

      const roles = choices(Role, {
        Member: t("Editor"),
        Admin: { label: t("Admin"), icon: t("shield") },
        Guest: null,
      });
      export const result = [roles, calls];
    `,
  },
  "comments stay with their entries": {
    before: code`
      import { Role } from "./role";

      export const result = [
        // The default.
        { value: Role.Member, label: "Editor" }, // Was "Member".
        /* Rare. */ { value: Role.Admin, label: "Admin" },
        {
          value: Role.Guest,
          // Legal wants this word.
          label: "Visitor",
        }, // The last.
      ];
    `,
    after: code`
      import { choices } from "enumsmith";
      import { Role } from "./role";

      export const result = choices(Role, {
        // The default.
        Member: "Editor", // Was "Member".
        /* Rare. */ Admin: "Admin",
        Guest: {
          // Legal wants this word.
          label: "Visitor",
        }, // The last.
      });
    `,
  },
  "tabs, single quotes, CRLF and no semicolons": {
    before:
      "\ufeffimport { Role } from './role'\r\n\r\nexport const result = [\r\n\t{ value: Role.Admin, label: 'A' },\r\n\t{ value: Role.Guest, label: 'G' }\r\n]\r\n",
    after:
      "\ufeffimport { choices } from 'enumsmith'\r\nimport { Role } from './role'\r\n\r\nexport const result = choices(Role, {\r\n\tAdmin: 'A',\r\n\tGuest: 'G',\r\n\tMember: null\r\n})\r\n",
  },
  "conditional entries, whose conditions need not be booleans": {
    before: code`
      import { Role } from "./role";

      const roles = (seats: number, owner?: string) => [
        { value: Role.Member, label: "Editor" },
        ...(seats ? [{ value: Role.Guest, label: "Guest" }] : []),
        ...(owner ? [{ value: Role.Admin, label: "Admin" }] : []),
      ];
      const filtered = (seats: number) => [
        { value: Role.Member, label: "Editor" },
        seats && { value: Role.Guest, label: "Guest" },
      ].filter(Boolean);
      export const result = [roles(0), roles(1, "ada"), filtered(0), filtered(2)];
    `,
    after: code`
      import { choices } from "enumsmith";
      import { Role } from "./role";

      const roles = (seats: number, owner?: string) => choices(Role, {
        Member: "Editor",
        Guest: seats ? "Guest" : null,
        Admin: owner ? "Admin" : null,
      });
      const filtered = (seats: number) => choices(Role, {
        Member: "Editor",
        Guest: seats ? "Guest" : null,
        Admin: null,
      });
      export const result = [roles(0), roles(1, "ada"), filtered(0), filtered(2)];
    `,
  },
  "entries for no member stay around the call": {
    before: code`
      import { Role } from "./role";

      export const result: { value: Role | ""; label: string }[] = [
        { value: "", label: "All" },
        { value: Role.Admin, label: "Admin" },
        { value: Role.Guest, label: "Guest" },
      ];
    `,
    after: code`
      import { choices } from "enumsmith";
      import { Role } from "./role";

      export const result: { value: Role | ""; label: string }[] = [
        { value: "", label: "All" },
        ...choices(Role, {
          Admin: "Admin",
          Guest: "Guest",
          Member: null,
        }),
      ];
    `,
  },
  "a label that may be no string keeps its field": {
    before: code`
      import { Role } from "./role";

      const names: Record<string, string | null> = { admin: null, guest: "Guest" };
      export const result = [{ value: Role.Admin, label: names.admin }, { value: Role.Guest, label: names.guest }];
    `,
    after: code`
      import { choices } from "enumsmith";
      import { Role } from "./role";

      const names: Record<string, string | null> = { admin: null, guest: "Guest" };
      export const result = choices(Role, { Admin: { label: names.admin }, Guest: { label: names.guest }, Member: null });
    `,
  },
  "a numeric enum through a namespace, where the name choices is taken": {
    before: {
      "level.ts": "export enum Level { Low, High }\n",
      "main.ts": code`
        import * as api from "./level";

        const choices = [{ value: api.Level.High, label: "High" }, { value: api.Level.Low, label: "Low" }];
        export const result = choices;
      `,
    },
    after: code`
      import { choices as enumChoices } from "enumsmith";
      import * as api from "./level";

      const choices = enumChoices(api.Level, { High: "High", Low: "Low" });
      export const result = choices;
    `,
  },
  "a generated enum is not edited": {
    before: {
      "api.ts":
        '// Code generated by a tool. DO NOT EDIT.\nexport const Plan = { Free: "free", Pro: "pro" } as const;\n',
      "main.ts": code`
        import { Plan } from "./api";

        export const result = [{ value: Plan.Pro, label: "Pro" }, { value: Plan.Free, label: "Free" }];
      `,
    },
    after: code`
      import { choices } from "enumsmith";
      import { Plan } from "./api";

      export const result = choices(Plan, { Pro: "Pro", Free: "Free" });
    `,
  },
  "a union gets helpers": {
    before: code`
      export type Size = "s" | "m" | "x-l";

      export const result: { value: Size; label: string }[] = [
        { value: "x-l", label: "Huge" },
        { value: "s", label: "Small" },
      ];
    `,
    after: code`
      import { choices, helpersFor } from "enumsmith";

      /** @enumHelpers standalone */
      export type Size = "s" | "m" | "x-l";
      export const SizeHelpers = /* @__PURE__ */ helpersFor(
        { s: "s", m: "m", "x-l": "x-l" } satisfies { [V in Size]: V },
        { name: "Size" },
      );

      export const result: { value: Size; label: string }[] = choices(SizeHelpers, {
        "x-l": "Huge",
        s: "Small",
        m: null,
      });
    `,
  },
  "a list of less than half of the members stays": {
    before: code`
      enum Day { Mon, Tue, Wed, Thu, Fri }
      export const result = [{ value: Day.Mon, label: "M" }, { value: Day.Tue, label: "T" }];
    `,
  },
  "a list that gets its missing member in a later step stays": {
    before: code`
      import { Role } from "./role";

      export const result = [{ value: Role.Admin, label: "A" }, { value: Role.Guest, label: "G" }];
      result.push({ value: Role.Member, label: "M" });
    `,
  },
  "a list whose other members come from a spread stays": kept(
    '{ value: Role.Admin, label: "A" }, ...(Date.now() ? [{ value: Role.Guest, label: "G" }, { value: Role.Member, label: "M" }] : [])',
  ),
  "so does one with a negated entry": kept(
    '{ value: Role.Admin, label: "A" }, { value: Role.Guest, label: "G" }, ...(Date.now() ? [] : [{ value: Role.Member, label: "M" }])',
  ),
  "another key stays": kept('{ id: Role.Admin, label: "A" }, { id: Role.Guest, label: "G" }'),
  "a member that is there twice stays": kept(
    '{ value: Role.Admin, label: "A" }, { value: Role.Guest, label: "G" }, { value: Role.Admin, label: "B" }',
  ),
  "a separator between the members is reported": kept(
    '{ value: Role.Admin, label: "A" }, { type: "separator" }, { value: Role.Guest, label: "G" }',
    "other entries stand between the members",
  ),
  "a getter is reported": kept(
    '{ value: Role.Admin, get label() { return "A"; } }, { value: Role.Guest, label: "G" }',
    "a getter",
  ),
  "a false that stays in the array is reported": kept(
    '{ value: Role.Admin, label: "A" }, Date.now() < 0 && { value: Role.Guest, label: "G" }',
    "an absent entry stays in the array",
  ),
});
