// Ways to set up one compiler that the others do not have.

import { describe, expect, test } from "vitest";
import { execute } from "../support/execute.ts";
import { fixtures } from "../support/fixtures.ts";
import { bundler } from "../support/hosts.ts";
import { require, swcCache } from "../support/paths.ts";

const { source, check } = fixtures.find(({ name }) => name === "exports");
const SCRIPT = '"use strict";\n/** @enumHelpers */ enum E { A }\nglobalThis.scriptNames = EHelpers.names;';

function runScript(code) {
  execute(code);
  const names = globalThis.scriptNames;
  delete globalThis.scriptNames;
  return names;
}

describe("Babel", () => {
  const babel = require("@babel/core");
  const enumsmith = require.resolve("enumsmith/babel-plugin");
  const typescript = require.resolve("@babel/plugin-transform-typescript");
  const commonjs = require.resolve("@babel/plugin-transform-modules-commonjs");
  const base = { filename: "input.ts", configFile: false, babelrc: false };

  test.each([
    ["first", { plugins: [enumsmith, typescript, commonjs] }],
    ["between", { plugins: [typescript, enumsmith, commonjs] }],
    ["last", { plugins: [typescript, commonjs, enumsmith] }],
    ["twice", { plugins: [enumsmith, typescript, commonjs], presets: [{ plugins: [enumsmith] }] }],
  ])("listed %s", async (_, config) => {
    (await import(check)).default(execute(babel.transformSync(source, { ...base, ...config }).code));
  });

  test("a script gets require", () => {
    const { code } = babel.transformSync(SCRIPT, {
      ...base,
      sourceType: "script",
      plugins: [enumsmith, typescript],
    });
    expect(runScript(code)).toEqual(["A"]);
  });

  test("a script that redefines require is refused", () => {
    const config = { ...base, sourceType: "script", plugins: [enumsmith, typescript] };
    expect(() => babel.transformSync(`${SCRIPT}\nfunction require() {}`, config)).toThrow(
      "enumsmith(name-taken)",
    );
  });

  test("a syntax tree without its text is refused", () => {
    const config = { ...base, plugins: [enumsmith, typescript] };
    const ast = babel.parseSync(SCRIPT, config);
    expect(() => babel.transformFromAstSync(ast, undefined, config)).toThrow("enumsmith(unsupported-host)");
  });

  test("an undeclared export is still an error in a file without the tag", () => {
    expect(() => babel.transformSync("export { missing };", { ...base, plugins: [enumsmith] })).toThrow(
      "not defined",
    );
  });
});

describe.each(["@swc/core", "swc-core-1.15"])("%s", (name) => {
  const plugin = [require.resolve("enumsmith/swc-plugin"), {}];
  const transform = (text, plugins, config) =>
    require(name).transformSync(text, {
      filename: "input.ts",
      swcrc: false,
      ...config,
      jsc: {
        parser: { syntax: "typescript" },
        target: "es2022",
        experimental: { cacheRoot: swcCache, plugins },
        ...config.jsc,
      },
    }).code;
  const module = { type: "commonjs" };

  test("listed twice", async () => {
    (await import(check)).default(execute(transform(source, [plugin, plugin], { module })));
  });

  test("with its minifier", async () => {
    const code = transform(source, [plugin], {
      module,
      minify: true,
      jsc: { minify: { compress: true, mangle: true } },
    });
    (await import(check)).default(execute(code));
  });

  test.each([false, "unknown"])("a script gets require, with isModule %s", (isModule) => {
    expect(runScript(transform(SCRIPT, [plugin], { isModule }))).toEqual(["A"]);
  });

  test.each(["", "// @enumHelpers", "\n\n", "#!/bin/sh"])("a file without statements passes: %j", (text) => {
    expect(transform(text, [plugin], {})).toBe(transform(text, [], {}));
  });
});

describe("the bundler plugin", () => {
  test("reports a file that it cannot parse", async () => {
    const { diagnostics } = await bundler.compile("/** @enumHelpers */ enum E { A }\nconst = 1;");
    expect(diagnostics).toMatchObject([
      { line: 2, message: expect.stringContaining("enumsmith(syntax-error)") },
    ]);
  });
});
