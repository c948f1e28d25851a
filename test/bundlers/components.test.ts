import { compileScript, parse } from "@vue/compiler-sfc";
import { transformSync } from "esbuild";
import { compile } from "svelte/compiler";
import { describe, expect, test } from "vitest";
import { execute } from "../support/execute.ts";
import { require } from "../support/paths.ts";
import { TIDE } from "./support.ts";

const { transform } = require("enumsmith/transform");
const run = (code, modules) =>
  execute(transformSync(code, { loader: "ts", format: "cjs" }).code, modules).default;

const SIDE = '/** @enumHelpers */\nconst Side = { Left: "left" };\n';
const LINE = "declare const TideHelpers: EnumHelpers<typeof Tide>;";

const VUE = {
  fileName: "a.vue",
  component: (first, second) =>
    `<template>{{ TideHelpers.label(0) }}, {{ SideHelpers.count }}</template>\n` +
    `<script lang="ts">${first}</script>\n<script setup lang="ts">${second}</script>`,
  render(text) {
    const { content } = compileScript(parse(text).descriptor, { id: "a", inlineTemplate: true });
    const vue = { defineComponent: (options) => options, unref: (value) => value, toDisplayString: String };
    return run(content, { vue }).setup({})();
  },
};

const SVELTE = {
  fileName: "a.svelte",
  component: (first, second) =>
    `{TideHelpers.label(0)}, {SideHelpers.count}\n` +
    `<script module lang="ts">${first}</script>\n<script lang="ts">${second}</script>`,
  render(text) {
    const component = run(compile(text, { generate: "server" }).js.code);
    return require("svelte/server")
      .render(component)
      .body.replace(/<!--.*?-->/g, "");
  },
};

describe.each([VUE, SVELTE])("$fileName", ({ fileName, component, render }) => {
  test.each([
    ["without the helpers line", SIDE, TIDE.trim()],
    ["with the line", SIDE, TIDE + LINE],
    ["with the line, in the first block", `${TIDE}export ${LINE} // The end`, SIDE],
  ])("the template sees the helpers of both blocks, %s", (_, first, second) => {
    expect(render(transform(component(first, second), fileName).code)).toBe("Low water, 1");
  });

  test("an error has its place in the file, and a frame of the file's text", () => {
    const text = component(SIDE, "/** @enumHelpers flgas */ enum A {}");
    const column = text.split("\n")[4].indexOf("flgas") + 1;
    expect(() => transform(text, fileName)).toThrow(
      new RegExp(`^${fileName}:5:${column}: [^]*> 5 \\| <script`),
    );
  });

  test("a tag in the markup is not an annotation", () => {
    const code = `<!-- ${TIDE} -->${component("", "")}`;
    expect(transform(code, fileName)).toEqual({ code, map: null, warnings: [] });
  });
});
