import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/paths.ts";
import { programOf } from "../support/type-errors.ts";
import { OPTIONS } from "../types/built-library.ts";
import { list } from "../types/large.ts";

const PATH = join(root, "test/sweeps/choices.ts");

/** What the checker did for a list of this many members: the types that it instantiated, and those that it compared. */
function workFor(count: number, source: string, entry: (index: number) => string, more: string): number {
  const code = `
    import { choices } from "enumsmith";
    import type { EnumHelpers } from "enumsmith";
    enum E { ${list((i) => `M${i} = "m${i}"`, ", ", count)} }
    declare const H: EnumHelpers<typeof E>;
    const items = choices(${source}, { ${list((i) => `M${i}: ${entry(i)}`, ", ", count)} });
    export const options: { value: string; label: string }[] = items;
    export const labels = items.map((item) => item.label);
    ${more}`;
  const program = programOf({ [PATH]: code }, OPTIONS);
  expect(program.getSemanticDiagnostics(program.getSourceFile(PATH))).toEqual([]);
  const comparisons = Object.values(program.getRelationCacheSizes()).reduce((sum, size) => sum + size);
  return program.getInstantiationCount() + comparisons;
}

test.each([
  ["labels", "E", (i: number) => `"m${i}"`, 'items.unshift({ value: H.parse(""), label: "" });'],
  [
    "like objects",
    "H",
    (i: number) => `{ type: "item", label: "m${i}" }`,
    'items.push({ value: H.parse(""), type: "item", label: "" });',
  ],
  ["labels for helpers", "H", (i: number) => `"m${i}"`, ""],
  ["callbacks", "E", (i: number) => `{ label: "m${i}", style: { top: 1 }, run: () => {} }`, ""],
  ["mixed entries", "E", (i: number) => [`"m${i}"`, "null", `{ label: "m${i}", icon: "i${i}" }`][i % 3], ""],
])("the checker's work grows linearly up to 500 members, with %s", (_, source, entry, more) => {
  const [small, middle, large] = [100, 300, 500].map((count) => workFor(count, source, entry, more));
  expect((large - middle) / (middle - small)).toBeLessThan(1.1);
});
