import { join } from "node:path";
import { expect, test } from "vitest";
import { formatLike } from "../../cli/migrate/formatter.ts";
import { hasSameTree } from "../../cli/migrate/same-tree.ts";
import { inProject } from "../cli/support.ts";
import { code, inApp, listFile, ROLE } from "./support.ts";

test("Prettier formats a file that was formatted before, and no other", () =>
  inApp(
    {
      ".prettierrc": '{ "printWidth": 38 }',
      "role.ts": ROLE,
      "tidy.ts": listFile()
        .replace('"Admin",', '"Can change settings",\n    a: 1,')
        .replace("roles", "rolesOfTheWorkspace"),
      "untidy.ts": `${listFile()}export const  a = 1;\n`,
    },
    ({ migrate, read }) => {
      expect(migrate("--write", "--verify", "exit 0").changedFiles).toEqual(["tidy.ts", "untidy.ts"]);
      expect(read("tidy.ts")).toContain("rolesOfTheWorkspace =\n  choices(Role, {");
      expect(read("untidy.ts")).toContain("const  a");
    },
    ["enumsmith", "prettier"],
  ));

test("a list stays if its file is no shorter once it is formatted", () => {
  // The call does not fit on the first line, so Prettier puts each argument on a line of its own.
  const grows = code`
    import { Role } from "./role";

    export const rolesThatAnOwnerCanGiveToOtherPeople: object[] = [
      {
        value: Role.Member,
        label: "Editor",
        hint: "Can read and edit the documents of all teams",
      },
      {
        value: Role.Admin,
        label: "Admin",
        hint: "Can change the settings and invite new people",
      },
      {
        value: Role.Guest,
        label: "Guest",
        hint: "Can read the documents that others have shared",
      },
    ];
  `;
  return inApp(
    { ".prettierrc": '{ "printWidth": 72 }', "role.ts": ROLE, "grows.ts": grows, "shrinks.ts": listFile() },
    ({ migrate, read }) => {
      expect(migrate().changedFiles).toEqual(["grows.ts", "shrinks.ts"]);
      expect(migrate("--write", "--verify", "exit 0")).toMatchObject({
        status: 0,
        changedFiles: ["shrinks.ts"],
        left: [{ file: "grows.ts", reason: "its file would be no shorter after formatting" }],
      });
      expect(read("grows.ts")).toBe(grows);
    },
    ["enumsmith", "prettier"],
  );
});

test("the output of a Prettier plugin that sorts keys is dropped", () => {
  const config = `
    const { typescript } = require("prettier/plugins/typescript").parsers;
    const preprocess = (text) => text.replace("b: 1, a: 2", "a: 2, b: 1");
    module.exports = { plugins: [{ parsers: { typescript: { ...typescript, preprocess } } }] };`;
  return inProject({ ".prettierrc.cjs": config }, async ({ folder, install }) => {
    install("prettier");
    const format = (text) => formatLike(join(folder, "a.ts"), "f();\n", text);
    expect(await format("f({c: 1})")).toBe("f({ c: 1 });\n");
    expect(await format("f({b: 1, a: 2})")).toBe("f({b: 1, a: 2})");
  });
});

test.for([
  ["a.ts", `f({ 'a': 'x', "1": 0XA, }) // Why.`, `f({\n  a: "x",\n  1: 0xa,\n});\n// Why.\n`],
  ["a.ts", 'import { b, a } from "z"; import c from "y";', 'import c from "y"; import { a, b } from "z";'],
  ["a.ts", 'import { a } from "z"; import { b } from "z";', 'import { a, b } from "z";'],
  ["a.tsx", "<p>one two <b>three</b></p>", '(\n<p>\n  one\n  two{" "}\n  <b>three</b>\n</p>\n)'],
  [
    "a.vue",
    "<script>f( 1 )</script><template>x</template>",
    "<script>\nf(1);\n</script><template>x</template>",
  ],
])("%s: %s has the same tree as %j", ([path, text, formatted]) => {
  expect(hasSameTree(path, text, formatted)).toBe(true);
});

test.for([
  ["a.ts", 'f("✔ Done")', 'f("√ Done")'],
  ["a.ts", "f({ b: 1, a: 2 })", "f({ a: 2, b: 1 })"],
  ["a.ts", "enum E { B, A }", "enum E { A, B }"],
  ["a.ts", "f({ [a]: 1 })", 'f({ ["a"]: 1 })'],
  ["a.ts", "f(`a\n  b`)", "f(`a\nb`)"],
  ["a.ts", 'import { a, b } from "z";', 'import { a } from "z";'],
  ["a.ts", 'import "z"; f();', "f();"],
  ["a.ts", "f(); // Why.", "f();"],
  ["a.ts", "f();", "f(;"],
  ["a.tsx", "<p>one <b /></p>", "<p>\n  one\n  <b />\n</p>"],
  ["a.vue", "<script>f()</script><template>✔</template>", "<script>f()</script><template>√</template>"],
  ["a.vue", "<script>f(1)</script>", "<script>f(2)</script>"],
])("%s: %j differs from %j", ([path, text, formatted]) => {
  expect(hasSameTree(path, text, formatted)).toBe(false);
});
