import type { Member } from "../../runtime/spec.ts";

/** Gives the text for a key such as `"OrderStatus.Pending"`. With no text, the fallback label is used. */
export type Translate = (key: string, fallback: string) => string | null | undefined;

export const translateLabel = (enumName: string, { name, label }: Member, translate: Translate): string =>
  translate(`${enumName}.${name}`, label) ?? label;
