import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { transformSync } from "esbuild";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { execute } from "../support/execute.ts";
import { inFolder, require } from "../support/paths.ts";
import { BAD_TIDE, EXPORTED_TIDE, inProject, TIDE } from "./support.ts";

const { transform } = require("enumsmith/transform");
const run = (code) => execute(transformSync(code, { loader: "ts", format: "cjs" }).code);

test("it adds the helpers with the options given, as CommonJS and as an ES module", () => {
  const asModule = require(require("./package.json").exports["./transform"].import);
  for (const entry of [{ transform }, asModule]) {
    const { code, warnings } = entry.transform(EXPORTED_TIDE, "tide.ts", { text: "kebab" });
    expect(run(code).TideHelpers.format(0)).toBe("low-water");
    expect(warnings).toEqual([]);
  }
});

test.each(["const a = 1;", 'const a = "/** @enumHelpers */";'])("it leaves %s alone", (code) => {
  expect(transform(code, "a.ts")).toEqual({ code, map: null, warnings: [] });
});

test("it gives warnings and throws errors, with their places", () => {
  const { warnings } = transform(EXPORTED_TIDE.replace("{ Low", "{ /** @lable a */ Low"), "tide.ts");
  expect(warnings).toEqual([expect.stringMatching(/^tide.ts:2:27: warning: enumsmith\(near-miss\)/)]);
  expect(() => transform(BAD_TIDE, "tide.ts")).toThrow(/^tide.ts:1:\d+: enumsmith\(invalid-option\)/);
  expect(() => transform(Buffer.from(TIDE), "tide.ts")).toThrow("takes two strings");
});

test.each([
  "export declare const TideHelpers:\n  EnumHelpers<\n    typeof Tide\n  >;",
  'export const TideHelpers = /* @__PURE__ */ helpersFor(Tide, {\r\n  name: "Tide",\r\n});',
])("no line moves, and the map leads back, after %j", (line) => {
  const source = `${EXPORTED_TIDE}${line} last();\n`;
  const { code, map } = transform(source, "tide.ts");
  const placeIn = (text) => {
    const lines = text.slice(0, text.indexOf("last()")).split("\n");
    return { line: lines.length, column: lines.at(-1).length };
  };
  expect(placeIn(code).line).toBe(placeIn(source).line);
  expect(originalPositionFor(new TraceMap(map), placeIn(code))).toMatchObject({
    source: "tide.ts",
    ...placeIn(source),
  });
});

test.each([
  ["a.js", "commonjs", "require("],
  ["a.cts", "module", "require("],
  ["a.mjs", "commonjs", "import {"],
  ["a.js", "module", "import {"],
])("%s without module syntax, in a %s package, gets %s", (name, type, syntax) =>
  inFolder({ "package.json": JSON.stringify({ type }) }, (folder) => {
    expect(transform(TIDE, join(folder, "src", name)).code).toContain(syntax);
  }),
);

describe("in TypeScript", () => {
  const many = Array.from({ length: 20 }, (_, i) => `M${i} = "member-${i}"`).join(", ");
  const source = `
import { helpersFor } from "enumsmith";
import type { EnumHelpers, FlagsHelpers, UnionHelpers } from "enumsmith";
/** @enumHelpers */
export enum Counted { A, B }
export declare const CountedHelpers: EnumHelpers<typeof Counted>;
/** @enumHelpers ignoreCase */
export enum Many { ${many} }
export declare const ManyHelpers: EnumHelpers<typeof Many>;
/** @enumHelpers flags */
export enum Bits { A = 1, B = 2 }
export declare const BitsHelpers: FlagsHelpers<typeof Bits>;
/** @enumHelpers only=is,label,byName */
export enum Few { ${many} }
export declare const FewHelpers: Pick<EnumHelpers<typeof Few>, "is" | "label" | "byName">;
/** @enumHelpers */
export type Side = "left" | "right";
export declare const SideHelpers: UnionHelpers<Side>;
/** @enumHelpers standalone */
export enum Alone { A = 10, B = 2000 }
export const AloneHelpers = /* @__PURE__ */ helpersFor(Alone, { name: "Alone" });

export const parsed: [Counted, Many, Side, Alone] =
  [CountedHelpers.parse("A"), ManyHelpers.parse("m1"), SideHelpers.parse("left"), AloneHelpers.parse("B")];
// @ts-expect-error
export const wrong: string = AloneHelpers.parse("B");
`;

  test("the output type-checks, and the helpers keep their types", () => {
    const { code } = transform(source, "a.ts");
    expect(run(code).parsed).toEqual([0, "member-1", "left", 2000]);
    return inProject({ "a.mts": code }, (folder) => {
      const program = ts.createProgram([join(folder, "a.mts")], {
        strict: true,
        noUnusedLocals: true,
        noUnusedParameters: true,
        noUncheckedIndexedAccess: true,
        skipLibCheck: true,
        module: ts.ModuleKind.NodeNext,
        lib: ["lib.es2022.d.ts"],
        types: [],
      });
      expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([]);
    });
  });

  test("a second pass changes nothing", () => {
    const { code } = transform(source, "a.ts");
    expect(transform(code, "a.ts")).toEqual({ code, map: null, warnings: [] });
  });
});
