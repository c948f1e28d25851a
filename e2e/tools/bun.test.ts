import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { save } from "../support/dev-server.ts";
import { addError, addWarning, expectErrorWithLocation, WARNING } from "../support/mistakes.ts";
import { useHost } from "../support/project.ts";
import { copyScript, expectScriptOutput } from "../support/script.ts";
import { snippets } from "../support/setup-page.ts";
import { start } from "../support/shell.ts";

const project = useHost("node-24");

beforeEach(() => copyScript(project));

describe("with the preload", () => {
  beforeEach(() => project.write(snippets("Bun")));

  test("`bun test` passes the Jest example", async () => {
    project.copy("examples/jest/src", "src");
    expect(await project.run("bun test")).toMatch(/5 pass\n 0 fail/);
  });

  test.each(["--watch src/main.ts", "--hot src/main.ts", "test --watch"])(
    "`bun %s` runs again after an edit, of a file with or without annotations",
    async (command) => {
      project.write({ "src/main.test.ts": 'import "./main";' });
      const { child, closed, output } = start(project.folder, `exec bun ${command}`);
      onTestFinished(async () => {
        child.kill("SIGKILL");
        await closed;
      });
      await expect.poll(output).toContain("Awaiting payment");
      await save(project, "src/order.ts", "Awaiting payment", "Not paid yet");
      await expect.poll(output).toContain("Not paid yet");
      await save(project, "src/main.ts", "format(5)", "format(2)");
      await expect.poll(output).toContain("text-message");
    },
  );
});

describe("enumsmith/esbuild", () => {
  beforeEach(() =>
    project.write({
      "build.ts": `
        import enumsmith from "enumsmith/esbuild";
        const settings = { entrypoints: ["src/main.ts"], outdir: "dist", sourcemap: "linked", throw: false };
        const { success, logs } = await Bun.build({ ...settings, plugins: [enumsmith()] });
        for (const { message } of logs) console.error(message);
        process.exit(success ? 0 : 1);`,
    }),
  );

  test("works in Bun.build, shows warnings, and leaves a text import as written", async () => {
    addWarning(project, "src/order.ts");
    project.write({
      "src/misspelled.js": "/** @enumHelper */ export const Side = { Port: 0 };",
      "src/sample.ts": "/** @enumHelpers */ export enum Sample { A }",
      "src/main.ts": `${project.read("src/main.ts")}
        import "./misspelled.js";
        import sample from "./sample.ts" with { type: "text" };
        await Bun.write("sample.txt", sample);`,
    });
    const output = await project.run("bun build.ts");
    expect(output).toContain(WARNING);
    expect(output).toContain("Did you mean @enumHelpers?");
    expectScriptOutput(await project.run("bun dist/main.js"));
    expect(project.read("sample.txt")).toBe(project.read("src/sample.ts"));
  });

  test("a bad annotation fails Bun.build, with its message and location", async () => {
    addError(project, "src/order.ts");
    expectErrorWithLocation(await project.fail("bun build.ts"));
  });

  test("says what to use in Bun.plugin", async () => {
    project.write({ "preload.ts": 'import enumsmith from "enumsmith/esbuild";\nBun.plugin(enumsmith());' });
    expect(await project.fail("bun preload.ts")).toMatch(
      /^TypeError: enumsmith\(unsupported-host\).* preload/m,
    );
  });
});
