import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ENUM, written } from "../lines/support.ts";
import { execute } from "../support/execute.ts";
import { fixtures } from "../support/fixtures.ts";
import { require } from "../support/paths.ts";
import { showDiagnostics } from "../support/read-diagnostics.ts";
import { inProject } from "./support.ts";

const GOOD = "/** @enumHelpers */\nexport enum Größe { DarkRed }\n";
const BAD = "/** @enumHelpers flag */\nexport enum E { A }\n";

test("help, version and usage errors", () =>
  inProject({ "a.md": GOOD }, ({ enumsmith }) => {
    expect(enumsmith("--help")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("types [options] [globs...]"),
    });
    expect(enumsmith("--version")).toMatchObject({
      status: 0,
      stdout: `${require("./package.json").version}\n`,
    });
    for (const [args, message] of [
      [[], "Usage:"],
      [["chek"], "Did you mean check?"],
      [["types", "--watch", "--check"], "cannot be used with"],
      [["types", "--watch", "missing"], "no script matches 'missing'"],
      [["messages", "--format", "po"], "i18next, formatjs"],
      [["check", "--options", "[]"], "Give a JSON object"],
      [["print", "missing.ts"], "cannot read 'missing.ts': no such file"],
      [["print", "a.md"], "'a.md' is not a JavaScript, TypeScript, Vue, Svelte or Astro file"],
    ]) {
      expect(enumsmith(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    }
  }));

test("check prints a code frame, or JSON", () =>
  inProject({ "bad.ts": BAD, "warns.ts": "// @enumHelpers\nenum E {}", "good.ts": GOOD }, ({ enumsmith }) => {
    const { status, stdout } = enumsmith("check");
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /^bad\.ts:1:18: enumsmith\(unknown-option\).*\n> 1 \| \/\*\* @enumHelpers flag \*\/\n {4}\| {18}\^{4}\n/,
    );
    expect(stdout).toContain("1 error and 2 warnings in 3 files.");
    expect(stdout).toContain("warns.ts:1:4: warning: enumsmith(near-miss)");
    expect(JSON.parse(enumsmith("check", "--json", "bad.ts").stdout)).toEqual([
      {
        file: "bad.ts",
        severity: "error",
        code: "unknown-option",
        message: expect.stringContaining('"flag" is not an option'),
        start: { line: 1, column: 18 },
        end: { line: 1, column: 22 },
      },
    ]);
  }));

test("check warns of a missing, stale or orphaned line, and --strict fails on a warning", () => {
  const standalone = written(ENUM.replace("Helpers", "Helpers standalone"));
  const files = {
    "current.ts": written(ENUM),
    "missing.ts": ENUM,
    "needs-none.js": "/** @enumHelpers */ export const O = { A: 1 };",
    "orphaned.ts": written(ENUM).replace("/** @enumHelpers */", ""),
    "stale-label.ts": standalone.replace("{ A }", "{ /** @label New */ A }"),
    "stale.ts": written(ENUM).replace("@enumHelpers", "@enumHelpers flags"),
  };
  return inProject(files, ({ enumsmith }) => {
    const { status, stdout } = enumsmith("check");
    expect(status).toBe(0);
    expect(stdout.match(/^\S+ warning: enumsmith\(helpers-line\): \w+ \w+/gm)).toEqual([
      "missing.ts:2:13: warning: enumsmith(helpers-line): No line",
      "orphaned.ts:5:22: warning: enumsmith(helpers-line): No annotation",
      "stale-label.ts:5:14: warning: enumsmith(helpers-line): The line",
      "stale.ts:5:22: warning: enumsmith(helpers-line): The line",
    ]);
    expect(enumsmith("check", "--strict")).toMatchObject({ status: 1, stdout });
    expect(enumsmith("check", "--strict", "current.ts", "needs-none.js").status).toBe(0);
  });
});

test("check agrees with the plugins on the fixture tree", () => {
  const plain = fixtures.filter(({ settings }) => Object.keys(settings.options).length === 0);
  const pathOf = ({ name, settings }) => `${name}/${settings.fileName}`;
  return inProject(
    Object.fromEntries(plain.map((fixture) => [pathOf(fixture), fixture.source])),
    ({ enumsmith }) => {
      const all = JSON.parse(enumsmith("check", "--json").stdout)
        .filter(({ code }) => code !== "helpers-line" && code !== "stale-lock")
        .map((found) => ({ ...found, ...found.start }));
      for (const fixture of plain) {
        expect(showDiagnostics(all.filter(({ file }) => file === pathOf(fixture)))).toBe(fixture.diagnostics);
      }
    },
  );
});

test("print shows code that runs, with the project's options", () =>
  inProject({ "good.ts": GOOD, "bad.ts": BAD, "plain.ts": "enum E {}" }, ({ enumsmith }) => {
    const { stdout } = enumsmith("print", "good.ts", "--options", '{"text":"kebab"}');
    const { code } = require("esbuild").transformSync(stdout, { format: "cjs" });
    expect(execute(code).GrößeHelpers.format(0)).toBe("dark-red");
    expect(enumsmith("print", "bad.ts")).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("unknown-option"),
    });
    expect(enumsmith("print", "plain.ts")).toMatchObject({
      status: 0,
      stdout: "",
      stderr: "Nothing is generated for plain.ts.\n",
    });
  }));

test("a file that is not in UTF-8 is named as such, and is not rewritten", () => {
  const files = {
    "big.ts": Buffer.from(GOOD, "utf16le").swap16(),
    "latin.ts": Buffer.from(GOOD, "latin1"),
    "little.ts": Buffer.from(`\ufeff${GOOD}`, "utf16le"),
    "other.ts": Buffer.from('import { match } from "enumsmith"; // é', "latin1"),
  };
  return inProject(files, ({ enumsmith, folder }) => {
    for (const command of ["types", "check", "messages"]) {
      const { status, stdout, stderr } = enumsmith(command);
      expect(status).toBe(1);
      expect(
        (stdout + stderr).match(/^\S+ enumsmith\(unsupported-encoding\): The file is in [^ ]+/gm),
      ).toEqual([
        "big.ts:1:1: enumsmith(unsupported-encoding): The file is in UTF-16",
        "latin.ts:2:15: enumsmith(unsupported-encoding): The file is in a",
        "little.ts:1:1: enumsmith(unsupported-encoding): The file is in UTF-16",
      ]);
    }
    for (const [name, bytes] of Object.entries(files))
      expect(readFileSync(join(folder, name))).toEqual(bytes);
  });
});

test("a component's blocks are read, with the file's own positions", () => {
  const markup = "<p>/** @enumHelpers größe */ enum Not {}</p>\r\n";
  const files = {
    "bad.svelte": `${markup}<script lang="ts">${BAD}</script>`,
    "bad.vue": `<template>${markup}</template>\n<script lang="ts">\n</script>\n<script setup lang="ts">\n  ${BAD}</script>`,
    "good.vue": `<script lang="ts">\n${GOOD}</script>\n<script setup lang="ts">\n/** @enumHelpers */ enum Own { A }\n</script>`,
  };
  return inProject(files, ({ enumsmith }) => {
    const { stdout } = enumsmith("check");
    expect(stdout.match(/^\S+:\d+:\d+: .*?\)/gm)).toEqual([
      "bad.svelte:2:36: enumsmith(unknown-option)",
      "bad.vue:6:20: enumsmith(unknown-option)",
      "good.vue:3:13: warning: enumsmith(helpers-line)",
      "good.vue:6:26: warning: enumsmith(helpers-line)",
    ]);
    expect(stdout).toContain('> 2 | <script lang="ts">/** @enumHelpers flag */');
    expect(enumsmith("print", "good.vue").stdout.match(/const \S+/g)).toEqual([
      "const GrößeHelpers",
      "const OwnHelpers",
    ]);
  });
});

test("a script in a CommonJS package gets a line that runs there", () => {
  const files = {
    "package.json": '{ "type": "commonjs" }',
    "a.js": "/** @enumHelpers standalone */\nconst Tide = { Low: 1 };\nconsole.log(TideHelpers.nameOf(1));\n",
  };
  return inProject(files, ({ enumsmith, install, folder }) => {
    install("enumsmith");
    expect(enumsmith("types").status).toBe(0);
    expect(execFileSync(process.execPath, ["a.js"], { cwd: folder, encoding: "utf8" })).toBe("Low\n");
  });
});

test("a reader that stops early does not hide an error", () =>
  inProject({ "bad.ts": BAD }, async ({ start }) => {
    const { child, result } = start("check");
    child.stdout.destroy();
    expect(await result).toMatchObject({ status: 1, stderr: "" });
  }));
