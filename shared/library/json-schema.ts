import type { Helpers, Member } from "../runtime/spec.ts";
import { checkOptions, formOf } from "./support/check.ts";
import type { AnyHelpers, MetaOf } from "./types/infer.ts";
import { refuse } from "./support/refuse.ts";
import { storedForm } from "./support/stored.ts";
import type { Stored } from "./support/stored.ts";
import type { FormatOptions } from "./types/helpers.ts";
import { isFlags, untyped } from "./support/untyped.ts";
import type { Flags } from "./support/untyped.ts";

/** Only keywords that mean the same from draft 4 to 2020-12, and in OpenAPI 3. */
export type EnumJsonSchema = {
  title: string;
  /** Absent if strings and numbers are mixed. */
  type?: "string" | "integer" | "number" | "boolean";
  enum?: (string | number | boolean)[];
  "x-enum-varnames"?: string[];
  /** Each member's description, or else its label. */
  "x-enum-descriptions"?: string[];
  /** For flags as text. */
  pattern?: string;
  /** For flags as a number. */
  minimum?: number;
  maximum?: number;
  /** For an enum without members, since `enum` may not be empty. */
  not?: Record<string, never>;
};

type Keywords = Omit<EnumJsonSchema, "title">;

const typeOf = (forms: Stored[]): Keywords => {
  if (forms.every(Number.isInteger)) return { type: "integer" };
  const type = typeof forms[0] as "string" | "number" | "boolean";
  return forms.every((form) => typeof form == type) ? { type } : {};
};

const plainKeywords = (helpers: Helpers, by: string): Keywords => {
  // `enum` may not repeat itself, and labels can.
  const owners = new Map<Stored, Member>();
  for (const member of helpers.members) {
    const form = storedForm(helpers, member.value, by);
    if (typeof form == "number" && !Number.isFinite(form)) {
      refuse("invalid-value", `${helpers.enumName}.${member.name} is ${form}, which JSON cannot hold`);
    }
    if (form !== undefined && !owners.has(form)) owners.set(form, member);
  }
  if (!owners.size) return { not: {} };
  const [forms, members] = [[...owners.keys()], [...owners.values()]];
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
  const item = `(?:${[...items].map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|")})`;
  const lists = items.size ? [`${item}(?:, ${item})*`] : [];
  return { type: "string", pattern: `^(?:${[...(flags.member(0) ? [] : ["0"]), ...lists].join("|")})$` };
};

/** A new JSON Schema for the enum as `codec` writes it in the form `by`. */
export function jsonSchema<H extends AnyHelpers>(
  helpers: H,
  options?: FormatOptions<MetaOf<H>>,
): EnumJsonSchema;
export function jsonSchema(source: AnyHelpers, options: { by?: string } = {}): EnumJsonSchema {
  const helpers = untyped("jsonSchema", source);
  checkOptions("jsonSchema", options, { by: formOf(helpers) });
  const { by = "text" } = options;
  return {
    title: helpers.enumName,
    ...(isFlags(helpers) ? flagsKeywords(helpers, by) : plainKeywords(helpers, by)),
  };
}
