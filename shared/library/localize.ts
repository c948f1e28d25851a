import { check, FUNCTION } from "./support/check.ts";
import type { AnyHelpers } from "./types/infer.ts";
import { translateLabel } from "./support/translate.ts";
import type { Translate } from "./support/translate.ts";
import { untyped } from "./support/untyped.ts";

/** A `label` function that calls `translate` at each use, so it follows a change of language. */
export function localize<H extends AnyHelpers>(helpers: H, translate: Translate): H["label"];
export function localize(source: AnyHelpers, translate: Translate): AnyHelpers["label"] {
  const helpers = untyped("localize", source);
  check("The second argument of localize", translate, FUNCTION);
  const labelOf = (value: unknown): string | undefined => {
    const member = helpers.member(value);
    return member && translateLabel(helpers.enumName, member, translate);
  };
  return (value) => {
    if (!helpers.is(value)) return undefined;
    // What is left after members is a list of flags. Its text form splits safely; names and labels may hold commas.
    return (
      labelOf(value) ??
      helpers
        .format(value)!
        .split(", ")
        .map((text) => labelOf(helpers.parse(text)) ?? text)
        .join(", ")
    );
  };
}
