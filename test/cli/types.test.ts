import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { format } from "prettier";
import { expect, test } from "vitest";
import { ENUM, IMPORT, LINE, written } from "../lines/support.ts";
import { inProject } from "./support.ts";

const RICH = `/** @enumHelpers name=Units */
export enum Unit {
  /** @meta code="02" level=3 x-y=true @label It's "heavy" @default */
  Lbs,
  /** @exclude */
  Hidden,
}
`;
const STANDALONE = RICH.replace("name=", "standalone name=");

test("writes the lines of every kind of file, and --check only reports them", () => {
  const files = {
    "a.ts": ENUM,
    "b.js": "/** @enumHelpers standalone */\nexport const O = { A: 1 };\n",
    "c.vue": `<script lang="ts">\n${ENUM}\n</script>\n`,
    "d.svelte": `<script module lang="ts">\n${ENUM}\n</script>\n`,
    "true.ts": `${IMPORT}\n${ENUM.replace("A", "/** @default */ A")}\n${LINE}\n`,
  };
  const names = Object.keys(files);
  return inProject(files, ({ enumsmith, read }) => {
    expect(enumsmith("types", "--check")).toMatchObject({
      status: 1,
      stdout: `${names
        .slice(0, 4)
        .map((name) => `Out of date: ${name}\n`)
        .join("")}4 of 5 files would change. Run \`npx enumsmith types\`.\n`,
    });
    expect(names.map(read)).toEqual(Object.values(files));
    expect(enumsmith("types")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("5 of 5 files changed."),
    });
    expect(names.map(read)).toEqual(names.map((name) => written(files[name], name)));
    expect(enumsmith("types", "--check")).toMatchObject({
      status: 0,
      stdout: "0 of 5 files would change.\n",
    });
  });
});

test("agrees with the project's Prettier, and does without one that is misconfigured", async () => {
  const configs = [
    {},
    { singleQuote: true, semi: false, printWidth: 50, useTabs: true },
    { insertPragma: true },
    { requirePragma: true },
  ];
  const pretty = (text, config) => format(text, { ...config, parser: "typescript" });
  const files = { "broken/.prettierrc": "{", "broken/a.ts": RICH };
  const expected = { "broken/a.ts": written(RICH) };
  for (const [i, config] of configs.entries()) {
    files[`${i}/.prettierrc`] = JSON.stringify(config);
    for (const [name, text] of Object.entries({ "a.ts": RICH, "b.ts": STANDALONE })) {
      const path = `${i}/${name}`;
      files[path] = await pretty(
        config.requirePragma ? `/** @format */\n\n${text}` : `export {};\n\n${text}`,
        config,
      );
      expected[path] = await pretty(written(files[path]), config);
    }
  }
  const indented = { vueIndentScriptAndStyle: true, printWidth: 60, parser: "vue" };
  files["vue/.prettierrc"] = JSON.stringify(indented);
  files["vue/a.vue"] = await format(`<script lang="ts">\n${STANDALONE}</script>\n`, indented);
  expected["vue/a.vue"] = await format(written(files["vue/a.vue"], "a.vue"), indented);
  await inProject(files, ({ enumsmith, read, install }) => {
    install("prettier");
    expect(enumsmith("types").status).toBe(0);
    expect(Object.fromEntries(Object.keys(expected).map((path) => [path, read(path)]))).toEqual(expected);
    expect(enumsmith("types", "--check").status).toBe(0);
  });
});

test("says why a global script gets no standalone line", () => {
  const text = STANDALONE.replace("export ", "");
  return inProject({ "a.ts": text }, ({ enumsmith, read }) => {
    expect(enumsmith("types").stderr).toMatch(/^a\.ts:2:6: warning: .*export \{\}/);
    expect(read("a.ts")).toBe(text);
    expect(enumsmith("types", "--check").status).toBe(1);
  });
});

test("finds the annotations of Astro's frontmatter, of lang=mts, and below a division in Svelte", () => {
  const files = {
    "a.astro": `---\n${ENUM}\n---\n<p />`,
    "b.svelte": `<div style={css({width:w/2})}></div>\n<script module lang="ts">\n${ENUM}\n</script>`,
    "c.vue": `<script lang="mts">\n${ENUM}\n</script>`,
  };
  return inProject(files, ({ enumsmith, read }) => {
    expect(enumsmith("check").stdout).toContain("3 warnings in 3 files");
    enumsmith("types");
    for (const name of Object.keys(files)) expect(read(name)).toContain(`${IMPORT}\n\n${ENUM}\n${LINE}\n`);
  });
});

test("leaves a read-only file untouched, and goes on", () =>
  inProject({ "a.ts": ENUM, "b.ts": ENUM }, ({ enumsmith, read, folder }) => {
    chmodSync(join(folder, "a.ts"), 0o444);
    expect(enumsmith("types")).toMatchObject({ status: 2, stdout: "Updated: b.ts\n1 of 2 files changed.\n" });
    expect(read("a.ts")).toBe(ENUM);
  }));

test("keeps a file's mode and a link to it, and leaves JavaScript and files with errors alone", () => {
  const files = {
    "real.txt": ENUM,
    "b.js": "/** @enumHelpers */ const O = {};",
    "c.ts": `${ENUM}\n/** @enumHelpers x */ enum G {}`,
  };
  return inProject(files, ({ enumsmith, read, folder }) => {
    chmodSync(join(folder, "real.txt"), 0o751);
    symlinkSync("real.txt", join(folder, "a.ts"));
    expect(enumsmith("types", "a.ts", "b.js", "c.ts").status).toBe(1);
    expect([read("real.txt"), read("b.js"), read("c.ts")]).toEqual([
      `${IMPORT}\n\n${ENUM}\n${LINE}`,
      files["b.js"],
      files["c.ts"],
    ]);
    expect([
      statSync(join(folder, "real.txt")).mode & 0o777,
      lstatSync(join(folder, "a.ts")).isSymbolicLink(),
    ]).toEqual([0o751, true]);
    expect(readdirSync(folder).sort()).toEqual(["a.ts", "b.js", "c.ts", "real.txt"]);
  });
});
