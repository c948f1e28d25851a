import type { Program } from "@babel/types";
import { valueNode } from "../../core/emit/expressions.ts";
import type { EnumModel, Member } from "../../core/model/model.ts";
import { DeclarationKind } from "../../core/syntax/declaration.ts";
import { printFlat } from "../editing/layout.ts";
import { printKey, quote } from "../editing/style.ts";
import type { Style } from "../editing/style.ts";
import { mergedConstants } from "./merged-constants.ts";

export const TYPE_NAMES = ["EnumHelpers", "FlagsHelpers", "UnionHelpers"] as const;
export type TypeName = (typeof TYPE_NAMES)[number];

function listsLiterals({ kind }: EnumModel): boolean {
  return kind === DeclarationKind.Union || kind === DeclarationKind.Array;
}

export function typeNameOf(model: EnumModel): TypeName {
  if (listsLiterals(model) && !model.hasWiderType) return "UnionHelpers";
  return model.options.flags ? "FlagsHelpers" : "EnumHelpers";
}

/** A key that some member lacks is optional. The members that another file spreads in lack them all. */
function metaFields(model: EnumModel, style: Style): string[] {
  const keys = new Map<string, { type: string; uses: number }>();
  for (const { key, type } of model.members.flatMap((member) => member.meta)) {
    keys.set(key, { type, uses: (keys.get(key)?.uses ?? 0) + 1 });
  }
  return [...keys].map(([key, { type, uses }]) => {
    const isOptional = uses < model.members.length || model.hasOpenSpread;
    return `${printKey(key, style)}${isOptional ? "?" : ""}: ${type}`;
  });
}

/** To TypeScript the key `404` is a number and `"404"` a string, and `Omit` tells them apart. */
function keyTypes({ name, isQuoted }: Member, style: Style): string[] {
  const isNumber = !isQuoted && /^-?\d/.test(name) && String(Number(name)) === name;
  return isNumber ? [quote(name, style), name] : [quote(name, style)];
}

function membersType(model: EnumModel, merged: string[], style: Style): string {
  const excluded = model.declared.filter(({ isExcluded, isReverseKey }) => isExcluded && !isReverseKey);
  if (listsLiterals(model)) {
    const all = model.kind === DeclarationKind.Union ? model.name : `(typeof ${model.name})[number]`;
    // As `helpersFor` types it: no value of the type is a member for certain.
    if (model.hasWiderType) return `Record<string, ${all}>`;
    const values = excluded.map(({ value }) => printFlat(valueNode(value), style)).join(" | ");
    return values ? `Exclude<${all}, ${values}>` : all;
  }
  const omitted = [
    ...excluded.flatMap((member) => keyTypes(member, style)),
    ...merged.map((name) => quote(name, style)),
  ].join(" | ");
  return omitted ? `Omit<typeof ${model.name}, ${omitted}>` : `typeof ${model.name}`;
}

/** Any type that holds the members' values will do, since the intersection only has to take `undefined` away. */
function defaultType(model: EnumModel): string {
  const isType = model.kind === DeclarationKind.Enum || model.kind === DeclarationKind.Union;
  return isType ? model.name : "string | number";
}

/**
 * The types that a line may give a model's helpers. The first is the one to write. The others count as true too: they
 * do not mention the default, or keep a merged variable whose type is unknown. `localName` is what the file calls the
 * type of `typeNameOf`.
 */
export function helpersTypes(model: EnumModel, localName: string, program: Program, style: Style): string[] {
  const { only } = model.options;
  const fields = metaFields(model, style).join("; ");
  const hasDefault = model.members.some(({ defaultTag }) => defaultTag);
  const showsDefault = hasDefault && (only.length === 0 || only.includes("defaultValue"));
  const types = mergedConstants(model, program).flatMap((merged) => {
    const plain = `${localName}<${membersType(model, merged, style)}${fields && `, { ${fields} }`}>`;
    return showsDefault ? [`${plain} & { readonly defaultValue: ${defaultType(model)} }`, plain] : plain;
  });
  const picked = only.map((name) => quote(name, style)).join(" | ");
  return [...new Set(types)].map((type) => (picked ? `Pick<${type}, ${picked}>` : type));
}
