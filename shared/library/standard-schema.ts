import { EXPLAINER } from "../runtime/spec.ts";
import type { Helpers, ParseOptions } from "../runtime/spec.ts";
import { describe } from "./storage/describe.ts";
import { BOOLEAN, check, checkOptions, formOf, oneOf, oneOrMore, takesNumbers } from "./support/check.ts";
import { parsingOf } from "./support/untyped.ts";
import type { Parsing } from "./support/untyped.ts";
import type { FormOf, ValueOf } from "./types/infer.ts";
import type { KnownOf, Parser, Passed } from "./types/open-enum.ts";
import type { EnumSchema } from "./types/schemas.ts";

type SchemaOf<P, By> = "value" extends By
  ? EnumSchema<string | number, ValueOf<KnownOf<P>> | Passed<P, string | number>>
  : EnumSchema<
      string,
      ValueOf<KnownOf<P>> | Passed<P, By extends "text" | "name" | "label" ? string : string | number>
    >;

type JsonSchema = Record<string, unknown>;

/** The keywords that are used mean the same in all of these. */
const TARGETS = ["draft-2020-12", "draft-2019-09", "draft-07", "draft-06", "draft-04", "openapi-3.0"];

/** Each member in the first of the forms that are parsed. Aliases and further forms would only repeat the members. */
const describeInput = ({ known }: Parsing, options: ParseOptions): JsonSchema => {
  const [by = "text"] = [options.by].flat();
  return describe(known, by, (value) => {
    // Parsing takes meta data as text, and a label that two members share not at all.
    const input = by == "value" ? value : known.format(value, { by });
    return known.tryParse(input, options) === value ? input : undefined;
  });
};

/** An open enum lets other strings through, and in some forms other numbers. */
const widen = ({ known, open }: Parsing, options: ParseOptions, schema: JsonSchema): JsonSchema => {
  if (!open) return schema;
  const others = takesNumbers(known, options) ? ["string", "number"] : ["string"];
  return { title: known.enumName, anyOf: [schema, ...others.map((type) => ({ type }))] };
};

type Validate = EnumSchema<unknown, unknown>["~standard"]["validate"];

const validatorFor = (source: Parser, { known, parse }: Parsing, options: ParseOptions): Validate => {
  // Making an error would take most of the time of a failure. But a user's copy of the helpers, which is not frozen, may
  // have a `parse` of its own.
  const explain = Object.isFrozen(source) && known[EXPLAINER]?.(options);
  const { tryParse } = source as Partial<Helpers>;
  if (explain && tryParse) {
    return (input) => {
      const value = tryParse(input, options);
      return value === undefined ? { issues: [{ message: explain(input, input)[0] }] } : { value };
    };
  }
  return (input) => {
    try {
      return { value: parse(input, options) };
    } catch (error) {
      // By name, since the helpers may come from another copy of the package.
      if ((error as Error).name != "EnumParseError") throw error;
      return { issues: [{ message: (error as Error).message }] };
    }
  };
};

/** A Standard Schema that parses its input. Takes helpers or an open enum. */
export function standardSchema<P extends Parser, By extends FormOf<KnownOf<P>> = "text">(
  helpers: P,
  options?: { readonly by?: By | readonly By[]; readonly ignoreCase?: boolean },
): SchemaOf<P, By>;
export function standardSchema(source: Parser, options: ParseOptions = {}): EnumSchema<unknown, unknown> {
  const parsing = parsingOf("standardSchema", source);
  const { known } = parsing;
  checkOptions("standardSchema", options, { by: oneOrMore(formOf(known)), ignoreCase: BOOLEAN });
  const converter = (create: () => JsonSchema) => (request?: { target: string }) => {
    check("The target of a JSON Schema", request?.target, oneOf(TARGETS));
    return widen(parsing, options, create());
  };
  return {
    "~standard": {
      version: 1,
      vendor: "enumsmith",
      validate: validatorFor(source, parsing, options),
      jsonSchema: {
        input: converter(() => describeInput(parsing, options)),
        output: converter(() => describe(known, "value")),
      },
    },
  };
}
