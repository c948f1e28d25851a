// Each tool objects without the setting that the docs give, and is content with it.

import { expect, test } from "vitest";
import { readTracked } from "../support/paths.ts";
import { useHost } from "../support/project.ts";
import { snippets } from "../support/setup-page.ts";

const project = useHost("node-26");

test("knip --fix leaves the members of an annotated enum, and still deletes those of another", async () => {
  const order = readTracked("examples/jest/src/order.ts");
  project.write({
    "src/order.ts": order,
    "src/side.ts": "export enum Side {\n  Port,\n  Starboard,\n}\n",
    "src/index.ts": `
      import { Notify, NotifyHelpers, OrderStatus, OrderStatusHelpers } from "./order.js";
      import { Side } from "./side.js";
      console.log(OrderStatusHelpers.label(OrderStatus.Delivered), NotifyHelpers.label(Notify.Email), Side.Port);`,
  });
  expect(await project.fail("knip --include enumMembers")).toContain("Pending");

  project.write(snippets("knip"));
  await project.run("knip --fix --fix-type exports,types --no-exit-code");
  expect(project.read("src/order.ts")).toBe(order);
  expect(project.read("src/side.ts")).not.toContain("Starboard");
});

test("prettier-plugin-jsdoc", async () => {
  project.copy("e2e/apps/documented");
  const damaged = await project.run("prettier --plugin prettier-plugin-jsdoc src/order.ts");
  expect(damaged).toContain("@enumHelpers text labels");

  project.write({ ...snippets("prettier-plugin-jsdoc"), "src/other.ts": project.read("src/order.ts") });
  expect(await project.run("prettier src/order.ts")).toBe(project.read("src/order.ts"));
  expect(await project.run("prettier src/other.ts")).toBe(damaged);
});

test("API Extractor", async () => {
  project.copy("e2e/apps/documented");
  const files = snippets("TSDoc and API Extractor");
  const config = {
    mainEntryPointFilePath: "dist/order.d.ts",
    apiReport: { enabled: false },
    docModel: { enabled: true },
    dtsRollup: { enabled: false },
  };
  project.write({
    "api-extractor.json": JSON.stringify(config),
  });
  expect(await project.fail("tsc && api-extractor run")).toContain("tsdoc-undefined-tag");

  const withSetting = { ...config, ...JSON.parse(files["api-extractor.json"]) };
  project.write({ ...files, "api-extractor.json": JSON.stringify(withSetting) });
  expect(await project.run("api-extractor run")).toContain("completed successfully");
});

test("TypeDoc", async () => {
  const typedoc = "typedoc src/order.ts --emit none --treatWarningsAsErrors";
  project.copy("e2e/apps/documented");
  expect(await project.fail(typedoc)).toContain("unknown block tag @enumHelpers");
  project.write(snippets("TypeDoc"));
  await project.run(typedoc);
});

test("eslint-plugin-jsdoc", async () => {
  project.copy("e2e/apps/documented");
  project.write(snippets("eslint-plugin-jsdoc"));
  await project.run("eslint src --max-warnings 0");
  project.edit("eslint.config.mjs", ", { rules }", "");
  expect(await project.fail("eslint src --max-warnings 0")).toContain('Invalid JSDoc tag name "enumHelpers"');
});
