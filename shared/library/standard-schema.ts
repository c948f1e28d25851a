import type { ParseOptions } from "../runtime/spec.ts";
import { BOOLEAN, checkOptions, formOf, oneOrMore } from "./support/check.ts";
import type { FormOf, ValueOf } from "./types/infer.ts";
import type { KnownOf, Parser, Passed } from "./types/open-enum.ts";
import { parsingOf } from "./support/untyped.ts";

/** A synchronous validator by version 1 of https://standardschema.dev, declared here to spare a dependency. */
export interface EnumSchema<Input, Output> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "enumsmith";
    readonly validate: (
      input: unknown,
    ) =>
      | { readonly value: Output; readonly issues?: undefined }
      | { readonly issues: readonly { readonly message: string }[] };
    /** For inference only. */
    readonly types?: { readonly input: Input; readonly output: Output };
  };
}

type SchemaOf<P, By> = "value" extends By
  ? EnumSchema<string | number, ValueOf<KnownOf<P>> | Passed<P, string | number>>
  : EnumSchema<
      string,
      ValueOf<KnownOf<P>> | Passed<P, By extends "text" | "name" | "label" ? string : string | number>
    >;

/** A Standard Schema that parses its input. Takes helpers or an open enum. */
export function standardSchema<P extends Parser, By extends FormOf<KnownOf<P>> = "text">(
  helpers: P,
  options?: { readonly by?: By | readonly By[]; readonly ignoreCase?: boolean },
): SchemaOf<P, By>;
export function standardSchema(source: Parser, options: ParseOptions = {}): EnumSchema<unknown, unknown> {
  const { known, parse } = parsingOf("standardSchema", source);
  checkOptions("standardSchema", options, { by: oneOrMore(formOf(known)), ignoreCase: BOOLEAN });
  return {
    "~standard": {
      version: 1,
      vendor: "enumsmith",
      validate: (input) => {
        try {
          return { value: parse(input, options) };
        } catch (error) {
          // By name, since the helpers may come from another copy of the package.
          if ((error as Error).name != "EnumParseError") throw error;
          return { issues: [{ message: (error as Error).message }] };
        }
      },
    },
  };
}
