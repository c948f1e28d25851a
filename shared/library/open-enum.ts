import type { ParseOptions, Value } from "../runtime/spec.ts";
import { parseArguments } from "./storage/parse-arguments.ts";
import { takesNumbers } from "./support/check.ts";
import type { AnyHelpers } from "./types/infer.ts";
import type { OpenEnum } from "./types/open-enum.ts";
import { untyped } from "./support/untyped.ts";

/** Parsing for data that may hold members which this build does not know yet. */
export function openEnum<H extends AnyHelpers>(helpers: H): OpenEnum<H>;
export function openEnum(source: AnyHelpers): unknown {
  const known = untyped("openEnum", source);
  const passes = (input: unknown, options?: ParseOptions): input is Value =>
    // Unchanged, such input would be taken for the member that has it as its value.
    !known.is(input) &&
    (typeof input == "string" || (Number.isFinite(input) && takesNumbers(known, options)));
  const tryParse = (input: unknown, options?: ParseOptions): Value | undefined =>
    known.tryParse(...parseArguments(known, input, options)) ?? (passes(input, options) ? input : undefined);
  return Object.freeze({
    known,
    is: known.is,
    parse: (input: unknown, options?: ParseOptions) =>
      tryParse(input, options) ?? known.parse(input, options),
    tryParse,
    format: (value: Value) => known.format(value),
    label: (value: Value) => known.label(value) ?? known.format(value),
  });
}
