// Ways to set up one compiler that the others do not have.

import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { execute } from "../support/execute.ts";
import { fixtures } from "../support/fixtures.ts";
import { bundler } from "../support/hosts.ts";
import { require, root, swcCache } from "../support/paths.ts";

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

  test.each([
    "export { Typo };",
    `${SCRIPT}\nexport { EHelpers, Typo };`,
    "// @enumHelpers\nexport { Typo };",
  ])("an undeclared export is still an error: %j", (text) => {
    const transform = () => babel.transformSync(text, { ...base, plugins: [enumsmith, typescript] });
    expect(transform).toThrow("Export 'Typo' is not defined");
  });

  test("listed in a CommonJS preset and, as an ES module, in the config", async () => {
    const { default: esm } = await import(
      join(root, require("./package.json").exports["./babel-plugin"].import)
    );
    const config = { plugins: [esm, typescript, commonjs], presets: [{ plugins: [require(enumsmith)] }] };
    (await import(check)).default(execute((await babel.transformAsync(source, { ...base, ...config })).code));
  });

  test.each([
    ["the source", () => source],
    ["its own text", ({ code }) => code],
    ["no text", () => undefined],
  ])("a second pass over the tree, with %s, adds nothing", async (_, textOf) => {
    const first = babel.transformSync(source, { ...base, ast: true, plugins: [enumsmith, typescript] });
    const { code } = babel.transformFromAstSync(first.ast, textOf(first), {
      ...base,
      plugins: [enumsmith, commonjs],
    });
    (await import(check)).default(execute(code));
  });

  test.each([
    { startColumn: 8 },
    { startIndex: 500, startColumn: 0 },
    { startLine: 9, startColumn: 3, startIndex: 70 },
  ])("a parser that starts at %j", async (parserOpts) => {
    const config = { ...base, parserOpts, plugins: [enumsmith, typescript, commonjs] };
    (await import(check)).default(execute(babel.transformSync(source, config).code));
  });

  describe("with recast as the parser", () => {
    const recast = {
      parserOverride: (code, options) =>
        require("recast").parse(code, {
          parser: { parse: (text) => require("@babel/parser").parse(text, { ...options, tokens: true }) },
        }),
    };
    const TEXT = `/** @enumHelpers */\nexport enum E {\n  A,\n  B,\n  C,\n  D\n}\nexport declare const EHelpers: 1;\nexport const n = EHelpers.count;\n`;
    const transform = (text) =>
      babel.transformSync(text, { ...base, plugins: [recast, enumsmith, typescript, commonjs] }).code;

    test("a CRLF file gets all its members", () => {
      const { EHelpers, n } = execute(transform(TEXT.replaceAll("\n", "\r\n")));
      expect([EHelpers.names, n]).toEqual([["A", "B", "C", "D"], 4]);
    });

    test("a file whose tabs it expands is refused", () => {
      expect(() => transform(TEXT.replaceAll("  ", "\t"))).toThrow("enumsmith(unsupported-host)");
    });
  });

  describe("with Flow", () => {
    const config = {
      ...base,
      filename: "input.js",
      presets: [require.resolve("@babel/preset-flow")],
      plugins: [enumsmith, require.resolve("babel-plugin-transform-flow-enums"), commonjs],
    };

    test("an enum whose values Flow chooses is refused", () => {
      const text = "/** @enumHelpers */ export enum Color { Red, Green }";
      expect(() => babel.transformSync(text, config)).toThrow("enumsmith(unknown-value)");
    });

    test("an enum that has its values works", () => {
      const text = '/** @enumHelpers */ export enum Color { Red = "r", Green = "g" }';
      const { Color, ColorHelpers } = execute(babel.transformSync(text, config).code);
      expect(ColorHelpers.values).toEqual([Color.Red, Color.Green]);
    });
  });

  test("generated functions have a location, but do not count against coverage", () => {
    const text = "/** @enumHelpers */ export enum E { A, B }\nexport const own = () => 1;";
    let functions;
    const onCover = (_, coverage) =>
      (functions = Object.values(coverage.fnMap).map(({ loc }) => loc.start.line));
    const istanbul = [require.resolve("babel-plugin-istanbul"), { onCover, cwd: root }];
    const { ast } = babel.transformSync(text, { ...base, ast: true, plugins: [enumsmith, typescript] });
    const lines = new Set();
    babel.types.traverseFast(
      ast,
      (node) => node.type === "ArrowFunctionExpression" && lines.add(node.loc.start.line),
    );
    babel.transformSync(text, { ...base, plugins: [istanbul, enumsmith, typescript] });
    expect([[...lines], functions]).toEqual([[1, 2], [2]]);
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

test.each(["<p>a &lt; image/* {p.x}</p>", "<p>{/`/.test(p.x)}</p>", "<a href='//{'>it's {p.x} // `</a>"])(
  "SWC's React compiler, below a component that returns %s",
  (element) => {
    const text = `export function View(p: { x: string }) {\n  return ${element};\n}\n/** @enumHelpers */\nexport enum E { A }\nexport const n = EHelpers.count;`;
    const { code } = require("@swc/core").transformSync(text, {
      filename: "input.tsx",
      swcrc: false,
      module: { type: "commonjs" },
      jsc: {
        parser: { syntax: "typescript", tsx: true },
        target: "es2022",
        transform: { reactCompiler: true },
        experimental: { cacheRoot: swcCache, plugins: [[require.resolve("enumsmith/swc-plugin"), {}]] },
      },
    });
    expect(code).toContain("react/compiler-runtime");
    expect(execute(code, { "react/compiler-runtime": {} }).n).toBe(1);
  },
);

describe("the bundler plugin", () => {
  test("reports a file that it cannot parse", async () => {
    const { diagnostics } = await bundler.compile("/** @enumHelpers */ enum E { A }\nconst = 1;");
    expect(diagnostics).toMatchObject([
      { line: 2, message: expect.stringContaining("enumsmith(syntax-error)") },
    ]);
  });
});
