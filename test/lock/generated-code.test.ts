import { expect, test } from "vitest";
import { reviewLines } from "../../shared/host/helpers-line/review.ts";
import { parseAndPlan } from "../../shared/host/parse.ts";
import { adapters } from "../support/hosts.ts";

const OPTION = "stored=value,text,code";

/** Spaces take the option's place, so that every position stays the same. */
function withAndWithout(options) {
  const source = `/** @enumHelpers ${OPTION} ${options} */ export enum Plan { /** @meta code=f */ Free, Team }`;
  return [source, source.replace(OPTION, " ".repeat(OPTION.length))];
}

test.each(adapters)("the option stored changes no generated code in $name", async (host) => {
  for (const options of ["text=kebab", "only=is", "standalone"]) {
    const outputs = await Promise.all(withAndWithout(options).map((source) => host.compile(source)));
    const [stored, plain] = outputs.map(({ code }) => code.replace(/@enumHelpers.*?\*\//g, ""));
    expect(stored).toContain("PlanHelpers");
    expect(stored).toBe(plain);
  }
});

test.each(["", "standalone"])("it changes no helpers line, with the options %j", (options) => {
  const [stored, plain] = withAndWithout(options).map(
    (text) => reviewLines({ path: "a.ts", text, scripts: [parseAndPlan("a.ts", text, {})] }).edits,
  );
  expect(stored).not.toEqual([]);
  expect(stored).toEqual(plain);
});
