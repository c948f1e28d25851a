import type { Member } from "./spec.ts";

/** How a member is written in the form `by`; `undefined` if that is a meta key which it lacks. */
export const spell = ({ meta, name, text, label, value }: Member, by: string): string | undefined => {
  const forms: Record<string, { toString(): string } | null> = {
    __proto__: null,
    ...meta,
    name,
    text,
    label,
    value,
  };
  return forms[by]?.toString();
};

/** Lower case first unites `ẞ` with `ß`; upper case then unites `ß` with `ss`, and both sigmas. */
export const fold = (text: string): string => text.toLowerCase().toUpperCase();
