import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { inConsumer } from "../support/consumer.ts";
import { typeErrors } from "../support/type-errors.ts";

const EXPORTS = `
import * as enumsmith from "enumsmith";
export enum A { One, Two, Hidden }
export enum B { ONE = "1", TWO = "2" }
export enum F { Read = 1 }
export const a = enumsmith.helpersFor(A, { members: { One: { meta: { n: 1 } }, Hidden: { exclude: true } } });
export const b = enumsmith.helpersFor(B);
export const f = enumsmith.helpersFor(F, { flags: true });
export const { is, isName, nameOf, member, format, tryParse, byName, members, names, values } = a;
export const { has, split, all } = f;
export const list = enumsmith.options(a);
export const label = enumsmith.localize(a, String);
export const flagsLabel = enumsmith.localize(f, String);
export const pick = enumsmith.match(a, { One: 1, _: () => 2 });
export const mapping = enumsmith.mapEnum(a, b);
export const back = mapping.reverse();
export const { map, tryMap } = mapping;
export const merged = enumsmith.mergeEnums("M", a, b);
export const open = enumsmith.openEnum(a);
export const { parse } = open;
export const column = enumsmith.codec(open, { write: "n" });
export const { encode, decode } = column;
export const fields = enumsmith.jsonFields({ column });
export const standard = enumsmith.standardSchema(open);
export const sides = enumsmith.helpersFor(["left", 2], { members: { left: { default: true } } });
export const lean = enumsmith.helpersFor(A, { only: ["is", "label"] });
export const some = enumsmith.subset(a, [A.One]);
export const { label: someLabel } = some;
export const wide = enumsmith.helpersFor({} as Record<string, string>);
export const { is: isWide, isName: isWideName, label: wideLabel } = wide;
export const found = [""].filter(isWide);
export const own = enumsmith.options(a, { label: (entry) => entry });
export const chosen = enumsmith.choices(a, { One: "1", Two: { label: "2", type: "item" } });
export const chosenOfEnum = enumsmith.choices(B, { ONE: "1", TWO: null });
export const caught = (error: unknown) => (error instanceof enumsmith.EnumParseError ? error : null);
export class Mine extends enumsmith.EnumParseError {}
export const ErrorClass = enumsmith.EnumParseError;
export const json = enumsmith.jsonSchema(f);
`;

// A library that exports one of these results has its type written out, which may name only the entry point.
test("every result can be exported from a package with declarations, in ESM and CommonJS", () =>
  inConsumer((folder) => {
    const files = { [join(folder, "a.mts")]: EXPORTS, [join(folder, "b.cts")]: EXPORTS };
    const errors = typeErrors(files, {
      module: ts.ModuleKind.NodeNext,
      declaration: true,
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
      types: [],
    });
    expect(Object.values(errors)).toEqual([[], []]);
  }));

test("the declarations stand alone, without the core's types or a recent lib", () =>
  inConsumer((folder) => {
    const entry = join(folder, "node_modules/enumsmith/dist/esm/shared/library/index.d.ts");
    const program = ts.createProgram([entry], {
      strict: true,
      module: ts.ModuleKind.NodeNext,
      lib: ["lib.es2018.d.ts"],
      types: [],
    });
    expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([]);
    expect(program.getSourceFiles().filter(({ fileName }) => fileName.includes("/shared/core/"))).toEqual([]);
  }));
