import type { Helpers, Member, Value } from "../../runtime/spec.ts";
import { isFlags } from "../support/untyped.ts";
import type { Flags } from "../support/untyped.ts";
import type { EnumJsonSchema } from "../types/schemas.ts";
import { finite, storedForm } from "./stored.ts";
import type { Stored } from "./stored.ts";

type Keywords = Omit<EnumJsonSchema, "title">;

type Write = (value: Value) => Stored | undefined;

const typeOf = (forms: Stored[]): Keywords => {
  if (forms.every(Number.isInteger)) return { type: "integer" };
  const type = typeof forms[0] as "string" | "number" | "boolean";
  return forms.every((form) => typeof form == type) ? { type } : {};
};

const plainKeywords = (helpers: Helpers, write: Write): Keywords => {
  // `enum` may not repeat itself, and labels can.
  const owners = new Map<Stored, Member>();
  for (const member of helpers.members) {
    const form = finite(helpers, member.value, write(member.value));
    if (form !== undefined && !owners.has(form)) owners.set(form, member);
  }
  if (!owners.size) return { not: {} };
  const [forms, members] = [Array.from(owners.keys()), Array.from(owners.values())];
  return {
    ...typeOf(forms),
    enum: forms,
    "x-enum-varnames": members.map((member) => member.name),
    "x-enum-descriptions": members.map((member) => member.description ?? member.label),
  };
};

const flagsKeywords = (flags: Flags, by: string): Keywords => {
  if (by == "value") {
    const signed = flags.values.some((value) => (value as number) < 0);
    const maximum = flags.all < 0 ? flags.all + 2 ** 31 : flags.all;
    return { type: "integer", minimum: signed ? -(2 ** 31) : 0, maximum };
  }
  // A label such as "Read, Write" is split too: alternatives that overlap would take exponential time to refuse.
  const items = new Set(flags.values.flatMap((value) => flags.format(value, { by })?.split(", ") ?? []));
  const item = `(?:${Array.from(items, (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|")})`;
  const lists = items.size ? [`${item}(?:, ${item})*`] : [];
  return { type: "string", pattern: `^(?:${[...(flags.member(0) ? [] : ["0"]), ...lists].join("|")})$` };
};

/** A new JSON Schema for the form `by`. `write` gives a member's entry in `enum`, or `undefined` to leave it out. */
export const describe = (
  helpers: Helpers,
  by: string,
  write: Write = (value) => storedForm(helpers, value, by),
): EnumJsonSchema => ({
  title: helpers.enumName,
  ...(isFlags(helpers) ? flagsKeywords(helpers, by) : plainKeywords(helpers, write)),
});
