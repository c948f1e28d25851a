import { describe, expect, test } from "vitest";
import { inProject } from "../cli/support.ts";
import { run } from "../support/execute.ts";
import { adapters } from "../support/hosts.ts";
import { review, written } from "./support.ts";

const TIDE = '/** @enumHelpers name=H */\nexport type Tide = "low" | "high";\n';
const STANDALONE = TIDE.replace("name=H", "name=H standalone");

const earlyUses = (text, path) =>
  review(text, path).findings.filter(({ problem }) => problem.code === "use-before-define");

const THROWS = [
  "const first = H.values[0];",
  "export default H.values;",
  "export const all = { H };",
  "const { first = H.values[0] } = {} as any;",
  "const typed: typeof H.values = (H as any)!.values satisfies unknown;",
  "for (const tide of H.values) {}",
  "const table = { [H.values[0]]() {} };",
  "class A { static first = H.values[0]; }",
  "class A { static { H.is(1); } }",
  "class A { [H.values[0]] = 1; }",
  "class A { static a = H.values; method(H) {} }",
  "namespace N { export const first = H.values[0]; }",
  "enum Sizes { Count = H.values.length }",
  "(() => H.values)();",
  "(function () { (() => H.values)(); }).call(null);",
  "((() => H.values) as Function)();",
];

const LOADS = [
  "function first() { return H.values[0]; }",
  "export default () => H.values;",
  "const table = { get first() { return H.values[0]; }, method(all = H.values) {} };",
  "class A { first = H.values[0]; static method() { return H; } static later = () => H; }",
  "(() => () => H.values)();",
  "(function* () { yield H.values; })();",
  "(async () => { await null; H.values; })();",
  "(async () => { for await (const one of [1]) H.is(one); })();",
  "type Values = typeof H.values; let values: typeof H.values; interface I { [H.key]: 1 }",
  "export { H as Tides };",
  "const other = { H: 1 }; other.H; H: for (;;) break H;",
  "{ const { a: [H] } = { a: [1] }; H; }",
  "((H) => H)(1);",
  "try { throw 1; } catch (H) { H; }",
  "enum Letters { H, I = H }",
  "class A { static H = 1; static #H = A.H; }",
];

describe.each([
  ["declare", TIDE],
  ["standalone", STANDALONE],
])("with a %s line", (_, declaration) => {
  test.each(THROWS)("%s is reported above the declaration only", (code) => {
    const text = written(`${code}\n${declaration}`);
    expect(earlyUses(text).map(({ range }) => text.slice(range.start, range.end))).toEqual(["H"]);
    expect(earlyUses(written(`${declaration}${code}`))).toEqual([]);
  });

  test.each(LOADS)("%s is not reported", (code) => {
    expect(earlyUses(written(`${code}\n${declaration}`))).toEqual([]);
  });
});

test.each(adapters)("with $name, exactly the reported code throws", async (host) => {
  for (const code of THROWS)
    await expect(run(host, written(`${code}\n${TIDE}`)), code).rejects.toThrow(/before init|undefined/);
  for (const code of LOADS) await run(host, written(`${code}\n${TIDE}`));
});

test.each([
  "class Order { @IsIn(H.values) tide: string; }",
  "class Orders { list(@Query(H.parse) tide: string) {} }",
  "class Orders { constructor(@Inject(H) private tides: unknown) {} }",
  "(async () => { await fetch(H.values[0]); H.is(1); })();",
  "const list = <select>{H.values}</select>;",
])("%s is reported", (code) => {
  expect(earlyUses(`${code}\n${TIDE}`, "a.tsx")).toHaveLength(1);
});

test("a JavaScript file, which has no line, is checked too", () => {
  expect(
    earlyUses("module.exports = { EHelpers };\n/** @enumHelpers */\nconst E = { A: 1 };", "a.cjs"),
  ).toHaveLength(1);
});

test("code between a declaration and its line is early only if the line is real code", () => {
  const between = (declaration) => written(declaration).replace('"high";\n', "$&H.is(1);\n");
  expect(earlyUses(between(TIDE))).toEqual([]);
  expect(earlyUses(between(STANDALONE)).map(({ problem }) => problem.detail)).toEqual([
    expect.stringContaining("below the declaration of H."),
  ]);
});

const LOCAL = TIDE.replace("export ", "");

test.each([
  [1, "a.vue", `<script setup lang="ts">\nH.values;\n${LOCAL}</script>`],
  [0, "a.vue", `<script setup lang="ts">\nH.values;\n</script>\n<script lang="ts">\n${TIDE}</script>`],
  [0, "a.vue", `<template>{{ H.values }}</template>\n<script setup lang="ts">\n${LOCAL}</script>`],
  [1, "a.svelte", `<script lang="ts">\nlet tide = $state(H.values[0]);\n${LOCAL}</script>`],
  [0, "a.svelte", `<script lang="ts">\n$: all = H.values;\n${LOCAL}</script>`],
  [0, "a.svelte", `<script lang="ts">\nconst all = $derived(H.values);\n${LOCAL}</script>`],
  [1, "a.astro", `---\nH.values;\n${LOCAL}---\n`],
  [0, "a.astro", `---\nH.values;\n${TIDE}---\n`],
])("%i early uses in %s: %j", (count, path, text) => {
  expect(earlyUses(text, path)).toHaveLength(count);
});

test("check warns of it, and types has nothing to do", () =>
  inProject({ "a.ts": written(`${THROWS[0]}\n${TIDE}`) }, ({ enumsmith }) => {
    expect(enumsmith("check", "--strict")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("a.ts:3:15: warning: enumsmith(use-before-define): H is used before"),
    });
    expect(enumsmith("types", "--check")).toMatchObject({ status: 0, stdout: "0 of 1 file would change.\n" });
  }));
