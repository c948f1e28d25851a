import { mkdirSync, symlinkSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { swc } from "../support/hosts.ts";
import { fix, folderWith, lint, plugin, runFiles, tester } from "./support.ts";

const enumOf = (name, members = 'A = "a", B = "b"') =>
  `/** @enumHelpers */\nexport enum ${name} { ${members} }\n`;

const FILES = {
  "src/e.ts": `${enumOf("E")}export const other = 1;\nexport default E;`,
  "src/two.ts": enumOf("F") + enumOf("G"),
  "src/plain.ts": 'export enum E { A = "a" }',
  "src/private.ts": '/** @enumHelpers */\nenum E { A = "a" }\nexport { E };',
  "src/script.js": '/** @enumHelpers */\nexport const E = Object.freeze({ A: "a" });',
  "src/sides.ts":
    '/** @enumHelpers */\nexport const SIDES = ["a"] as const;\nexport type Side = (typeof SIDES)[number];',
  "src/all/index.ts": 'export * from "../two";\nexport * from "../e.js";',
  "src/named.ts": 'export { E, EHelpers } from "./all";',
  "src/renamed.ts": 'export { E as Kind, EHelpers as Kinds } from "./e";',
  "src/relayed.ts": 'import { E, EHelpers } from "./e";\nexport { E, EHelpers };',
  "src/default.ts": 'import Kind, { EHelpers as Kinds } from "./e"\nexport default Kind\nexport { Kinds }',
  "src/spaces.ts": 'export * as api from "./e";',
  "src/alias.ts": 'export * from "./e";\nexport { E as Kind } from "./e";',
  "src/half.ts": 'export { E } from "./e";',
  "src/typed.ts": 'export { E, type EHelpers } from "./e";',
  "src/hiding.ts": 'export * from "./e";\nexport const E = { Z: "z" };',
  "src/commented.ts": '// export * from "./e";\nexport {};',
  "src/loop.ts": 'export * from "./loop";\nexport { F } from "./loop";',
  "src/broken.ts": "/** @enumHelpers */\nexport enum E { A = ",
};

const project = folderWith({
  ...FILES,
  "package.json":
    '{ "name": "app", "imports": { "#src/*": "./src/*.js" }, "exports": { "./e": "./src/e.ts" } }',
  "tsconfig.json": '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
  "tsconfig.app.json": '{ /* as Vite has it */ "extends": "./config/base.json" }',
  "config/base.json": '{ "compilerOptions": { "paths": { "@/*": ["../missing/*", "../src/*"] } } }',
  "src/module.mts": enumOf("E"),
  "src/Kinds.vue": `<script lang="ts">\n${enumOf("E")}</script>`,
  "packages/source/package.json":
    '{ "exports": { ".": "./src/index.ts", "./*": { "import": "./src/*.ts" } } }',
  "packages/source/src/index.ts": 'export * from "./e";',
  "packages/source/src/e.ts": enumOf("E"),
  "packages/built/package.json": '{ "main": "dist/index.js", "types": "dist/index.d.ts" }',
  "packages/built/tsconfig.json": '{ "compilerOptions": { "outDir": "dist" } }',
  "packages/built/src/index.ts": enumOf("E"),
  "packages/bundled/package.json":
    '{ "exports": { ".": "./dist/index.mjs", "./e": { "types": "./lib/esm/e.d.mts" } } }',
  "packages/bundled/dist/index.mjs": "export const E = {};",
  "packages/bundled/src/index.ts": 'export * from "./e";',
  "packages/bundled/src/e.ts": enumOf("E"),
  "node_modules/installed/package.json": "{}",
  "node_modules/installed/index.ts": enumOf("E"),
  "faulty/tsconfig.json": '{ "extends": "./missing.json" }',
  "faulty/package.json": "{",
});
mkdirSync(project.path("node_modules/@team"));
for (const name of ["source", "built", "bundled"])
  symlinkSync(project.path(`packages/${name}`), project.path(`node_modules/@team/${name}`), "junction");

const filename = project.path("src/main.ts");
const tests = (imports, name = "E") =>
  `${imports}\nexport const f = (x): boolean => Object.values(${name}).includes(x);`;
const asks = (imports, name = "EHelpers") => `${imports}\nexport const f = (x): boolean => ${name}.is(x);`;
const from = (source) => [
  tests(`import { E } from "${source}";`),
  asks(`import { EHelpers } from "${source}";`),
];
const keeping = (imports) => `${imports}\nexport const a = E.A;`;

const RUNNABLE = [
  ...["./e", "./e.js", "./e.ts", "./script.js", "./all", "./all/", "./named", "./relayed"].map(from),
  [tests(keeping('import { E } from "./e";')), asks(keeping('import { E, EHelpers } from "./e";'))],
  [
    tests(keeping("import {\n  E,\n  other,\n} from './e'")),
    asks(keeping("import {\n  E,\n  EHelpers,\n  other,\n} from './e'")),
  ],
  [tests('import { E as Local } from "./e";', "Local"), asks('import { EHelpers } from "./e";')],
  [tests('import { Kind } from "./renamed";', "Kind"), asks('import { Kinds } from "./renamed";', "Kinds")],
  [tests('import { E, EHelpers as H } from "./e";'), asks('import { EHelpers as H } from "./e";', "H")],
  [tests('import { EHelpers, E } from "./e";'), asks('import { EHelpers } from "./e";')],
  [
    tests('import {\n  EHelpers, // why\n  E\n} from "./e";'),
    asks('import {\n  EHelpers // why\n} from "./e";'),
  ],
  [
    tests('import { E } from "./half";\nimport { EHelpers } from "./e";'),
    asks('import { EHelpers } from "./e";'),
  ],
  [tests('import * as api from "./all";', "api.E"), asks('import * as api from "./all";', "api.EHelpers")],
  [
    tests('import { api } from "./spaces";', "api.E"),
    asks('import { api } from "./spaces";', "api.EHelpers"),
  ],
  [tests('import E from "./default";'), asks('import { Kinds } from "./default";', "Kinds")],
  [tests('import E from "./e";\nimport { EHelpers } from "./e";'), asks('import { EHelpers } from "./e";')],
  [tests("import E from './e'"), asks("import { EHelpers } from './e'")],
  [
    tests(keeping('import E from "./e"; // why')),
    asks(keeping('import E from "./e"; // why\nimport { EHelpers } from "./e";')),
  ],
  [
    tests(`import { E as Api } from "./e";\n${enumOf("E")}`, "Api"),
    asks(`import { EHelpers as ApiHelpers } from "./e";\n${enumOf("E")}`, "ApiHelpers"),
  ],
  [
    'import { E } from "./e";\nexport const f = (x, EHelpers): boolean => Object.values(E).includes(x);',
    'import { EHelpers as EHelpers2 } from "./e";\nexport const f = (x, EHelpers): boolean => EHelpers2.is(x);',
  ],
];

const RESOLVED = [
  ...["./module.mjs", "./Kinds.vue", "@/e", "@/all", "#src/e", "app/e"],
  ...["@team/source", "@team/source/e", "@team/built", "@team/built/dist/index.js"],
  ...["@team/bundled", "@team/bundled/e"],
].map(from);

const cast = (imports, type) => `${imports}\nexport const f = (x: string) => x as ${type} | undefined;`;
const parsed = (imports, name = "EHelpers") =>
  `${imports}\nexport const f = (x: string) => ${name}.tryParse(x);`;
const TYPE_USE = "\nlet e: E;";

const CASTS = [
  [
    cast('import { EHelpers } from "./e";\nimport type { E } from "./e";', "E"),
    parsed('import { EHelpers } from "./e";'),
  ],
  [cast('import type { E } from "./e";', "E"), parsed('import { EHelpers } from "./e";')],
  [
    cast(`import type { E } from "./e";${TYPE_USE}`, "E"),
    parsed(`import type { E } from "./e";\nimport { EHelpers } from "./e";${TYPE_USE}`),
  ],
  [
    cast(`import { type E } from "./e";${TYPE_USE}`, "E"),
    parsed(`import { type E, EHelpers } from "./e";${TYPE_USE}`),
  ],
  [
    cast(`import { type Kind, other, type E } from "./alias";${TYPE_USE}`, "Kind"),
    parsed(`import { other, type E, EHelpers } from "./alias";${TYPE_USE}`),
  ],
  [cast('import type * as api from "./e";', "api.E"), parsed('import { EHelpers } from "./e";')],
  [
    cast('import type { Side } from "./sides";', "Side"),
    parsed('import { SIDESHelpers } from "./sides";', "SIDESHelpers"),
  ],
];

const NOWHERE = [
  "./plain",
  "./private",
  "./hiding",
  "./commented",
  "./loop",
  "./broken",
  "./missing",
  "./e.ts/x",
];

tester.run("prefer-helpers across files", plugin.rules["prefer-helpers"], {
  valid: [
    ...[...NOWHERE, "installed", "absent", "@team/built/..", "#other", "node:fs", ""].map((source) => ({
      code: from(source)[0],
      filename,
    })),
    { code: tests('import { F } from "./loop";', "F"), filename },
    { code: tests('import E from "./all";'), filename },
    { code: tests('import * as E from "./e";'), filename },
    { code: from("@/e")[0], filename: project.path("faulty/main.ts") },
  ],
  invalid: [
    ...[...RUNNABLE, ...RESOLVED].map(([code, output]) => ({
      code,
      output,
      errors: [{ messageId: "same" }],
    })),
    ...CASTS.map(([code, output]) => ({
      code,
      errors: [{ messageId: "cast", suggestions: [{ messageId: "replace", output }] }],
    })),
    ...["./half", "./typed"].map((source) => ({
      code: from(source)[0],
      errors: [
        { message: `E has helpers. You can use EHelpers.is(…) once "${source}" exports the helpers.` },
      ],
    })),
  ].map((example) => ({ ...example, filename })),
});

const resultsOf = async (source) => {
  const { f } = await runFiles(swc, { ...FILES, "src/main.ts": source }, "src/main.ts");
  return ["a", "b", "A", "toString", 0].map((input) => f(input));
};

test("each fix leaves the results as they were", async () => {
  for (const [code, output] of RUNNABLE)
    expect(await resultsOf(output), output).toEqual(await resultsOf(code));
});

describe("eslint --fix", () => {
  const module = (names, uses) =>
    `import { ${names} } from "./all";\nexport const f = (input, x = () => input) => [\n${uses.join(",\n")}];`;
  const thrice = (names, use) => [...names, ...names, ...names].map(use);

  test("mends many uses of several enums, and leaves no import unused", async () => {
    const before = module(
      "E, F, G",
      thrice("EFG", (name) => `Object.values(${name}).includes(x())`),
    );
    const after = module(
      "EHelpers, FHelpers, GHelpers",
      thrice("EFG", (name) => `${name}Helpers.is(x())`),
    );
    expect(fix(filename, before)).toMatchObject({ output: after, messages: [] });
    expect(await resultsOf(after)).toEqual(await resultsOf(before));
  });

  test("leaves a use for which the rule is disabled", () => {
    const disabled = "// eslint-disable-next-line enumsmith/prefer-helpers\nObject.keys(E).length";
    expect(fix(filename, module("E", ["Object.keys(E).length", disabled])).output).toBe(
      module("E, EHelpers", ["EHelpers.names.length", disabled]),
    );
  });
});

describe("a change in another file is noticed", () => {
  const verdicts = (name, source) =>
    lint(project.path(name), from(source)[0]).map(({ messageId }) => messageId);

  test("when the same file is linted again", () => {
    expect(verdicts("again/main.ts", "./barrel")).toEqual([]);
    project.write({ "again/barrel.ts": 'export * from "./e";', "again/e.ts": "export enum E {}" });
    expect(verdicts("again/main.ts", "./barrel")).toEqual([]);
    project.write({ "again/e.ts": enumOf("E") });
    expect(verdicts("again/main.ts", "./barrel")).toEqual(["same"]);
  });

  test("at once if a report rests on it", () => {
    project.write({ "once/e.ts": enumOf("E", 'A = "a"') });
    expect(verdicts("once/first.ts", "./e")).toEqual(["same"]);
    project.write({ "once/e.ts": enumOf("E", "A = 100") });
    expect(verdicts("once/second.ts", "./e")).toEqual(["different"]);
  });

  test("in another file after a pause", () => {
    project.write({ "pause/e.ts": "export enum E {}" });
    expect(verdicts("pause/first.ts", "./e")).toEqual([]);
    project.write({ "pause/e.ts": enumOf("E") });
    const clock = vi.spyOn(performance, "now").mockReturnValue(performance.now() + 2000);
    expect(verdicts("pause/second.ts", "./e")).toEqual(["same"]);
    clock.mockRestore();
  });
});
