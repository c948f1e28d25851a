// Runs the blocks of docs/recipes.md against the real libraries, and then uses what they export as an app would.

import { beforeAll, describe, expect, test } from "vitest";
import { examplesOf } from "../../test/package/examples.ts";
import { checksOf, checkTypes, compileExamples, runExamples } from "../../test/package/run-examples.ts";
import { babel, swc } from "../../test/support/hosts.ts";
import { readTracked } from "../support/paths.ts";
import { holdHost } from "../support/project.ts";

const project = holdHost("recipes");
const examples = examplesOf(readTracked("docs/recipes.md"));

beforeAll(() => project.write({ "app/package.json": '{ "type": "module" }' }));

test("the recipes type-check", () => {
  expect(checkTypes(project.path("app"), new Map([["types", examples]])).get("types")).toEqual([]);
});

describe.each([babel, swc])("through $name", (host) => {
  const folder = `app/${host === babel ? "babel" : "swc"}`;
  beforeAll(() => compileExamples(project.path(folder), host, examples));

  test("the recipes give the results that they state", async () => {
    expect(await runExamples(project.path(folder))).toEqual(checksOf(examples));
  });

  test("their forms, routes, tools and column work", async () => {
    project.copy("e2e/apps/recipes", folder);
    expect(await project.run(`node --test-reporter=tap ${folder}/use.mjs`)).toMatch(/^# pass 9$/m);
  });
});
