import { existsSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { inRepository } from "../support/paths.ts";
import { useHost } from "../support/project.ts";
import { snippets } from "../support/setup-page.ts";

const project = useHost("babel-8");

test("Babel 8 on Node 24 passes every fixture that compiles", async () => {
  project.copy("test/fixtures", "test/fixtures");
  project.copy("test/support", "test/support");
  project.copy("e2e/apps/babel-fixtures");
  project.write(snippets("Babel"));
  await project.run("vitest run --reporter default --reporter json --outputFile report.json");

  const [{ assertionResults }] = JSON.parse(project.read("report.json")).testResults;
  const passed = assertionResults.filter(({ status }) => status === "passed").map(({ title }) => title);
  const positive = readdirSync(inRepository("test/fixtures")).filter((name) =>
    existsSync(inRepository("test/fixtures", name, "check.ts")),
  );
  expect(passed).toEqual(["the host is Babel 8 on Node 24", ...positive]);
});
