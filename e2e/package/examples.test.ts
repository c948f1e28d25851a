// Each example with only the packages that it lists, and its own config and scripts.

import { beforeEach, describe, expect, test } from "vitest";
import { dependenciesOf, readTracked } from "../support/paths.ts";
import { useHost } from "../support/project.ts";
import { snippets } from "../support/setup-page.ts";
import { compilers } from "../support/typescript.ts";

describe.each([
  { name: "vite-react", host: "vite", setup: "Vite", source: "src", script: "build", says: "built in" },
  { name: "next", host: "next", setup: "Next", source: "app", script: "build", says: "/api/order" },
  { name: "jest", host: "jest", setup: "Babel", source: "src", script: "test", says: "5 passed, 5 total" },
])("examples/$name", ({ name, host, setup, source, script, says }) => {
  const example = `examples/${name}`;
  const project = useHost(host, example);
  beforeEach(() => project.copy(example));

  test("has the config and the versions that the other tests run", () => {
    const [[file, text]] = Object.entries(snippets(setup));
    expect(readTracked(`${example}/${file}`)).toBe(text);
    expect(dependenciesOf(`e2e/hosts/${host}`)).toMatchObject(dependenciesOf(example));
  });

  test(`passes npm run ${script}`, async () => {
    expect(await project.run(`npm run ${script}`)).toContain(says);
  });

  test("has the helpers lines that `enumsmith types` writes, and type-checks", async () => {
    await project.run("npm run typecheck");
    for (const { tsc } of compilers) expect(await project.run(tsc)).toBe("");

    // Both checks notice a helpers line that is wrong.
    project.edit(`${source}/order.ts`, "FlagsHelpers<", "EnumHelpers<");
    expect(await project.fail("enumsmith types --check")).toContain("order.ts");
    for (const { tsc } of compilers) expect(await project.fail(tsc)).toContain("'toggle' does not exist");
  });
});

describe("examples/next", () => {
  const project = useHost("next", "examples/next");

  test("has a current lock file, and its check fails on a rename that breaks links", async () => {
    project.copy("examples/next");
    expect(await project.run("npm run check")).toContain("0 errors and 0 warnings");
    project.edit("app/order.ts", "OutForDelivery", "OnTheWay");
    expect(await project.fail("npm run check")).toContain("add @alias out-for-delivery");
  });
});
