import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/paths.ts";
import { testRewrites } from "./in-process.ts";
import { code, listFile, ROLE } from "./support.ts";

const ROLES = ["Admin", "Member", "Guest"];

/** An entry that takes a line for each field. */
const entry = (value, ...fields) =>
  `{\n${[`value: ${value}`, ...fields].map((field) => `    ${field},\n`).join("")}  }`;
const role = (name, ...fields) => entry(`Role.${name}`, `label: "${name}"`, ...fields);
const array = (entries) => `[\n${entries.map((one) => `  ${one},\n`).join("")}]`;
const IMPORT = 'import { Role } from "./role";\n\n';
const IMPORTS = `import { choices } from "enumsmith";\n${IMPORT}`;
const file = (entries, head = "") => `${IMPORT}${head}export const result = ${array(entries)};\n`;
const table = (rows, head = "") =>
  `${IMPORTS}${head}export const result = choices(Role, {\n${rows.map((row) => `  ${row},\n`).join("")}});\n`;

/** A list of `Role` that stays as it is. */
const kept = (entries, left) => ({ before: file(entries), left });

/** A list whose labels are not literals. `declaration` declares what they use. */
const labelled = (declaration, labelOf) => ({
  before: file(
    ROLES.map((name) => entry(`Role.${name}`, `label: ${labelOf(name)}`)),
    `${declaration}\n`,
  ),
  after: table(
    ROLES.map((name) => `${name}: { label: ${labelOf(name)} }`),
    `${declaration}\n`,
  ),
});
const translated = (result) =>
  labelled(`const t = (key: string): any => ${result};`, (name) => `t("${name}")`);

const ONE_LINE_EACH = ROLES.map((name) => `{ value: Role.${name}, label: "${name}" }`);
/** Its rewrite saves one line, which is what the import costs. */
const SAVES_A_LINE = ['{ value: Role.Admin,\n    label: "Admin" }', ...ONE_LINE_EACH.slice(1)];
const ROWS = ROLES.map((name) => `${name}: "${name}"`);

const manual = readFileSync(join(root, "docs/migrate.md"), "utf8");
const [, BEFORE, AFTER] = /\/\/ Before\n(.*?)\n\/\/ After\n(.*?)```/s.exec(manual);
const around = (imports, list) =>
  `${imports}const t = (key: string) => key;\n${list}export const result = roles;\n`;

testRewrites({
  "the manual's example": {
    before: {
      "role.ts": 'export enum Role {\n  Admin = "admin",\n  Guest = "guest",\n}\n',
      "main.ts": around(IMPORT, BEFORE),
    },
    after: around(IMPORTS, AFTER),
  },
  "translations keep their order": {
    before: {
      "i18n.ts": code`
        export const calls: string[] = [];
        export const t = (key: string): string => (calls.push(key), key.toUpperCase());
      `,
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
          { value: Role.Guest, label: ${"`Guest ${calls.length}`"} },
        ];
        export const result = [roles, calls];
      `,
    },
    after: code`
      import { choices } from "enumsmith";
      import { calls, t } from "./i18n";
      import { Role } from "./role";

      const roles = choices(Role, {
        Member: { label: t("Editor") },
        Admin: { label: t("Admin"), icon: t("shield") },
        Guest: ${"`Guest ${calls.length}`"},
      });
      export const result = [roles, calls];
    `,
  },
  "a translation that gives undefined, as before i18next is ready": translated("void key"),
  "a translation that gives null": translated("key && null"),
  "a translation that gives rich text": translated('["Be ", { $$typeof: 1, key }]'),
  "a translation that gives an object": translated("({ id: key })"),
  "a dictionary that lacks a key": labelled(
    'const names: Record<string, string> = { Admin: "A" };',
    (name) => `names.${name}`,
  ),
  "a tagged template": labelled(
    "const t = ([id]: TemplateStringsArray) => ({ id });",
    (name) => `t\`${name}\``,
  ),
  "comments stay with their entries": {
    before: code`
      import { Role } from "./role";

      export const result = [
        // The default.
        {
          value: Role.Member,
          label: "Editor",
        }, // Was "Member".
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
      "\ufeffimport { Role } from './role'\r\n\r\nexport const result = [\r\n\t{\r\n\t\tvalue: Role.Admin,\r\n\t\tlabel: 'A'\r\n\t},\r\n\t{ value: Role.Guest, label: 'G' },\r\n\t{ value: Role.Member, label: 'M' }\r\n]\r\n",
    after:
      "\ufeffimport { choices } from 'enumsmith'\r\nimport { Role } from './role'\r\n\r\nexport const result = choices(Role, {\r\n\tAdmin: 'A',\r\n\tGuest: 'G',\r\n\tMember: 'M'\r\n})\r\n",
  },
  "conditional entries, whose conditions need not be booleans": {
    before: code`
      import { Role } from "./role";

      const roles = (seats: number, owner?: string) => [
        {
          value: Role.Member,
          label: "Editor",
        },
        ...(seats ? [{ value: Role.Guest, label: "Guest" }] : []),
        ...(owner ? [{ value: Role.Admin, label: "Admin" }] : []),
      ];
      const filtered = (seats: number) => [
        { value: Role.Member, label: "Editor" },
        { value: Role.Admin, label: "Admin" },
        seats && {
          value: Role.Guest,
          label: "Guest",
        },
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
        Admin: "Admin",
        Guest: seats ? "Guest" : null,
      });
      export const result = [roles(0), roles(1, "ada"), filtered(0), filtered(2)];
    `,
  },
  "entries for no member stay around the call": {
    before: file(['{ value: "", label: "All" }', ...ROLES.map((name) => role(name))]),
    after: code`
      import { choices } from "enumsmith";
      import { Role } from "./role";

      export const result = [
        { value: "", label: "All" },
        ...choices(Role, {
          Admin: "Admin",
          Member: "Member",
          Guest: "Guest",
        }),
      ];
    `,
  },
  "a member that is written as its value": {
    before: file([role("Admin"), entry('"member"', 'label: "Member"'), role("Guest")]),
    after: table(ROWS),
  },
  "a second name of a value gets null": {
    before: {
      "role.ts": ROLE.replace("}", '  Visitor = "guest",\n}'),
      "main.ts": file(ROLES.map((name) => role(name))),
    },
    after: table([...ROWS, "Visitor: null"]),
  },
  "a numeric enum through a namespace, where the name choices is taken": {
    before: {
      "level.ts": "export enum Level { Low, High }\n",
      "main.ts": `import * as api from "./level";\n\nconst choices = ${array([entry("api.Level.High", 'label: "High"'), entry("api.Level.Low", 'label: "Low"')])};\nexport const result = choices;\n`,
    },
    after: code`
      import { choices as enumChoices } from "enumsmith";
      import * as api from "./level";

      const choices = enumChoices(api.Level, {
        High: "High",
        Low: "Low",
      });
      export const result = choices;
    `,
  },
  "a generated object is not edited": {
    before: {
      "role.ts":
        "// Code generated by a tool. DO NOT EDIT.\nexport const Role = { Admin: 1, Member: 2, Guest: 3 } as const;\n",
      "main.ts": file(ROLES.map((name) => role(name))),
    },
    after: table(ROWS),
  },

  "a list stays if its file would not get shorter": kept(SAVES_A_LINE),
  "two such lists share the import, and one that saves nothing stays": {
    before: file(
      SAVES_A_LINE,
      `export const a = ${array(SAVES_A_LINE)};\nexport const b = ${array(ONE_LINE_EACH)};\n`,
    ),
    after: table(
      ROWS,
      `export const a = choices(Role, {\n  ${ROWS.join(",\n  ")},\n});\nexport const b = ${array(ONE_LINE_EACH)};\n`,
    ),
  },
  "an import that is there already costs nothing": {
    before: `import { openEnum } from "enumsmith";\n${file(SAVES_A_LINE, "void openEnum;\n")}`,
    after: table(ROWS, "void openEnum;\n").replace("choices }", "openEnum, choices }"),
  },
  "a list that lacks a member stays": kept([role("Admin"), role("Guest")]),
  "a list of a union stays without --plugin": {
    before: `type Size = "s" | "m";\nexport const result: { value: Size; label: string }[] = ${array([entry('"s"', 'label: "S"'), entry('"m"', 'label: "M"')])};\n`,
  },
  "a list of literals stays without --plugin, since it would need the helpers": {
    before: `${IMPORT}export const result = ${array(ROLES.map((name) => entry(`"${name.toLowerCase()}" as Role`, `label: "${name}"`)))};\n`,
  },
  "a list of an object that can change stays": {
    before: {
      "role.ts": "export const Role: Record<string, number> = { Admin: 1, Member: 2, Guest: 3 } as const;\n",
      "main.ts": listFile(),
    },
  },
  "a list of an object whose values are known only at run time stays": {
    before: {
      "role.ts":
        "const now = Date.now();\nexport const Role = { Admin: 1, Member: 2, Guest: now } as const;\n",
      "main.ts": listFile(),
    },
  },
  "a list with the member __proto__ is reported": {
    before: `enum Key { A, __proto__ }\nexport const result = ${array([entry("Key.A", 'label: "A"'), entry("Key.__proto__", 'label: "P"')])};\n`,
    left: "in order",
  },
  "a list in a generated file stays": { before: `// @generated\n${listFile()}` },
  "another key stays": { before: listFile().replaceAll("value:", "id:") },
  "a member that is there twice stays": kept([...ROLES.map((name) => role(name)), role("Admin", "icon: 1")]),
  "entries that are all alike stay": kept(ROLES.map((name) => entry(`Role.${name}`, "isOn: true"))),
  "a separator between the members is reported": kept(
    [role("Admin"), '{ type: "separator" }', role("Member"), role("Guest")],
    "other entries stand between the members",
  ),
  "a getter is reported": kept(
    [role("Admin", 'get hint() { return "A"; }'), role("Member"), role("Guest")],
    "a getter",
  ),
  "a false that stays in the array is reported": kept(
    [role("Admin"), role("Member"), `Date.now() < 0 && ${role("Guest")}`],
    "can leave false or null in the array",
  ),
  "a list of an enum that is only declared is reported": {
    before: { "role.ts": ROLE.replace("enum", "declare enum"), "main.ts": listFile() },
    left: "may not exist at run time",
  },
  "a list of an enum that a namespace adds to is reported": {
    before: {
      "role.ts": `${ROLE}export namespace Role { export const Old = "old"; }\n`,
      "main.ts": listFile(),
    },
    left: "a namespace adds constants",
  },
  "a list in a script, which cannot import, is reported": {
    before: `${ROLE.replace("export ", "")}const roles = ${array(ROLES.map((name) => role(name)))};\nroles.pop();\n`,
    left: "no import or export",
  },
  "a list of integer names, which an object would sort, is reported": {
    before: `const Code = { 1: "a", 2: "b" } as const;\nexport const result = ${array([entry("Code[2]", 'label: "B"'), entry("Code[1]", 'label: "A"')])};\n`,
    left: "in order",
  },
});
