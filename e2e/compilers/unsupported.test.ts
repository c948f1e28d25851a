import { beforeEach, expect, test } from "vitest";
import { useHost } from "../support/project.ts";
import { copyScript } from "../support/script.ts";
import { snippets, symptom } from "../support/setup-page.ts";

const project = useHost("unsupported");
beforeEach(() => copyScript(project));

test("@swc/core 1.13 refuses the plugin as the setup page says", async () => {
  project.write(snippets("SWC"));
  expect(await project.fail("node compile.mjs swc")).toContain(symptom("Other messages", "@swc/core 1.13"));
});

test("@rollup/plugin-typescript gets the warning that the setup page shows", async () => {
  const output = await project.fail(
    "rollup src/main.ts --dir dist --plugin enumsmith/rollup --plugin typescript",
  );
  expect(output).toContain(symptom("Other messages", "@rollup/plugin-typescript"));
});
