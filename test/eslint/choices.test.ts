import { describe, expect, test } from "vitest";
import { adapters } from "../support/hosts.ts";
import { typeErrors } from "../support/type-errors.ts";
import { fix, lint, projectWith, runFiles, STRICT, suggested, withLines } from "./support.ts";

const ROLE = 'export enum Role { Admin = "admin", Member = "member", Guest = "guest" }\n';
const FILES = {
  "role.ts": withLines(`/** @enumHelpers */\n${ROLE}`),
  "size.ts": withLines('/** @enumHelpers */\nexport type Size = "s" | "m";\n'),
  "plain.ts": ROLE,
};
const project = projectWith(FILES);
const path = project.path("main.ts");

const roles = (...entries) =>
  `import { Role } from "./role";\n\nexport const f = (t: (text: string) => string, on: boolean) => [\n${entries.map((entry) => `  ${entry},\n`).join("")}];\n`;
const entry = (name, more = "") => `{ value: Role.${name}, label: t("${name}")${more} }`;

const PARTIAL = roles(entry("Member"), entry("Admin", ", icon: 1"));
const LISTS = [
  PARTIAL,
  roles(entry("Guest"), entry("Admin"), entry("Member")),
  roles('{ value: "", label: t("All") }', entry("Admin"), `...(on ? [${entry("Guest")}] : [])`),
  'import type { Size } from "./size";\n\nexport const f = (): { value: Size; label: string }[] => list;\n' +
    'const list: { value: Size; label: string }[] = [{ value: "m", label: "Medium" }, { value: "s", label: "Small" }];\n',
];
const rewritten = (source) => suggested(source, lint(path, source)[0])[0];

test("an option list gets a suggestion that shows what it lacks, and no fix", () => {
  expect(fix(path, PARTIAL)).toMatchObject({
    output: PARTIAL,
    messages: [
      { message: expect.stringContaining("This list of Role lacks Guest. Use choices(Role, { … })") },
    ],
  });
  expect(rewritten(PARTIAL)).toBe(`import { choices } from "enumsmith";
import { Role } from "./role";

export const f = (t: (text: string) => string, on: boolean) => choices(Role, {
  Member: { label: t("Member") },
  Admin: { label: t("Admin"), icon: 1 },
  Guest: null,
});
`);
});

test("a complete list is told that nothing keeps it complete", () => {
  expect(lint(path, LISTS[1])[0].message).toMatch(
    /^Nothing checks that this list has every member of Role\./,
  );
});

describe.each(adapters)("through $name", (host) => {
  const resultsOf = async (source) => {
    const { f } = await runFiles(host, { ...FILES, "main.ts": source }, "main.ts");
    const translated = [];
    return [true, false].map((on) => [f((text) => `${translated.push(text)} ${text}`, on)]);
  };

  test.each(LISTS)("the list stays the same, and is translated in the same order: %#", async (source) => {
    expect(await resultsOf(rewritten(source))).toEqual(await resultsOf(source));
  });
});

test("the suggestions compile, and are not reported again", () => {
  const files = Object.fromEntries(LISTS.map((source, i) => [project.path(`${i}.ts`), rewritten(source)]));
  expect(Object.values(typeErrors(files, STRICT)).flat()).toEqual([]);
  expect(Object.values(files).flatMap((text) => lint(path, text))).toEqual([]);
});

test.each([
  ["has no annotation", PARTIAL.replace("./role", "./plain")],
  ["has less than half of the members", roles(entry("Admin"))],
  ["has its members under another key", PARTIAL.replaceAll("value:", "id:")],
  ["has a member twice", roles(entry("Admin"), entry("Guest"), entry("Admin", ", icon: 1"))],
  ["has an entry that choices could not copy", roles(entry("Admin"), entry("Guest", ", ...more"))],
])("a list is left alone if it %s", (_, source) => {
  expect(lint(path, source)).toEqual([]);
});
