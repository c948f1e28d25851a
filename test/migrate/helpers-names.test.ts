import { expect, test } from "vitest";
import { Code } from "../../shared/advice/code/code.ts";
import { Module } from "../../shared/advice/imports/module.ts";

test.each([
  ["PANEL_TYPES", "", "PanelTypesHelpers"],
  ["SIDES", "", "SidesHelpers"],
  ["SIDES", "type Side = (typeof SIDES)[number];", "SideHelpers"],
  ["URL", "", "URLHelpers"],
  ["HTTPVerbs", "", "HTTPVerbsHelpers"],
])("the helpers of %s, followed by %j, are to be %s", (name, rest, helpersName) => {
  const code = new Code("/a.ts", `const ${name} = ["a", "b"] as const;\n${rest}`, {});
  expect(new Module(code, "all").find(name, "value").model.helpersName).toBe(helpersName);
});
