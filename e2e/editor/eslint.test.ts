import { readFileSync } from "node:fs";
import { beforeEach, describe, expect, test } from "vitest";
import { readTracked } from "../support/paths.ts";
import { useHost } from "../support/project.ts";
import { snippets } from "../support/setup-page.ts";
import { compilers } from "../support/typescript.ts";

const EXAMPLE = "examples/vite-react";

describe.each(["eslint-9", "eslint-10"])("%s", (host) => {
  const project = useHost(host);
  beforeEach(() => {
    project.copy(EXAMPLE);
    project.write(snippets("ESLint config"));
  });

  test("--fix alone makes an example without its helpers lines type-check", async () => {
    const original = readTracked(`${EXAMPLE}/src/order.ts`);
    project.write({
      "src/order.ts": original.replace(/^import .*\n\n|^export declare const [^]*?;\n/gm, ""),
    });
    expect(await project.fail("tsc")).toContain("OrderStatusHelpers");
    expect(await project.fail("eslint")).toContain("enumsmith/helpers-line");

    await project.run("eslint --fix");
    expect(await project.run("tsc")).toBe("");
    expect(project.read("src/order.ts")).toBe(original);
  });

  test("a mistake is reported at its place, from a CommonJS config too", async () => {
    project.edit("src/order.ts", "@alias", "@alais");
    project.remove("eslint.config.js");
    project.write({
      "eslint.config.cjs":
        'module.exports = [...require("typescript-eslint").configs.recommended, require("enumsmith/eslint").configs.recommended];',
    });
    expect(await project.fail("eslint src")).toMatch(
      /7:7 +error +enumsmith\(.*@alias.*enumsmith\/valid-annotation/,
    );
  });

  test("--fix follows a path alias and a barrel to the enum, and the result type-checks", async () => {
    project.edit("tsconfig.json", '"strict": true,', '"strict": true, "paths": { "@/*": ["./src/*"] },');
    const use = (name, list) =>
      `import { ${name} } from "@/model";\n\nexport const count = ${list}.length;\n`;
    project.write({
      "src/model/index.ts": 'export * from "./side.js";\n',
      "src/model/side.ts": '/** @enumHelpers */\nexport enum Side {\n  Left = "left",\n}\n',
      "src/count.ts": use("Side", "Object.keys(Side)"),
    });
    expect(await project.run("eslint --fix")).toBe("");
    expect(project.read("src/count.ts")).toBe(use("SideHelpers", "SideHelpers.names"));
    expect(await project.run("tsc")).toBe("");
  });

  test("a report links to the installed docs of its rule", async () => {
    project.edit("src/order.ts", "@alias", "@alais");
    const { rulesMeta } = JSON.parse(await project.fail("eslint --format json-with-metadata src")).metadata;
    const url = new URL(rulesMeta["enumsmith/valid-annotation"].docs.url);
    expect(url.href).toMatch(/\/node_modules\/enumsmith\/docs\/eslint\.md#valid-annotation$/);
    expect(readFileSync(url, "utf8")).toContain("## valid-annotation");
  });

  test("the plugin's types fit defineConfig", async () => {
    project.write({
      "eslint.config.ts": `import enumsmith from "enumsmith/eslint";
        import { defineConfig } from "eslint/config";
        import tseslint from "typescript-eslint";
        export default defineConfig(enumsmith.configs.recommended, { plugins: { enumsmith } });
        export const older = tseslint.config(enumsmith.configs.recommended);`,
    });
    project.edit("tsconfig.json", '"src", "vite.config.ts"', '"eslint.config.ts"');
    for (const { tsc } of compilers) expect(await project.run(tsc)).toBe("");
  });
});

describe("eslint-8", () => {
  const project = useHost("eslint-8");

  test("each rule reports and fixes, and the result type-checks", async () => {
    const guard = (name, code) =>
      `import { ${name} } from "./side";\n\nexport const ok = (x: string): boolean => ${code};\n`;
    project.write({
      "eslint.config.js": `import parser from "@typescript-eslint/parser";
        import enumsmith from "enumsmith/eslint";
        export default [{ files: ["**/*.ts"], languageOptions: { parser } }, enumsmith.configs.recommended];`,
      "tsconfig.json":
        '{ "compilerOptions": { "strict": true, "noUnusedLocals": true, "noEmit": true, "target": "es2020", "moduleResolution": "node" } }',
      "src/side.ts": '/** @enumHelpers */\nexport enum Side {\n  /** @lable Port */\n  Left = "left",\n}\n',
      "src/guard.ts": guard("Side", "Object.values(Side).includes(x as Side)"),
    });
    const report = await project.fail("eslint src");
    for (const rule of ["valid-annotation", "helpers-line", "prefer-helpers"])
      expect(report).toContain(`enumsmith/${rule}`);

    project.edit("src/side.ts", "@lable", "@label");
    expect(await project.run("eslint --fix src")).toBe("");
    expect(project.read("src/guard.ts")).toBe(guard("SideHelpers", "SideHelpers.is(x)"));
    expect(await project.run("tsc")).toBe("");
  });
});
