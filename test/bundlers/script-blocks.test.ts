import { parse as parseVue } from "@vue/compiler-sfc";
import fc from "fast-check";
import { parse as parseSvelte } from "svelte/compiler";
import { describe, expect, test } from "vitest";
import { scriptBlocks } from "../../shared/host/script-blocks.ts";

const byStart = (a, b) => a[0] - b[0];

function vueRanges(text) {
  const { descriptor, errors } = parseVue(text, { sourceMap: false });
  expect(errors).toEqual([]);
  return [descriptor.script, descriptor.scriptSetup]
    .filter(Boolean)
    .map(({ loc }) => [loc.start.offset, loc.end.offset]);
}

function svelteRanges(text) {
  const { module, instance } = parseSvelte(text, { modern: true });
  return [module, instance].filter(Boolean).map(({ content }) => [content.start, content.end]);
}

const DECOY = "<script>decoy()</script>";

const VUE = {
  fileName: "a.vue",
  rangesOf: vueRanges,
  scripts: [
    `<script lang='ts'>\nconst a = "<template><!--{{";\n</script >`,
    `<script setup generic="T extends A<B>, U extends { a: '>' }" lang=ts>let b = 1 < 2</script>`,
  ],
  others: [
    `<!-- ${DECOY} -->`,
    `<docs>\nUse <template>, {{ and ${DECOY}\n</docs>`,
    `<i18n src="./a.json" />`,
    `<style>a::after { content: "${DECOY}" }</style>`,
  ],
  templates: [
    `<template>${DECOY}</template>`,
    `<template><template v-if="a > b"><br></template>${DECOY}<template #b /></template>`,
    `<template>{{ "</template>" }}${DECOY}{{ a <b }}</template>`,
    `<template><a title="</template>" b='"'>it's</a><!-- </template> -->${DECOY}</template>`,
    `<template><p v-pre><b>{{</b></p></template>`,
    `<template><textarea><!--</textarea></template>`,
    `<template lang="pug">\np <!-- {{ <template>\n</template>`,
  ],
};

const SVELTE = {
  fileName: "a.svelte",
  rangesOf: svelteRanges,
  scripts: [
    `<script module lang="ts">\nconst a = "<div><!--{";\n</script >`,
    `<script lang="ts" generics="T extends A<B>, U extends { a: '>' }">let b = 1 < 2</script>`,
  ],
  others: [
    `<!-- ${DECOY} -->`,
    `<div><br><input value=a/b>${DECOY}</div>`,
    `{#if a < b}${DECOY}{:else if /'/.test(c)}it's{/if}`,
    `{#each a as { b }}<Item {b} {...c} />${DECOY}{/each}`,
    `{@html "${DECOY}"}`,
    "{@html `<script>${JSON.stringify({ a: `}` })}</script>`}",
    `<button onclick={() => a > b && "${DECOY}"} title="a {b ? "}" : '>'}">"</button>`,
    `{a /* } ${DECOY} */ / 2}/{b.replace(/[}"/]/g, "")}`,
    "<div style={css({width:w/2})}></div>",
    "{a ? b :c/2}<br/>{d.if / 2}<br/>{e++ / 2}<br/>{é / 2}<br/>",
    "{class { #a; b() { return this.#a / 2 } }}<br/>",
    "{a + /}'/.source}{typeof /{/}{!/`/.test(b)}{@html /{/.source}",
    `<ul><li>a<li>b</ul>`,
    `<p>a<p>b</p>`,
    `<textarea>${DECOY}</textarea>`,
  ],
  templates: [`<svelte:head>${DECOY}</svelte:head>`, `<style>a::after { content: "${DECOY}" }</style>`],
};

describe.each([VUE, SVELTE])("$fileName", ({ fileName, rangesOf, scripts, others, templates }) => {
  test("the blocks are those that the framework's parser finds", () => {
    const files = fc
      .tuple(fc.subarray(scripts), fc.subarray(others), fc.constantFrom(...templates))
      .map((parts) => parts.flat())
      .chain((parts) => fc.shuffledSubarray(parts, { minLength: parts.length }))
      .map((parts) => parts.join("\n"));
    const agrees = (text) => {
      const ranges = scriptBlocks(fileName, text).map(({ start, end }) => [start, end]);
      expect(ranges).toEqual(rangesOf(text).sort(byStart));
    };
    fc.assert(fc.property(files, agrees), { seed: 1, numRuns: 300 });
  });

  test("a file that is cut short gives only the blocks that are whole", () => {
    const text = [...others, templates[0], ...scripts].join("\n");
    const whole = scriptBlocks(fileName, text).map(({ end }) => end);
    const from = text.indexOf(scripts[0]);
    for (let length = 0; length < text.length; length++) {
      const ends = scriptBlocks(fileName, text.slice(0, length)).map(({ end }) => end);
      if (length >= from) expect(ends).toEqual(whole.filter((end) => end + "</script>".length <= length));
    }
  });
});

test("a block's text keeps the file's positions", () => {
  const text = "\ufeff<template>😀\r\n</template><script setup lang='tsx'>a;\n</script>\n";
  expect(scriptBlocks("a.vue", text)).toEqual([
    {
      language: "tsx",
      fileName: "a.vue.tsx",
      isSetup: true,
      scope: 0,
      start: 51,
      end: 54,
      text: `\ufeff${" ".repeat(12)}\r\n${" ".repeat(36)}a;\n${" ".repeat(9)}\n`,
    },
  ]);
});

test.each([
  ["a.vue", "<script>a</script>", ["js"]],
  ["a.vue", '<script lang="mts">a</script><script setup lang="cts">a</script>', ["ts", "ts"]],
  ["a.vue", '<script lang="mtsx">a</script><script setup lang="mjs">a</script>', ["tsx", "js"]],
  ["a.svelte", '{a! / 2}<br/>{b as B<1> / 2}<script lang="ts">a</script>', ["ts"]],
  ["a.vue", '<script lang="coffee">a</script>', []],
  ["a.vue", '<script lang="ts" src="./a.ts"></script>', []],
  ["a.svelte", '<script module lang="ts">a</script><script>b</script>', ["ts", "ts"]],
  ["a.svelte", '<script lang="typescript">a</script>', ["ts"]],
])("the languages of %s: %s", (fileName, text, languages) => {
  expect(scriptBlocks(fileName, text).map(({ language }) => language)).toEqual(languages);
});

test.each([
  ["---\na\n---\n<p>---</p>", ["\na\n"]],
  ["\ufeff<!-- <b> -->\n---\r\na\r\n---\r\n", ["\r\na\r\n"]],
  ["--- a ---", [" a "]],
  ["---\na = `\n---\n`; /*\n---\n*/ b = /'/; c---d\n---", ["\na = `\n---\n`; /*\n---\n*/ b = /'/; c---d\n"]],
  ["---\nenum E {\n---\n<p />", ["\nenum E {\n"]],
  ["<p>\n---\na\n---\n</p>", []],
  ['---\n"<script>a</script>"\n---\n<p>{b && <script>c</script>}</p>', ['\n"<script>a</script>"\n', "c"]],
  [`<!-- ${DECOY} -->{/* ${DECOY} */}<a b={"${DECOY}"} /><p is:raw>${DECOY}</p><script>a</script>`, ["a"]],
  ['<script is:inline>a</script><script src="./a.ts" /><script >b</script>', ["b"]],
])("the blocks of the Astro component %j", (text, code) => {
  expect(scriptBlocks("a.astro", text).map(({ start, end }) => text.slice(start, end))).toEqual(code);
});
