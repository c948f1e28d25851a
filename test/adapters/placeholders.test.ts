// Turbopack compiles on after the plugin's error, and reports each import that the file does not export.

import { expect, test } from "vitest";
import { callPlugin, encode, encodeFile, moduleOf, tagged } from "../support/wasm-driver.ts";

const BAD = "/** @enumHelpers text=kebap */";

/** The constants that the plugin adds, as `const A` or `export const A`. */
function addedTo(text) {
  const { output, messages } = callPlugin(moduleOf([], text.length), encodeFile(text));
  expect(messages).toHaveLength(1);
  const startOf = (node) => encode(node).toString("hex").slice(0, 6);
  const exported = startOf(tagged(1, tagged(2, [0, 0])));
  const local = startOf(tagged(2, tagged(18, tagged(3, 0))));
  const heads = output.toString("hex").match(new RegExp(`${exported}|${local}`, "g")) ?? [];
  const names = output.toString("latin1").match(/[A-Z]Helpers|[A-Z]Info/g) ?? [];
  return names.map((name, i) => `${heads[i] === exported ? "export " : ""}const ${name}`);
}

test.each([
  [`${BAD} export enum E { A }`, ["export const EHelpers"]],
  [`${BAD} export enum E { A }\nexport declare const EHelpers: T;`, ["export const EHelpers"]],
  [`${BAD} enum E { A }\nexport { EHelpers };`, ["const EHelpers"]],
  [
    `${BAD} export enum E { A }\n/** @enumHelpers name=FInfo */ export type F = "a";`,
    ["export const EHelpers", "export const FInfo"],
  ],
  ["/** @enumHelpers */ export class E {}\nexport declare const EHelpers: T;", ["export const EHelpers"]],
  [`${BAD} export enum E { A }\nexport const EHelpers = /* @__PURE__ */ helpersFor(E);`, []],
  ["/** @enumHelpers */ export enum E { A }\nexport function EHelpers() {}", []],
  ["/** @enumHelpers name=not-a-name */ export enum E { A }", ["export const EHelpers"]],
])("after the error in %j, the file still has its names", (text, expected) => {
  expect(addedTo(text)).toEqual(expected);
});
