import { expect, test } from "vitest";
import { parseAndPlan } from "../../shared/host/parse.ts";
import { execute } from "../support/execute.ts";
import { adapters } from "../support/hosts.ts";

const member = (tags) => `/** @enumHelpers */ export enum E { /** ${tags} */ A, B }`;
const flags = (members) => `/** @enumHelpers flags */ export enum E { ${members} }`;
const parsing =
  (...texts) =>
  (H) =>
    texts.map(H.tryParse);
const meta = (H) => H.member(0).meta;
const values = (H) => H.values;

/** Applies the first suggestion until none is left, as a user would in an editor. */
function fixed(source) {
  const fix = parseAndPlan("input.ts", source, {}).plan.diagnostics[0]?.fix;
  return fix ? fixed(source.slice(0, fix.range.start) + fix.text + source.slice(fix.range.end)) : source;
}

test.each([
  [member("@alias kg, kilo"), parsing("kg", "kilo"), [0, 0]],
  [member("@alias ['kg', 'kilo']"), parsing("kg", "kilo"), [0, 0]],
  [member('@alias "t" "metric, ton"'), parsing("t", "metric, ton"), [0, 0]],
  [member("@aliases g | gram"), parsing("g", "gram"), [0, 0]],
  [member("@label = 'Low water', @text “low”"), (H) => [H.label(0), H.format(0)], ["Low water", "low"]],
  [member("@meta color=red, level=3; unit='kg'"), meta, { color: "red", level: 3, unit: "kg" }],
  [member("@meta id=9007199254740993 version=1.10"), meta, { id: "9007199254740993", version: "1.10" }],
  [member("@meta color=1e9000"), meta, { color: "1e9000" }],
  [flags("A = 2 ^ 0, B = 2^1, C = 0x16"), values, [1, 2, 16]],
])("the suggestions for %s give what was meant, and no warning", async (source, read, expected) => {
  for (const host of adapters) {
    const { code, diagnostics } = await host.compile(fixed(source), { warnings: true });
    expect([diagnostics, read(execute(code).EHelpers)], host.name).toEqual([[], expected]);
  }
});
