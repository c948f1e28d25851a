import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, posix } from "node:path";
import { Linter, RuleTester } from "eslint";
import ts from "typescript";
import { afterAll, describe, it } from "vitest";
import { execute } from "../support/execute.ts";
import { require, root as repository } from "../support/paths.ts";

RuleTester.describe = describe;
RuleTester.it = it;

export const plugin = require("enumsmith/eslint");
export const parser = require("@typescript-eslint/parser");
export const tester = new RuleTester({ languageOptions: { parser } });

/** A folder with these files, which lasts until the suite's end. `RuleTester` needs it before any test runs. */
export function folderWith(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "enumsmith-")));
  const path = (name) => join(root, name);
  const write = (more) => {
    for (const [name, text] of Object.entries(more)) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), text);
    }
  };
  write(files);
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return { root, path, write };
}

/** Such a folder, in which `enumsmith` resolves to the build. */
export function projectWith(files) {
  const project = folderWith(files);
  mkdirSync(project.path("node_modules"), { recursive: true });
  symlinkSync(repository, project.path("node_modules/enumsmith"), "junction");
  return project;
}

/** For `typeErrors`, which is strict anyway. */
export const STRICT = {
  noUnusedLocals: true,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ["lib.es2022.d.ts"],
  types: [],
};

/** `extra` is more config, and may have a `plugin` to use in place of the real one. */
function configFor(filename, { plugin: enumsmith = plugin, ...extra }) {
  const component = /\.(vue|svelte)$/.exec(filename)?.[1];
  const languageOptions = component
    ? {
        parser: require(component === "vue" ? "vue-eslint-parser" : "svelte-eslint-parser"),
        parserOptions: { parser },
      }
    : { parser };
  return [
    { ...plugin.configs.recommended, plugins: { enumsmith } },
    { files: ["**/*.*"], languageOptions, ...extra },
  ];
}

const linter = new Linter({ cwd: "/" });

/** The messages of the recommended rules. */
export function lint(filename, text, extra = {}) {
  return linter.verify(text, configFor(filename, extra), filename);
}

/** What `eslint --fix` makes of a text: its `output`, and the `messages` that are left. */
export function fix(filename, text, extra = {}) {
  return linter.verifyAndFix(text, configFor(filename, extra), filename);
}

/** The text with its helpers lines. */
export function withLines(text, filename = "/file.ts") {
  if (!text.includes("@enumHelpers")) return text;
  return fix(filename, text, { rules: { "enumsmith/prefer-helpers": "off" } }).output;
}

/** The text that each of a message's suggestions gives. */
export function suggested(text, { suggestions = [] }) {
  return suggestions.map(
    ({ fix: { range, text: part } }) => text.slice(0, range[0]) + part + text.slice(range[1]),
  );
}

/** Compiles and runs `entry` and the files that it imports by a relative path, and gives its exports. */
export async function runFiles(host, files, entry, settings = {}) {
  const loaded = new Map();
  const load = async (path) => {
    const { code, diagnostics } = await host.compile(files[path], {
      ...settings,
      fileName: posix.basename(path),
    });
    if (code === undefined) throw new Error(diagnostics[0].message);
    const modules = {};
    for (const [, specifier] of code.matchAll(/require\("(\.[^"]*)"\)/g)) {
      const stem = posix.join(posix.dirname(path), specifier).replace(/\.[jt]s$|\/$/, "");
      const target = [`${stem}.ts`, `${stem}.js`, `${stem}/index.ts`].find((name) => name in files);
      if (!loaded.has(target)) loaded.set(target, await load(target));
      modules[specifier] = loaded.get(target);
    }
    return execute(code, modules);
  };
  return load(entry);
}
