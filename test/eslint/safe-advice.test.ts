// Code on which the rule's advice once did harm, and more of each kind.

import { compileScript, parse } from "@vue/compiler-sfc";
import { describe, expect, test } from "vitest";
import { adapters } from "../support/hosts.ts";
import { typeErrors } from "../support/type-errors.ts";
import { fix, lint, projectWith, runFiles, STRICT, suggested, withLines } from "./support.ts";

const annotated = (code) => withLines(`/** @enumHelpers */\n${code}\n`);
const ENUM = 'export enum E { A = "a", B = "b" }';
const GUARD = "Object.values(E).includes(x as E)";

const FILES = {
  "e.ts": annotated(ENUM),
  "n.ts": annotated("export enum N { A, B }"),
  "sides.ts": annotated(
    'export const SIDES = ["l", "r"] as const;\nexport type Side = (typeof SIDES)[number];',
  ),
};
const project = projectWith(FILES);
const path = project.path("main.ts");

const SOURCES = { E: "e", EHelpers: "e", N: "n", SIDES: "sides" };
/** The code with an import for each name of `FILES` that it has. */
const importing = (code) =>
  Object.entries(SOURCES)
    .filter(([name]) => new RegExp(`\\b${name}\\b`).test(code))
    .map(([name, source]) => `import { ${name} } from "./${source}";\n`)
    .join("") + code;
const inFunction = (body, parameter = "x: string") =>
  importing(`export function f(${parameter}) {\n${body}\n}\n`);

function expectToCompile(texts) {
  const files = Object.fromEntries(texts.map((text, i) => [project.path(`checked-${i}.ts`), text]));
  expect(Object.values(typeErrors(files, STRICT)).flat()).toEqual([]);
}

const exportsOf = (host, source) => runFiles(host, { ...FILES, "main.ts": source }, "main.ts");
const advice = (source, file = path) =>
  lint(file, source).filter(({ ruleId }) => ruleId.endsWith("prefer-helpers"));

describe("at a cast", () => {
  describe.each(adapters)("through $name", (host) => {
    test.each([
      ['const query = new Map([["tab", x]]); return (query.get("tab") as E) ?? E.A;', "a"],
      ["return (x as E) || E.A;", "a"],
      ["return (x || undefined) as E;", undefined],
      ["return (x ?? E.A) as E;", "a"],
      ["const tab = x as E; return tab ? tab.toUpperCase() : null;", null],
    ])("the first suggestion for `%s` takes bad input", async (body, fallback) => {
      const source = inFunction(body);
      const [{ f: before }, { f }] = await Promise.all(
        [source, suggested(source, advice(source)[0])[0]].map((text) => exportsOf(host, text)),
      );
      expect([f("b"), f("nonsense"), f(""), f(undefined)]).toEqual([
        before("b"),
        fallback,
        fallback,
        fallback,
      ]);
    });
  });

  test("a suggestion that can throw comes second, and says so", () => {
    expect(advice(inFunction("return x as E;"))[0].suggestions.map(({ desc }) => desc)).toEqual([
      "Use EHelpers.tryParse(…).",
      "Use EHelpers.parse(…), which throws for bad input.",
    ]);
  });

  test.each([
    "return (x as E).length;",
    "show(x as E);",
    "const tab = (x || undefined) as E; return tab.length;",
    "const tab = x as E | undefined; if (!tab) throw new Error();",
    "const read = () => x as E; return read().length;",
    "return (x as E) ?? fail();",
  ])("there is no suggestion for `%s`, where undefined could throw", (body) => {
    const messages = advice(inFunction(body));
    expect(messages.map(({ messageId, suggestions }) => [messageId, suggestions])).toEqual([
      ["unchecked", undefined],
    ]);
  });

  test("after the helpers' guard, the suggestion drops it", () => {
    const pairs = [
      "if (EHelpers.is(x)) use(%);",
      "if (!EHelpers.is(x)) return; use(%);",
      "return x.length > 0 && EHelpers.is(x) && use(%);",
      "while (EHelpers.is(x)) return use(%);",
      "switch (x.length) { case 1: if (!EHelpers.is(x)) break; use(%); }",
    ].map((body) =>
      ["x as E", "x"].map((value) => inFunction(body.replace("%", value), "x: string, use: (e: E) => 1")),
    );
    pairs.push(
      ["{ x: x as E }", "{ x }"].map((value) => inFunction(`return EHelpers.is(x) ? ${value} : E.A;`)),
    );
    for (const [before, after] of pairs) expect(suggested(before, advice(before)[0])).toEqual([after]);
    expectToCompile(pairs.flat());
  });
});

test.each([
  "return Object.values(E);",
  "return Object.values(E).length;",
  "return Object.values(E).map((value) => ({ value }));",
  "for (const value of Object.values(N)) show(value);",
])("`%s` gains nothing, and is not reported", (body) => {
  expect(advice(inFunction(body))).toEqual([]);
});

describe("where a type could change, --fix does not", () => {
  const SOURCES = [
    inFunction("if (!Object.values(E).includes(x)) throw new Error(x.trim());", "x: E"),
    inFunction(
      "return Object.values(E).includes(x.kind) ? 0 : x.id;",
      "x: { kind: E.A; id: 1 } | { kind: E.B; id: 2 }",
    ),
    inFunction("(() => { if (Object.values(E).includes(x)) throw 1; })(); return x.trim();", "x: E"),
    inFunction("for (; ; x.trim()) if (Object.values(E).includes(x)) break;", "x: E"),
    inFunction('const rows = Object.keys(E).map((key) => ({ key })); rows.unshift({ key: "" });'),
    inFunction("let [first] = Object.keys(E); first = x; return first;"),
    inFunction("let name = N[N.A]; name = x; return name;"),
    inFunction("return N[0] === 'Other';"),
    inFunction("// @ts-expect-error\nreturn SIDES.includes(x);"),
    inFunction(`/* @ts-expect-error */\n\n${"/".repeat(100)}\nreturn SIDES.includes(x);`),
    inFunction("return Object.values(E).includes(\n// @ts-expect-error\nx);"),
  ];

  test.each(SOURCES)("%j", (source) => {
    expect(fix(path, source)).toMatchObject({ output: source, messages: [{ messageId: "different" }] });
  });

  test("and each of these compiles", () => expectToCompile(SOURCES));
});

describe("an object that changes after its helpers have read it", () => {
  const CODES = 'export const Codes: Record<string, string> = { A: "a" } as const;';
  const asking = (name) => `\nexport const f = (x: any) => Object.values(${name}).includes(x);`;

  test.each([
    annotated(`${CODES}\nCodes.B = "b";`) + asking("Codes"),
    annotated(`${ENUM}\nObject.assign(E, { C: "c" });`) + asking("E"),
    annotated(`${ENUM}\nconst add = (table: any) => { table.C = "c"; };\nadd(E);`) + asking("E"),
    importing(`Object.assign(E, { C: "c" });${asking("E")}`),
    `import * as api from "./e";\ndelete (api.E as any).A;${asking("api.E")}`,
    importing('(SIDES as any).push("x");\nexport const f = (x: any) => SIDES.includes(x);'),
  ])("is not reported: %j", (source) => {
    expect(advice(source)).toEqual([]);
  });

  test("is not fixed where its type would let another file change it", () => {
    const source = annotated(CODES) + asking("Codes");
    expect(fix(path, source)).toMatchObject({ output: source, messages: [{ messageId: "different" }] });
  });
});

describe("where the helpers may be missing, there is no edit", () => {
  const expectOnlyMessage = (name, source, pattern) => {
    const messages = advice(source, project.path(name));
    expect(messages).toMatchObject([{ message: expect.stringMatching(pattern) }]);
    expect([messages[0].fix, messages[0].suggestions]).toEqual([undefined, undefined]);
  };
  const FROM_BARREL = `import { E } from "../e";\nimport { EHelpers } from "./all";\nconst x = "a";\nexport const ok = ${GUARD}, later = () => EHelpers;`;

  test.each([
    ["direct", { "all.ts": 'export * from "./main";\nexport * from "../e";' }],
    ["far", { "all.ts": 'import "./b";\nexport { EHelpers } from "../e";', "b.ts": 'require("./main");' }],
    ["aliased", { "all.ts": 'export * from "~/somewhere";\nexport * from "../e";' }],
  ])("they come through a barrel that is in a cycle: %s", (folder, files) => {
    for (const [name, text] of Object.entries({ ...files, "main.ts": FROM_BARREL }))
      project.write({ [`${folder}/${name}`]: text });
    expectOnlyMessage(`${folder}/main.ts`, FROM_BARREL, /"\.\/all", which may import this file/);
  });

  test("though a barrel without a cycle serves", () => {
    project.write({
      "open/all.ts": 'export type * from "./main";\nexport * from "../e";',
      "open/main.ts": FROM_BARREL,
    });
    expect(fix(project.path("open/main.ts"), FROM_BARREL).output).toBe(
      FROM_BARREL.replace('import { E } from "../e";\n', "").replace(GUARD, "EHelpers.is(x)"),
    );
  });

  test("a barrel passes them on later than the enum", () => {
    const source = 'import { E } from "./all";\nexport const count = Object.keys(E).length;';
    const all = 'export { E } from "../e";\nexport * from "./main";\nexport { EHelpers } from "../e";';
    project.write({ "late/all.ts": all, "late/main.ts": source });
    expectOnlyMessage("late/main.ts", source, /which may import this file/);
  });

  test("the file imported only a type, from a module that runs code", () => {
    project.write({ "server/e.ts": `${annotated(ENUM)}connect();` });
    const source = 'import type { E } from "./e";\nexport const f = (x: string) => x as E | undefined;';
    expectOnlyMessage("server/main.ts", source, /"\.\/e", which runs code as it loads/);
  });

  const route = (source, server, client) =>
    `import { E, load } from "./${source}";\nexport async function ${server}(x: string) { return load(E.A); }\n` +
    `export const Page = (x: string) => ${client};`;

  test.each([
    ["db.server", "", "read"],
    [".server/db", "", "read"],
    ["lib/server/db", "", "read"],
    ["marked", 'import "server-only";\n', "read"],
    ["connected", "connect();\n", "loader"],
    ["connected", "connect();\n", "getServerSideProps"],
  ])("the browser's code has only a type of %s, with %j and %s", (source, head, server) => {
    project.write({ [`route/${source}.ts`]: `${head}${annotated(ENUM)}export const load = (e: E) => e;` });
    expectOnlyMessage(
      "route/main.ts",
      route(source, server, "x as E | undefined"),
      /that the browser may load/,
    );
    const [needsValue] = advice(route(source, server, "(x as E) ?? E.A"), project.path("route/main.ts"));
    expect(needsValue.suggestions).toHaveLength(1);
  });

  test("a cast runs while the enum's file waits for this one", () => {
    const source = 'import { E } from "./e";\nexport const tab = read() as E | undefined, first = () => E.A;';
    project.write({ "waits/e.ts": `import "./main";\n${annotated(ENUM)}`, "waits/main.ts": source });
    expectOnlyMessage("waits/main.ts", source, /once EHelpers is defined/);
  });

  test.each([
    ["e.ts", "e.native.ts", [".native", ""]],
    ["e_tv.tsx", "e.ts", ["", "_tv"]],
    ["e.ios.js", "e.ts", undefined],
  ])("the platform variant %s has no annotation", (variant, found, moduleSuffixes) => {
    project.write({
      [`for-${variant}/tsconfig.json`]: JSON.stringify({ compilerOptions: { moduleSuffixes } }),
      [`for-${variant}/${found}`]: FILES["e.ts"],
      [`for-${variant}/${variant}`]: 'export const E = { A: "a" };',
    });
    expectOnlyMessage(
      `for-${variant}/main.ts`,
      inFunction(`return ${GUARD};`),
      `once ${variant} has the helpers too`,
    );
  });
});

test.each([
  `defineProps({ tab: { validator: (x: string) => ${GUARD} } });`,
  `defineEmits({ pick: (x: string) => ${GUARD} });`,
  `defineModel({ validator: (x: string) => ${GUARD} });`,
  "withDefaults(defineProps<{ count?: number }>(), { count: () => Object.keys(E).length });",
])("Vue still builds `%s` with an enum of <script setup>", (macro) => {
  const source = `<script setup lang="ts">\n/** @enumHelpers */\nenum E { A = "a" }\n${macro}\n</script>`;
  const { output, messages } = fix(project.path("a.vue"), source);
  expect(messages).toEqual([]);
  expect(output).toContain(macro);
  expect(compileScript(parse(output).descriptor, { id: "a" }).content).toContain("Object.");
});

test("--fix removes each import that it leaves unused", () => {
  const asking = (imports, ...guards) =>
    `${imports}\n${guards.map((guard, i) => `export const f${i} = (x: string): boolean => ${guard};`).join("\n")}`;
  const SIDE = "SIDES.includes(x as Side)";
  const sides = (count) =>
    asking('import { SIDESHelpers } from "./sides";', ...Array(count).fill("SIDESHelpers.is(x)"));
  const afterHelpers = asking('import { EHelpers } from "./e";', "EHelpers.is(x)", "EHelpers.is(x)");
  const pairs = [
    [asking('import { SIDES, type Side } from "./sides";', SIDE), sides(1)],
    [
      asking('import type { Side } from "./sides";\nimport { SIDES } from "./sides";', SIDE, SIDE, SIDE),
      sides(3),
    ],
    [asking('import { EHelpers, E } from "./e";', "EHelpers.is(x)", GUARD), afterHelpers],
    [
      asking('import { EHelpers } from "./e";\nimport { E } from "./e";', GUARD, "EHelpers.is(x)"),
      afterHelpers,
    ],
    [
      `/** @param {E} x */\n${asking('import { E } from "./e";', GUARD, GUARD)}`,
      `/** @param {E} x */\n${afterHelpers}`,
    ],
  ];
  for (const [before, after] of pairs) expect(fix(path, before).output).toBe(after);
  expectToCompile(pairs.flat());
});
