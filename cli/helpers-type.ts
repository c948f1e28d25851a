import type { TSType } from "@babel/types";
import { isPlainKey } from "../shared/core/text/chars.ts";
import type { EnumModel } from "../shared/core/model/model.ts";
import type { Style } from "./style.ts";

export const TYPE_NAMES = ["EnumHelpers", "FlagsHelpers"] as const;
export type TypeName = (typeof TYPE_NAMES)[number];

export function typeNameOf(model: EnumModel): TypeName {
  return model.options.flags ? "FlagsHelpers" : "EnumHelpers";
}

/** A key that some member lacks is optional. */
function metaFields(model: EnumModel, style: Style): string[] {
  const keys = new Map<string, { type: string; uses: number }>();
  for (const { key, type } of model.members.flatMap((member) => member.meta)) {
    keys.set(key, { type, uses: (keys.get(key)?.uses ?? 0) + 1 });
  }
  return [...keys].map(
    ([key, { type, uses }]) =>
      `${isPlainKey(key) ? key : style.string(key)}${uses < model.members.length ? "?" : ""}: ${type}`,
  );
}

/** The type of a model's helpers. `localName` is what the file calls `EnumHelpers` or `FlagsHelpers`. */
export function helpersType(model: EnumModel, localName: string, style: Style): string {
  const excluded = model.excludedNames.map(style.string).join(" | ");
  const fields = metaFields(model, style).join("; ");
  const members = excluded ? `Omit<typeof ${model.name}, ${excluded}>` : `typeof ${model.name}`;
  return `${localName}<${members}${fields && `, { ${fields} }`}>`;
}

/** The same for any two ways to lay out or quote one type, so that a formatter's changes are not drift. */
export function canonical(type: TSType): string {
  return JSON.stringify(type, (key, value) => {
    if (key === "start" || key === "end" || key === "loc" || key === "extra") return undefined;
    return key === "key" ? String(value.name ?? value.value) : value;
  });
}
