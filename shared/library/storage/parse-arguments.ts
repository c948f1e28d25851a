import { formsIn } from "../../runtime/forms.ts";
import { SPEC } from "../../runtime/spec.ts";
import type { Helpers, ParseOptions } from "../../runtime/spec.ts";

type ParseArguments = Parameters<Helpers["parse"]>;

/** Parsing by a meta key takes text. So this writes a stored number or boolean as text, for the first key that has it. */
export const parseArguments = (helpers: Helpers, stored: unknown, options?: ParseOptions): ParseArguments => {
  if (typeof stored != "number" && typeof stored != "boolean") return [stored, options];
  const hasForm = (form: unknown): form is string => {
    if (form === "value") return helpers.is(stored);
    const metas = Object.values(helpers[SPEC]().meta ?? {});
    return typeof form == "string" && metas.some((meta) => meta?.[form] === stored);
  };
  const by = formsIn(options?.by).find(hasForm);
  return by && by != "value" ? [`${stored}`, { by }] : [stored, options];
};
