import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { run } from "../support/execute.ts";
import { adapters } from "../support/hosts.ts";
import { inFolder, root } from "../support/paths.ts";
import { typeErrors } from "../support/type-errors.ts";
import { ENUM, expectEdit, IMPORT, LINE, review, written } from "./support.ts";

const details = (diagnostics) => diagnostics.map(({ problem }) => problem.detail);

describe("in Nuxt", () => {
  const LISTED = `${LINE.replace("export ", "")}\nexport { EHelpers };`;
  const FILE = `${IMPORT}\n\n${ENUM}\n${LISTED}\n`;
  const renamed = (text) => text.replaceAll(/\bE(?=\b|Helpers)/g, "F");
  const standalone = ENUM.replace("@enumHelpers", "@enumHelpers standalone");
  const call = 'const EHelpers = /* @__PURE__ */ helpersFor(E, { name: "E" });';
  const valueImport = 'import { helpersFor } from "enumsmith";';
  const inNuxt = (use) => inFolder({ "nuxt.config.ts": "" }, (folder) => use(join(folder, "app/utils/a.ts")));

  test.each([
    ["a new line is exported in a list", `${ENUM}\n`, FILE],
    ["an exported line is mended", `${IMPORT}\n\n${ENUM}\n${LINE}\n`, FILE],
    [
      "the list follows the file's style",
      `import a from 'a'\r\n${ENUM}`.replace("*/\n", "*/\r\n"),
      `import a from 'a'\n${IMPORT}\n${ENUM}\n${LISTED}`
        .replaceAll('"', "'")
        .replaceAll(";", "")
        .replaceAll("\n", "\r\n"),
    ],
    [
      "a private line stays private",
      ...Array(2).fill(`${IMPORT}\n${ENUM}\n${LINE.replace("export ", "")}\n`),
    ],
    [
      "the list goes with its line",
      `${IMPORT}\nenum E { A }\n\n${LISTED}\n\nf();\n`,
      "enum E { A }\n\nf();\n",
    ],
    [
      "a list further down goes too",
      `${IMPORT}\nenum E { A }\n${LISTED.replace("\n", "\nf();\n")}\n`,
      "enum E { A }\nf();\n",
    ],
    ["a renamed enum gets a new list", FILE.replace("enum E", "enum F"), renamed(FILE)],
    [
      "a new standalone line is listed too",
      `${standalone}\n`,
      `${valueImport}\n\n${standalone}\n${call}\nexport { EHelpers };\n`,
    ],
    [
      "an exported standalone line stays",
      ...Array(2).fill(`${valueImport}\n${standalone}\nexport ${call}\n`),
    ],
  ])("%s", (_, before, after) => inNuxt((path) => expectEdit([before, after, path])));

  test("the finding for an exported line names the cause", () =>
    inNuxt((path) =>
      expect(details(review(`${IMPORT}\n${ENUM}\n${LINE}`, path).findings)).toEqual([
        expect.stringContaining("auto-imports"),
      ]),
    ));

  test.each([
    [{ "package.json": '{ "devDependencies": { "nuxt": "4" } }' }, LISTED],
    [{ "package.json": "{}", "layer/nuxt.config.js": "" }, LISTED],
    [{ "nuxt.config.ts": "", "layer/package.json": "{}" }, LINE],
    [{ "package.json": "null" }, LINE],
  ])("a file beside %j gets %j", (files, line) =>
    inFolder(files, (folder) => expect(written(ENUM, join(folder, "layer/utils/a.ts"))).toContain(line)),
  );

  test.each(adapters)("$name exports the listed helpers", async (host) => {
    expect((await run(host, FILE)).EHelpers.names).toEqual(["A"]);
  });
});

describe("in a global script", () => {
  const GLOBAL = ENUM.replace("export ", "");
  const INLINE = 'declare const EHelpers: import("enumsmith").EnumHelpers<typeof E>;';
  const STANDALONE = GLOBAL.replace("@enumHelpers", "@enumHelpers standalone");

  test.each([
    ["the line imports its own type", `${GLOBAL}\n`, `${GLOBAL}\n${INLINE}\n`],
    ["an alias makes no module", `import A = N.A;\n${GLOBAL}`, `import A = N.A;\n${GLOBAL}\n${INLINE}`],
    [
      "a line that lacks its import gets none",
      `${GLOBAL}\n${LINE.replace("export ", "")}`,
      `${GLOBAL}\n${INLINE}`,
    ],
    ["the line stays true in a module", ...Array(2).fill(`${GLOBAL}\n${INLINE}\nexport {};`)],
    ["the line goes with its annotation", `enum E { A }\n${INLINE}\n`, "enum E { A }\n"],
    [
      "a line about another file's enum stays",
      ...Array(2).fill(INLINE.replace("typeof E", 'typeof import("./e").E')),
    ],
  ])("%s", (_, before, after) => expectEdit([before, after]));

  test.each([
    ["a.mts", ""],
    ["a.cts", ""],
    ["a.ts", "export {};"],
    ["a.ts", "export = 1;"],
    ["a.ts", 'import a = require("a");'],
    ["a.ts", "import.meta.url;"],
  ])("%s with %j is a module", (path, code) => {
    expect(written(`${GLOBAL}\n${code}`, path)).toContain(IMPORT);
  });

  test("other files keep its names, and see the helpers", () => {
    const files = {
      [join(root, "a.ts")]: written(`${GLOBAL}\n/** @enumHelpers only=is */\ntype T = "a";`),
      [join(root, "b.ts")]: 'const e: E = EHelpers.parse("A"), t: T = "a"; THelpers.is(t);',
    };
    // These settings resolve packages as bundlers do, and leave a file without imports global.
    expect(Object.values(typeErrors(files, { module: 99, moduleResolution: 100, types: [] }))).toEqual([
      [],
      [],
    ]);
  });

  test.each(adapters)("$name supplies the helpers", async (host) => {
    const text = written(`${GLOBAL}\nglobalThis.seen(EHelpers.names);`).replace(
      "globalThis",
      'require("./spy")',
    );
    const seen = [];
    await run(host, text, { modules: { "./spy": { seen: (names) => seen.push(names) } } });
    expect(seen).toEqual([["A"]]);
  });

  const tsconfig = (compilerOptions) => ({ "tsconfig.json": JSON.stringify({ compilerOptions }) });
  const modules = { "package.json": '{ "type": "module" }' };

  test.each([{}, tsconfig({}), tsconfig({ module: "node16", moduleDetection: "legacy" })])(
    "a standalone line is refused beside %j",
    (files) =>
      inFolder(files, (folder) => {
        const { edits, findings, refusals } = review(STANDALONE, join(folder, "a.ts"));
        expect([edits, findings]).toEqual([[], refusals]);
        expect(details(refusals)).toEqual([expect.stringContaining("export {}")]);
      }),
  );

  test.each([modules, tsconfig({ moduleDetection: "force" }), tsconfig({ module: "NodeNext" })])(
    "a standalone line is written beside %j, which makes it a module",
    (files) =>
      inFolder(files, (folder) =>
        expect(written(STANDALONE, join(folder, "a.ts"))).toContain("import { helpersFor }"),
      ),
  );
});
