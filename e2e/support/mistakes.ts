// Faults to put in an example's order.ts, and what a host should say about them.

import { expect } from "vitest";

export const ERROR =
  /enumsmith\(duplicate-text\): InTransit and Pending \(line 6\) both parse from "pending"/;
export const WARNING = "enumsmith(near-miss): @lable is not a tag";

export function addError(project, file) {
  project.edit(file, "@alias shipped", "@alias pending");
}

export function addWarning(project, file) {
  project.edit(file, "@alias shipped", "@alias shipped @lable Typo");
}

/** The message, the file, and a code frame that marks the alias. */
export function expectErrorWithLocation(output) {
  expect(output).toMatch(ERROR);
  expect(output).toMatch(/order\.ts:7:\d+|order\.ts\n[^]*\[7:\d+\]/);
  expect(output).toMatch(/7 [|│] +\/\*\* @alias pending \*\/\n[ :|·│]+(\^{7}|─{7})\s/);
}
