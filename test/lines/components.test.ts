import { compileScript, parse } from "@vue/compiler-sfc";
import { compile } from "svelte/compiler";
import { expect, test } from "vitest";
import { ENUM, expectEdit, IMPORT, LINE, written } from "./support.ts";

const indented = (code) => code.replace(/^(?=.)/gm, "\t");
const script = (code, attributes = "") => `<script lang="ts"${attributes}>\n${code}\n</script>\n`;
const UNION = '/** @enumHelpers */\nexport type T = "a";';
const OBJECT =
  "/** @enumHelpers standalone */\nconst O = {\n\t/** @label A label that is too long for one line */\n\tA: 1,\n};";
const CALL =
  'const OHelpers = /* @__PURE__ */ helpersFor(O, {\n\tname: "O",\n\tmembers: { A: { label: "A label that is too long for one line" } },\n});';
const VALUE_IMPORT = 'import { helpersFor } from "enumsmith";';

const CASES = {
  "stays inside the block": [
    `<template><p /></template>\n${script(ENUM)}`,
    `<template><p /></template>\n${script(`${IMPORT}\n\n${ENUM}\n${LINE}`)}`,
    "a.vue",
  ],
  "keeps the block's indentation": [
    script(indented(OBJECT)),
    script(indented(`${VALUE_IMPORT}\n\n${OBJECT}\n${CALL}`)),
    "a.svelte",
  ],
  "removes whole indented lines": [
    script(indented(`${IMPORT}\n\nenum E { A }\n${LINE}`)),
    script(indented("enum E { A }")),
    "a.svelte",
  ],
  "handles a block on one line": [
    '<script lang="ts">/** @enumHelpers */ export enum E { A } // note</script><p>a</p>',
    `<script lang="ts">${IMPORT}\n\n/** @enumHelpers */ export enum E { A } // note\n${LINE}</script><p>a</p>`,
    "a.svelte",
  ],
  "exports no value from a setup block": [
    script(UNION, " setup"),
    script(
      `import type { UnionHelpers } from "enumsmith";\n\n${UNION}\ndeclare const THelpers: UnionHelpers<T>;`,
      " setup",
    ),
    "a.vue",
  ],
  "imports once for both blocks": [
    script(ENUM) + script("/** @enumHelpers */\nenum F { A }", " setup"),
    script(`${IMPORT}\n\n${ENUM}\n${LINE}`) +
      script("/** @enumHelpers */\nenum F { A }\ndeclare const FHelpers: EnumHelpers<typeof F>;", " setup"),
    "a.vue",
  ],
  "imports in each of Astro's blocks, which are modules of their own": [
    `---\n${ENUM}\n---\n<script>\n${indented(ENUM)}\n</script>\n`,
    `---\n${IMPORT}\n\n${ENUM}\n${LINE}\n---\n<script>\n${indented(`${IMPORT}\n\n${ENUM}\n${LINE}`)}\n</script>\n`,
    "a.astro",
  ],
  "keeps an import that the markup uses": [
    `${script(`${VALUE_IMPORT}\n${OBJECT.replace("@enumHelpers standalone", "Plain.")}\n${CALL}`)}{helpersFor(O).count}`,
    `${script(`${VALUE_IMPORT}\n${OBJECT.replace("@enumHelpers standalone", "Plain.")}`)}{helpersFor(O).count}`,
    "a.svelte",
  ],
};

test.each(Object.entries(CASES))("%s", (_, given) => expectEdit(given));

test("the frameworks compile what is written", () => {
  const first = OBJECT.replace("@label A", "@label <!-- A");
  const second = UNION.replace("@enumHelpers", "@enumHelpers standalone");
  const vue = written(script(first) + script(second, " setup"), "a.vue");
  expect(compileScript(parse(vue).descriptor, { id: "a" }).bindings).toMatchObject({
    OHelpers: expect.any(String),
    THelpers: expect.any(String),
  });
  const svelte = written(script(first, " module") + script(second), "a.svelte");
  expect(compile(svelte, {}).js.code.match(/helpersFor\(/g)).toHaveLength(2);
});
