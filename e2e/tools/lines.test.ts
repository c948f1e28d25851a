import { expect, test } from "vitest";
import { ENUM, IMPORT } from "../../test/lines/support.ts";
import { useHost } from "../support/project.ts";

const project = useHost("lines");

const STANDALONE = `/** @enumHelpers standalone text=kebab labels=sentence */
export enum OrderStatus {
  Pending,
}
`;

test("Prettier 2 lays out the lines, and its plugin for imports takes none away", async () => {
  project.write({ ".prettierrc": '{ "singleQuote": true }', "a.ts": `${ENUM}\n`, "b.ts": STANDALONE });
  await project.run("prettier --write a.ts b.ts");
  await project.run("enumsmith types");
  expect(project.read("a.ts").split("\n")[0]).toBe(IMPORT.replaceAll('"', "'"));
  expect(await project.run("enumsmith types")).toContain("0 of 2 files changed");
  await project.run("prettier --check a.ts b.ts");
  await project.run("tsc --noEmit --strict --module nodenext a.ts b.ts");
});

test("what a formatter gives back is not written if it is other code", async () => {
  // A copy of Prettier that is nearer to the file, with the plugin forced on.
  project.write({
    "src/node_modules/prettier/index.js": `const prettier = require("../../../node_modules/prettier");
      const plugins = [require("prettier-plugin-organize-imports")];
      module.exports = { ...prettier, format: (code, options) => prettier.format(code, { ...options, plugins }) };`,
    "src/.prettierrc": '{ "printWidth": 40 }',
    "src/a.ts": `${ENUM}\n`,
  });
  await project.run("enumsmith types");
  expect(project.read("src/a.ts")).toBe(
    `${IMPORT}\n\n${ENUM}\nexport declare const EHelpers: EnumHelpers<\n  typeof E\n>;\n`,
  );
});

test("Nuxt's scanner finds each line's helpers as a value, and nothing that is not there", async () => {
  project.write({
    "nuxt.config.ts": "",
    "utils/a.ts": `${ENUM}\n${STANDALONE}`,
    "scan.js": `import { scanExports } from "unimport";
      const found = await scanExports("utils/a.ts", true);
      console.log(found.filter(({ type }) => !type).map(({ name }) => name).sort().join());`,
  });
  await project.run("enumsmith types utils");
  expect(await project.run("node scan.js")).toBe("E,EHelpers,OrderStatus,OrderStatusHelpers\n");
});
