import { expect, test } from "vitest";
import { inProject } from "../cli/support.ts";

const COUNT = 5000;

const declared = (name) => `export declare const ${name}Helpers: EnumHelpers<typeof ${name}>;`;
const called = (name) =>
  `export const ${name}Helpers = /* @__PURE__ */ helpersFor(${name}, { name: "${name}" });`;

/** Each gives one warning. */
const KINDS = {
  Missing: (name) => `/** @enumHelpers */ export const ${name} = { A: 1 }\n;[1].map(f);`,
  Merged: (name) =>
    `/** @enumHelpers */ export enum ${name} { A } export namespace ${name} { export const B = 1; }`,
  Stale: (name) => `/** @enumHelpers flags */ export enum ${name} { A = 1 }\n${declared(name)}`,
  Early: (name) => `${called(name)}\n/** @enumHelpers standalone */ export enum ${name} { A }`,
  Orphaned: (name) => `export enum ${name} { A }\n${declared(name)}`,
  Unannotated: (name) => `export enum ${name} { A }\n${called(name)}`,
  Deleted: called,
};

// Work that grows with the square of the warnings does not end within the suite's limit.
test("check gets through a file with tens of thousands of warnings", () => {
  const statements = Object.entries(KINDS).flatMap(([kind, write]) =>
    Array.from({ length: COUNT }, (_, i) => write(`${kind}${i}`)),
  );
  const text = ['import { helpersFor, type EnumHelpers } from "enumsmith";', ...statements].join("\n");
  return inProject({ "a.ts": text }, async ({ start }) => {
    const { status, stdout } = await start("check").result;
    expect(status).toBe(0);
    expect(stdout.match(/^> +\d+ \|/gm)).toHaveLength(statements.length);
    expect(stdout.slice(-100)).toContain(`${statements.length} warnings in 1 file.`);
  });
});
