import { describe } from "./storage/describe.ts";
import { checkOptions, formOf } from "./support/check.ts";
import { untyped } from "./support/untyped.ts";
import type { FormatOptions } from "./types/helpers.ts";
import type { AnyHelpers, MetaOf } from "./types/infer.ts";
import type { EnumJsonSchema } from "./types/schemas.ts";

/** A new JSON Schema for the enum as `codec` writes it in the form `by`. */
export function jsonSchema<H extends AnyHelpers>(
  helpers: H,
  options?: FormatOptions<MetaOf<H>>,
): EnumJsonSchema;
export function jsonSchema(source: AnyHelpers, options: { by?: string } = {}): EnumJsonSchema {
  const helpers = untyped("jsonSchema", source);
  checkOptions("jsonSchema", options, { by: formOf(helpers) });
  return describe(helpers, options.by ?? "text");
}
