import { beforeEach, expect, test } from "vitest";
import { openVite } from "../bundlers/vite-server.ts";
import { readTracked } from "../support/paths.ts";
import { useHost } from "../support/project.ts";
import { symptom } from "../support/setup-page.ts";

const project = useHost("angular");

beforeEach(() => {
  project.copy("e2e/apps/angular");
  project.write({ "src/order.ts": readTracked("examples/jest/src/order.ts") });
});

test("a build with `standalone` works in the browser", async () => {
  project.edit("src/order.ts", "@enumHelpers", "$& standalone");
  await project.run("enumsmith types && ng build");
  const { page, errors } = await openVite(project, "vite preview --outDir dist/app/browser");
  await expect.poll(() => page.locator("output").textContent()).toBe("In transit");
  expect(errors).toEqual([]);
});

test("enumsmith/esbuild under the custom-esbuild builder fails with the way out", async () => {
  project.write({
    "plugin.mjs": 'import enumsmith from "enumsmith/esbuild";\nexport default enumsmith();\n',
  });
  project.edit("angular.json", "@angular/build:", "@angular-builders/custom-esbuild:");
  project.edit("angular.json", '"browser":', '"plugins": ["plugin.mjs"], "browser":');
  const output = await project.fail("ng build");
  expect(output).toContain(symptom("The plugin is missing", "Angular"));
  expect(output).toMatch(/order\.ts: enumsmith\(already-lowered\): .* Add `standalone`/);
});
