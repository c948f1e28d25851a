// The import that a standalone line needs, after a plugin has replaced the line.

import { describe, expect, test } from "vitest";
import { execute } from "../support/execute.ts";
import { hosts } from "../support/hosts.ts";
import { require } from "../support/paths.ts";

const IMPORT = 'import { helpersFor } from "enumsmith";';
const REQUIRE = 'const { helpersFor } = require("enumsmith")';

const standalone = (name, callee = "helpersFor", options = "") => `
/** @enumHelpers standalone ${options} */
const ${name} = { Low: "low" };
const ${name}Helpers = /* @__PURE__ */ ${callee}(${name}, { name: "${name}" });
`;
const EXPORT = 'export const isLow = TideHelpers.is("low");';
const ASSIGN = 'exports.isLow = TideHelpers.is("low");';

/** Runs a file, and gives its exports and whether it loaded the library. */
async function load(host, source, fileName) {
  const { code, diagnostics } = await host.compile(source, { fileName });
  expect(diagnostics).toEqual([]);
  let loadsLibrary = false;
  const exported = execute(code, {
    get enumsmith() {
      loadsLibrary = true;
      return require("enumsmith");
    },
  });
  return { ...exported, loadsLibrary };
}

describe.each(hosts)("$name", (host) => {
  describe.each(["input.js", "input.ts"])("in %s", (fileName) => {
    test.each([
      ["an import", IMPORT + standalone("Tide") + EXPORT],
      ["an import that two lines use", IMPORT + standalone("Tide") + standalone("Side") + EXPORT],
      ["an import below the line", `${standalone("Tide") + EXPORT}\n${IMPORT}`],
      ["a renamed import", `import { helpersFor as h, } from 'enumsmith'${standalone("Tide", "h")}${EXPORT}`],
      ["a namespace", `import * as es from "enumsmith";${standalone("Tide", "es.helpersFor")}${EXPORT}`],
      ["an import beside inline helpers", IMPORT + standalone("Tide", "helpersFor", "only=is") + EXPORT],
      ["an import that a comment names", `${IMPORT} // for helpersFor${standalone("Tide")}${EXPORT}`],
      ["a require", REQUIRE + standalone("Tide") + ASSIGN],
      [
        "a renamed require",
        `const { helpersFor: h } = require("enumsmith");${standalone("Tide", "h")}${ASSIGN}`,
      ],
    ])("%s is dropped", async (_, source) => {
      expect(await load(host, source, fileName)).toEqual({ isLow: true, loadsLibrary: false });
    });

    test.each([
      ["a call", IMPORT, "export const other = helpersFor({ A: 0 }).count;"],
      [
        "a function",
        IMPORT,
        "const get = () => ({ helpersFor }); export const other = get().helpersFor([0]).count;",
      ],
      [
        "another name in it",
        'import { helpersFor, match } from "enumsmith";',
        "export const other = +!!match;",
      ],
      ["another variable", `${REQUIRE}, one = 1;`, "export const other = one;"],
      [
        "a rest element",
        'const { helpersFor, ...rest } = require("enumsmith");',
        "export const other = +!!rest.match;",
      ],
    ])("%s keeps the import", async (_, head, use) => {
      const loaded = await load(host, `${head}${standalone("Tide")}${EXPORT}\n${use}`, fileName);
      expect(loaded).toEqual({ isLow: true, other: 1, loadsLibrary: true });
    });
  });

  test.each([
    [
      "an import with types",
      'import { type EnumHelpers as H, helpersFor } from "enumsmith"; type T = H<{}>;',
      EXPORT,
    ],
    ["a require with its type", `${REQUIRE} as typeof import("enumsmith");`, ASSIGN],
  ])("%s is dropped", async (_, head, use) => {
    const loaded = await load(host, head + standalone("Tide") + use, "input.ts");
    expect(loaded).toEqual({ isLow: true, loadsLibrary: false });
  });

  test("a type that the file exports again stays a type", async () => {
    const head = 'import { helpersFor, type EnumHelpers } from "enumsmith"; export { EnumHelpers };';
    const loaded = await load(host, head + standalone("Tide") + EXPORT, "input.ts");
    expect(Object.keys(loaded)).toEqual(["isLow", "loadsLibrary"]);
  });

  test("the comment above the import stays", async () => {
    const source = `/*! The licence */\n${IMPORT}${standalone("Tide")}${EXPORT}`;
    const { code } = await host.compile(source, { module: "es6", fileName: "input.js" });
    expect(code.match(/The licence|helpersFor/g)).toEqual(["The licence"]);
  });

  test("a file whose only module syntax is the import stays a module", async () => {
    const source = IMPORT + standalone("Tide", "helpersFor", "only=is");
    const { code } = await host.compile(source, { module: "es6", fileName: "input.js" });
    expect(code).toMatch(/^import /m);
  });
});

test.each([
  ["drops", "", false],
  ["keeps", "{helpersFor([0]).count}", true],
])("a component %s the import, as its markup needs", (_, markup, isKept) => {
  const source = `<script>${IMPORT}${standalone("Tide")}</script>${markup}`;
  expect(require("enumsmith/transform").transform(source, "Tide.svelte").code.includes(IMPORT)).toBe(isKept);
});
