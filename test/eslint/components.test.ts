import { describe, expect, test } from "vitest";
import { fix, folderWith, lint, suggested } from "./support.ts";

const project = folderWith({ "e.ts": '/** @enumHelpers */\nexport enum E { A = "a" }' });
const LOOK_ALIKE = "<p>/** @enumHelpers nonsense */ it's</p>";

describe.each([
  {
    name: "a.vue",
    wrap: (script, markup) =>
      `<template>${markup}</template>\n<script setup lang="ts">\n${script}</script>\n`,
    show: (expression) => `<p>{{ ${expression} }}</p>`,
  },
  {
    name: "a.svelte",
    wrap: (script, markup) => `${markup}\n<script lang="ts">\n${script}</script>\n`,
    show: (expression) => `<p>{${expression}}</p>`,
  },
])("$name", ({ name, wrap, show }) => {
  const path = project.path(name);

  test("has its diagnostics at their place in the file", () => {
    expect(
      lint(path, `\ufeff${wrap("/** @enumHelpers text=x */\nenum L { A }\n", LOOK_ALIKE)}`),
    ).toMatchObject([{ ruleId: "enumsmith/valid-annotation", line: 3, column: 18, endColumn: 24 }]);
  });

  test("gets its helpers line and its import inside the script", () => {
    const declaration = '/** @enumHelpers */\nenum L { A = "a" }\n';
    const before = `${declaration}const count = Object.keys(L).length;\n`;
    const after =
      `import type { EnumHelpers } from "enumsmith";\n\n${declaration}` +
      "declare const LHelpers: EnumHelpers<typeof L>;\nconst count = LHelpers.names.length;\n";
    expect(fix(path, wrap(before, LOOK_ALIKE))).toMatchObject({
      output: wrap(after, LOOK_ALIKE),
      messages: [],
    });
  });

  test("keeps an import that only the markup still needs", () => {
    const before = '  import { E } from "./e";\n  const count = Object.keys(E).length;\n';
    const after = '  import { E, EHelpers } from "./e";\n  const count = EHelpers.names.length;\n';
    expect(fix(path, wrap(before, show("E.A"))).output).toBe(wrap(after, show("E.A")));
  });
});

test.each([
  ["a.vue", (script) => `<template>{{ tab.trim() }}</template>\n<script setup lang="ts">${script}</script>`],
  ["a.svelte", (script) => `<script lang="ts">${script}</script>\n<p>{tab.trim()}</p>`],
])("%s: what the markup does with a variable counts", (name, wrap) => {
  const verdicts = (script) =>
    lint(project.path(name), wrap(`import { E } from "./e";\n${script}`)).map(({ messageId }) => messageId);
  expect(verdicts("const tab = read() as E;")).toEqual(["unchecked"]);
  expect(verdicts("const tab = read(); if (!Object.values(E).includes(tab)) stop();")).toEqual(["different"]);
});

test("Svelte's markup gets no type, which Svelte 4 could not read", () => {
  const component = (name, guard) =>
    `<script lang="ts">\nimport { ${name} } from "./e";\n</script>\n<p>{list.filter((x) => ${guard})}</p>`;
  const before = component("E", "Object.values(E).includes(x)");
  const [message] = lint(project.path("a.svelte"), before);
  expect(message.fix).toBeUndefined();
  expect(suggested(before, message)).toEqual([component("EHelpers", "EHelpers.is(x)")]);
});

test("Svelte's markup is mended too", () => {
  const component = (name, list) =>
    `<script>\nimport { ${name} } from "./e";\n</script>\n<p>{${list}.length}</p>`;
  expect(fix(project.path("a.svelte"), component("E", "Object.keys(E)")).output).toBe(
    component("EHelpers", "EHelpers.names"),
  );
});

test("an enum of an Astro page's client script does not hide that of its frontmatter", () => {
  const enumOf = (members) => `/** @enumHelpers */\nexport enum E { ${members} }`;
  project.write({ "page.astro": `---\n${enumOf('A = "a"')}\n---\n<script>\n${enumOf("A")}\n</script>\n` });
  const source = 'import { E } from "./page.astro";\nObject.keys(E).length;';
  expect(lint(project.path("main.ts"), source)).toMatchObject([{ messageId: "same" }]);
});
