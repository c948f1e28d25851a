// What an editor shows for a wrong config in `helpersFor`, and the calls that its overloads have to go on taking.

import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { written } from "../lines/support.ts";
import { root } from "../support/paths.ts";

const PATH = join(root, "test/core/edited.ts");
let text = "";

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2022.d.ts"],
    types: [],
  }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [PATH],
  getScriptVersion: (path) => (path === PATH ? text : ""),
  getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(path === PATH ? text : ts.sys.readFile(path)),
});

function errorsIn(source) {
  text = source;
  return service.getSemanticDiagnostics(PATH).map(({ start, length, messageText }) => ({
    place: source.slice(start, start + length),
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
  }));
}

test.each([
  "enum E { /** @label One */ Before, Other }",
  'enum E { /** @label One */ Before = "b", /** @label Two */ Other = "o" }',
  "const E = { /** @exclude */ Before: 1, Other: 2 } as const;",
  'const E = [/** @label One */ "Before", "Other"] as const;',
  'const E = [/** @label One */ "Before", /** @default */ "Other"] as const;',
])("after a rename in %s, the standalone line's error is on the member and names it", (declaration) => {
  const source = written(`/** @enumHelpers standalone */\nexport ${declaration}\n`);
  expect(errorsIn(source)).toEqual([]);
  const errors = errorsIn(source.replace("Before", "After"));
  expect(errors.map(({ place }) => place)).toEqual(["Before"]);
  expect(errors[0].message.split("\n")[0]).toContain("Before");
  expect(errors[0].message).not.toMatch(/overload|concat/i);
});

const PRELUDE = `
import { helpersFor } from "enumsmith";
import type { EnumHelpers, UnionHelpers } from "enumsmith";
enum Color { Red = "r", Green = "g" }
enum Methods { length, join }
const LIST = ["a", "b"] as const;
const config = { name: "E" } as const;
type Config = typeof config;
declare const untyped: any;
`;

test.each([
  ['{ text: "kebap" }', `'"kebap"'`],
  ['{ members: { Red: { lable: "x" } } }', "'lable'"],
  ['{ names: ["Red", "Blue"] }', '"Blue"'],
])("the error for %s starts with the mistake", (config, mistake) => {
  const errors = errorsIn(`${PRELUDE}helpersFor(Color, ${config});`);
  expect(errors.map(({ message }) => message.split("\n")[0])).toEqual([expect.stringContaining(mistake)]);
});

test("generic, explicit and untyped calls with a config compile", () => {
  const calls = `
<E extends object>(source: E): EnumHelpers<E> => helpersFor(source, config);
<E extends object>(source: E): EnumHelpers<E> => helpersFor<E, Config>(source, config);
<E extends Record<string, any>>(source: E): EnumHelpers<E> => helpersFor(source, config);
<E extends object, K extends keyof E>(source: Pick<E, K>) => helpersFor(source, config);
<E extends object | string[]>(source: E) => helpersFor(source, config);
<T extends string>(source: Record<string, T>) => helpersFor(source, config);
<A extends string[]>(source: A) => helpersFor([...source, "z"], config);
(source: Record<string, number> | readonly string[]) => helpersFor(source, config);
(...given: Parameters<typeof helpersFor>) => helpersFor(...given);
const inferred = <A extends readonly string[]>(source: A) => helpersFor(source, config);
const explicit = <A extends readonly string[]>(source: A) => helpersFor<A, Config>(source, config);
export const lists: UnionHelpers<"a" | "b">[] = [
  inferred(LIST),
  explicit(LIST),
  helpersFor<typeof LIST, Config>(LIST, config),
];
export const either: "a" | "b" | "c" = helpersFor(untyped ? LIST : (["c"] as const), config).parse("");
export const typed: ReturnType<typeof helpersFor<typeof Color, Config>> = helpersFor(untyped, config);
export const method: Methods = helpersFor(Methods, { members: { length: { label: "Length" } } }).parse("");
helpersFor(untyped as unknown[], config);
helpersFor(untyped as never, untyped as never);
helpersFor({ On: 1, 1: "On" }, { names: ["On"], members: { 1: { exclude: true } } });
helpersFor({ On: 1, 1: "On" }, { names: ["On", "1"], text: "name" });
// @ts-expect-error
helpersFor("text", config);
`;
  expect(errorsIn(PRELUDE + calls)).toEqual([]);
});
