import { describe, expect, test } from "vitest";
import { configure, copyExample, expectBuildToWork, scriptsIn, testNext } from "../support/next.ts";
import { useHost } from "../support/project.ts";
import { symptom } from "../support/setup-page.ts";

const project = useHost("next");

describe.each([
  { flag: "--turbopack", showsWarnings: true },
  { flag: "--webpack", showsWarnings: false },
])("the newest Next, $flag", ({ flag, showsWarnings }) => {
  describe("the example", () => testNext(project, { setup: "Next", flag, showsWarnings }));

  test("a build works with the React Compiler on", async () => {
    copyExample(project);
    configure(project, "Next", { reactCompiler: true });
    await project.run(`next build ${flag}`);
    // The compiler did rewrite the component whose file also has enums.
    const client = scriptsIn(project, "static").find((script) => script.includes("In the browser"));
    expect(client).toContain("react.memo_cache_sentinel");
    await expectBuildToWork(project);
  });

  test("a bundle has the table and the runtime only if it uses the helpers", async () => {
    async function build() {
      await project.run(`next build ${flag}`);
      return ["static", "server"].map((folder) => {
        const has = (text) => scriptsIn(project, folder).some((script) => script.includes(text));
        return {
          file: has("Something else from the file"),
          table: has("A label from the table"),
          runtime: has("EnumParseError"),
        };
      });
    }
    project.copy("e2e/apps/next-unused", "app");
    configure(project, "Next");
    const unused = { file: true, table: false, runtime: false };
    expect(await build()).toEqual([unused, unused]);

    project.edit("app/page.tsx", "{ greet }", "{ greet, PriorityHelpers }");
    project.edit("app/page.tsx", "</p>", "{PriorityHelpers.label(0)}</p>");
    const used = { file: true, table: true, runtime: true };
    expect(await build()).toEqual([used, used]);
  });
});

test("a bad option is one error, and not one more for each import of the helpers", async () => {
  project.copy("examples/next");
  project.edit("app/order.ts", "text=kebab", "text=kebap");
  const output = await project.fail("next build");
  expect(output).toContain("failed with 1 error:");
  expect(output).toContain("enumsmith(invalid-option)");
});

test("a missing plugin looks as the setup page says", async () => {
  project.copy("examples/next");
  project.remove("next.config.mjs");
  expect(await project.fail("next build")).toContain(symptom("The plugin is missing", "Turbopack"));
});
