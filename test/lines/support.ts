import { expect } from "vitest";
import { applyEdits } from "../../shared/host/editing/edits.ts";
import { reviewLines } from "../../shared/host/helpers-line/review.ts";
import { planScripts } from "../../shared/host/plan-scripts.ts";

export const IMPORT = 'import type { EnumHelpers } from "enumsmith";';
export const ENUM = "/** @enumHelpers */\nexport enum E { A }";
export const LINE = "export declare const EHelpers: EnumHelpers<typeof E>;";

export function review(text, path = "a.ts") {
  const scripts = planScripts(path, text, {}, {});
  const problems = scripts.flatMap(({ plan }) => plan.diagnostics.map(({ problem }) => problem));
  expect(problems.filter(({ isError }) => isError).map(({ message }) => `${message}\n${text}`)).toEqual([]);
  return reviewLines({ path, text, scripts });
}

/** The text with its lines written, which a second review has to find complete. */
export function written(text, path = "a.ts") {
  const result = applyEdits(text, review(text, path).edits);
  expect(review(result, path), result).toMatchObject({ isOutdated: false, edits: [], notes: [] });
  return result;
}

/** Each case is `[before, after, path]`, or just a text that has to stay as it is. */
export function expectEdit(given) {
  const [before, after, path] = typeof given === "string" ? [given, given] : given;
  expect(written(before, path)).toBe(after);
  expect(review(before, path).isOutdated).toBe(before !== after);
}
