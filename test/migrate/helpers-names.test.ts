import { expect, test } from "vitest";
import { candidates } from "../../cli/migrate/scan/candidates.ts";
import { ParsedModule } from "../../shared/advice/code/parsed-module.ts";
import { ModuleSummary } from "../../shared/advice/imports/module-summary.ts";

test.each([
  ["PANEL_TYPES", "", "PanelTypesHelpers"],
  ["SIDES", "", "SidesHelpers"],
  ["SIDES", "type Side = (typeof SIDES)[number];", "SideHelpers"],
  ["URL", "", "URLHelpers"],
  ["HTTPVerbs", "", "HTTPVerbsHelpers"],
])("the helpers of %s, followed by %j, are to be %s", (name, rest, helpersName) => {
  const code = new ParsedModule("/a.ts", `const ${name} = ["a", "b"] as const;\n${rest}`, {});
  expect(new ModuleSummary(code, candidates).find(name, "value").model.helpersName).toBe(helpersName);
});
