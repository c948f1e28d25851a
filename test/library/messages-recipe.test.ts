import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInstance } from "i18next";
import { expect, test } from "vitest";
import { localize } from "../../shared/library/index.ts";
import { inProject } from "../cli/support.ts";
import { run } from "../support/execute.ts";
import { adapters } from "../support/hosts.ts";
import { root } from "../support/paths.ts";

const page = readFileSync(join(root, "docs/recipes.md"), "utf8");
const firstBlock = (language) => page.split("```" + language + "\n")[1].split("```")[0];

test("the recipe's command prints its catalogue, in which i18next finds every label", async () => {
  const source = firstBlock("ts");
  const args = /enumsmith (.*) >/.exec(firstBlock("sh"))[1].split(" ");
  const { stdout } = await inProject({ "src/order.ts": source }, ({ enumsmith }) => enumsmith(...args));
  expect(JSON.parse(stdout)).toEqual(JSON.parse(firstBlock("json")));

  const i18n = createInstance();
  await i18n.init({
    lng: "de",
    resources: { de: { enums: JSON.parse(stdout.replaceAll(': "', ': "de:')) } },
  });
  for (const host of adapters) {
    const { OrderStatusHelpers } = await run(host, source);
    const labels = OrderStatusHelpers.values.map(localize(OrderStatusHelpers, i18n.getFixedT(null, "enums")));
    expect(labels).toEqual(["de:Awaiting payment", "de:In transit", "de:Lost"]);
  }
});
