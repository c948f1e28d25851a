import type { ParserOptions, types } from "@babel/core";
import { plan } from "../shared/core/plan.ts";
import { TAG_PATTERN } from "../shared/host/tag-pattern.ts";
import { sourceOf } from "./source.ts";

interface ParseError extends Error {
  reasonCode?: string;
  details?: { localName?: string };
}

export type Parse = (code: string, options: ParserOptions) => types.File & { errors?: ParseError[] | null };

const EXPORT_LIST = /\bexport\s*(?:type\s*)?[{/]/;

/** Babel refuses `export { XHelpers }` without a helpers line. This lets that through, and no other undeclared name. */
export function allowExportedHelpers(
  t: typeof types,
  code: string,
  parserOptions: ParserOptions,
  parse: Parse,
  options: object,
): void {
  if (parserOptions.allowUndeclaredExports || !TAG_PATTERN.test(code) || !EXPORT_LIST.test(code)) return;
  let file: ReturnType<Parse>;
  try {
    file = parse(code, { ...parserOptions, errorRecovery: true });
  } catch {
    // The real parse reports it, unless another plugin's parser knows this syntax.
    parserOptions.allowUndeclaredExports = true;
    return;
  }
  const undeclared = file.errors?.filter(({ reasonCode }) => reasonCode === "ModuleExportUndefined") ?? [];
  if (undeclared.length === 0) return;
  const { sourceFileName } = parserOptions as { sourceFileName?: string };
  const { models, diagnostics } = plan(sourceOf(t, file.program, code, sourceFileName, options));
  const mistake = undeclared.find(
    ({ details }) => !models.some(({ helpersName }) => helpersName === details?.localName),
  );
  // After an error of ours there are no models, and that error is the one to show.
  const hasError = diagnostics.some(({ problem }) => problem.isError);
  if (mistake && !hasError && !parserOptions.errorRecovery) throw mistake;
  parserOptions.allowUndeclaredExports = true;
}
