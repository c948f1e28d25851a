// `migrate --write` with real checkers, in the project layouts that could hide a bad edit from them.

import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { code, hintedListFile, inApp, listFile, pushFile, ROLE, tsconfig } from "../migrate/support.ts";
import { root } from "../support/paths.ts";

const TSC = join(root, "node_modules/typescript/bin/tsc");
const NOTHING_UNCHECKED = { uncheckedFiles: [], uncheckedPackages: [], incompleteChecks: [] };
const LIB = { "lib/role.ts": ROLE, "lib/rejected.ts": hintedListFile(), "lib/kept.ts": listFile() };

function tsc(cwd, ...words) {
  expect(spawnSync(process.execPath, [TSC, ...words], { cwd, encoding: "utf8" })).toMatchObject({
    status: 0,
  });
}

/** Expects that of LIB's two edits only the sound one is made, and that no other file is created or changed. */
function expectOneRevert({ migrate, files }, ...flags) {
  const before = files();
  expect(migrate("--write", ...flags)).toMatchObject({
    ...NOTHING_UNCHECKED,
    status: 0,
    left: [{ file: "lib/rejected.ts", reason: expect.stringMatching(/^reverted.* in app\/main\.ts: TS2/) }],
  });
  expect(files()).toEqual({ ...before, "lib/kept.ts": expect.stringContaining("choices(Role") });
}

describe("an error in another file is found", () => {
  test.for([
    ["built to an outDir", { composite: true, outDir: "dist", rootDir: "." }, true],
    ["never built, and without an outDir", { composite: true }, false],
  ])("in a project that refers to the edited one, %s", ([, options, isBuilt]) =>
    inApp(
      {
        ...LIB,
        "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "lib" }, { path: "app" }] }),
        "lib/tsconfig.json": tsconfig(options),
        "app/tsconfig.json": tsconfig(options, { references: [{ path: "../lib" }] }),
        "app/main.ts": pushFile("../lib/rejected"),
      },
      (project) => {
        if (isBuilt) tsc(project.folder, "--build");
        expectOneRevert(project);
      },
    ),
  );

  test("in a project that imports it, while a misconfigured one that does not is ignored", () =>
    inApp(
      {
        ...LIB,
        "tsconfig.json": undefined,
        "lib/tsconfig.json": tsconfig(),
        "app/tsconfig.json": tsconfig(),
        "app/main.ts": pushFile("../lib/rejected"),
        "other/tsconfig.json": tsconfig({ module: "nonsense" }),
        "other/main.ts": "export {};\n",
      },
      expectOneRevert,
    ));

  test("behind two barrels, with assumeChangesOnlyAffectDirectDependencies", () =>
    inApp(
      {
        ...LIB,
        "tsconfig.json": tsconfig({ incremental: true, assumeChangesOnlyAffectDirectDependencies: true }),
        "lib/index.ts": 'export * from "./rejected";\n',
        "app/barrel.ts": 'export * from "../lib";\n',
        "app/main.ts": pushFile("./barrel"),
      },
      expectOneRevert,
    ));

  test.for([
    ["tsconfig.build.json", undefined],
    ["tsconfig.spec.json", undefined],
    ["tsconfig.app.json", JSON.stringify({ scripts: { build: "tsc -p tsconfig.app.json" } })],
  ])("by %s, which only the build or the tests use", ([config, manifest]) =>
    inApp(
      {
        ...LIB,
        "package.json": manifest,
        "tsconfig.json": tsconfig({}, { include: ["lib"] }),
        [config]: tsconfig(),
        "app/main.ts": pushFile("../lib/rejected"),
      },
      expectOneRevert,
    ),
  );

  test("by a --verify command", () =>
    inApp(
      {
        ...LIB,
        "tsconfig.json": undefined,
        "check.json": tsconfig(),
        "app/main.ts": pushFile("../lib/rejected"),
      },
      (project) => expectOneRevert(project, "--verify", `node "${TSC}" --noEmit --pretty -p check.json`),
    ));
});

test("a standalone line passes a build that has isolatedDeclarations", () =>
  inApp(
    {
      "tsconfig.build.json": tsconfig({ isolatedDeclarations: true, composite: true, outDir: "dist" }),
      "role.ts": ROLE,
      "cast.ts": code`
        import { Role } from "./role";

        export const roleOf = (text: string | null): Role => (text as Role) ?? Role.Guest;
      `,
    },
    ({ migrate, folder }) => {
      expect(migrate("--write", "--casts")).toMatchObject({
        ...NOTHING_UNCHECKED,
        changedFiles: ["cast.ts", "role.ts"],
      });
      tsc(folder, "--project", "tsconfig.build.json");
    },
  ));

describe('"No new errors" is not claimed', () => {
  const APP = { "role.ts": ROLE, "list.ts": listFile() };

  function outputOf({ enumsmith }, ...flags) {
    const { status, stdout } = enumsmith("migrate", "--write", ...flags);
    expect(status).toBe(0);
    expect(stdout).not.toContain("No new errors");
    return stdout;
  }

  test("if tsc stops at a syntax error in an unrelated file", () =>
    inApp({ ...APP, "tsconfig.json": tsconfig({ allowJs: true }), "mode.js": "chmod(0755);\n" }, (project) =>
      expect(outputOf(project)).toMatch(
        /incomplete: tsc .*\n {2}mode\.js: TS1121.*\n.* unchecked.*\n {2}list\.ts\n/,
      ),
    ));

  test("for JavaScript without checkJs", () =>
    inApp(
      { "role.ts": ROLE, "list.js": listFile(), "tsconfig.json": tsconfig({ allowJs: true }) },
      (project) => expect(outputOf(project)).toMatch(/unchecked.*\n {2}list\.js\n/),
    ));

  test("if --verify already fails in its first package", () =>
    inApp(
      {
        ...LIB,
        "lib/tsconfig.json": tsconfig(),
        "lib/old.ts": 'export const wrong: number = "1";\n',
        "app/tsconfig.json": tsconfig(),
        "app/main.ts": pushFile("../lib/rejected"),
      },
      (project) => {
        const command = ["lib", "app"].map((name) => `node "${TSC}" --noEmit -p ${name}`).join(" && ");
        expect(outputOf(project, "--verify", command)).toMatch(
          /The check is incomplete.*\n {2}lib\/old\.ts: TS2322/,
        );
      },
    ));

  test("for the packages that read a built package, unless their config leads to its sources", () =>
    inApp(
      {
        "tsconfig.json": undefined,
        "lib/package.json": JSON.stringify({ name: "lib", types: "dist/index.d.ts" }),
        "lib/tsconfig.json": tsconfig({ declaration: true, outDir: "dist" }),
        "lib/role.ts": ROLE,
        "lib/index.ts": listFile(),
        "relative/package.json": "{}",
        "relative/main.ts": 'export { roles } from "../lib/dist";\n',
        ...Object.fromEntries(
          Object.entries({ built: {}, mapped: { paths: { lib: ["../lib/index.ts"] } } }).flatMap(
            ([name, options]) => [
              [`${name}/package.json`, "{}"],
              [`${name}/tsconfig.json`, tsconfig(options)],
              [`${name}/main.ts`, 'export { roles } from "lib";\n'],
            ],
          ),
        ),
      },
      (project) => {
        project.link("lib", "lib");
        tsc(project.folder, "--project", "lib");
        expect(outputOf(project)).toMatch(/These packages are unchecked.*\n {2}built\n {2}relative\n\S/);
      },
    ));

  test("if tsconfig.json is broken, and then nothing changes", () =>
    inApp({ ...APP, "tsconfig.json": tsconfig({ module: "nonsense" }) }, ({ migrate, files, original }) => {
      expect(migrate("--write")).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("tsc (tsconfig.json) fails before any edit: tsconfig.json: TS6046"),
      });
      expect(files()).toEqual(original);
    }));
});

describe("the project's ESLint", () => {
  const config = (rules, more = "") => code`
    import parser from "@typescript-eslint/parser";
    console.log("Loading the config.");
    export default [{ files: ["**/*.ts"], languageOptions: { parser }, rules: ${JSON.stringify(rules)} }${more}];
  `;
  const withESLint = (files, use) =>
    inApp(
      { "role.ts": ROLE, "list.ts": listFile(), ".eslintcache": "[]", ...files },
      (project) => {
        mkdirSync(join(project.folder, "node_modules/@typescript-eslint"));
        const parser = "node_modules/@typescript-eslint/parser";
        symlinkSync(join(root, parser), join(project.folder, parser));
        return use({ ...project, report: project.migrate("--write", "--verify", "exit 0") });
      },
      ["enumsmith", "eslint"],
    );

  test.for([
    ["sort-keys, which had reported the old list more often", { "sort-keys": "warn" }, "sort-keys"],
    [
      "a warning about the new import",
      { "no-restricted-imports": ["warn", "enumsmith"] },
      "no-restricted-imports",
    ],
  ])("reverts an edit for %s", ([, rules, rule]) =>
    withESLint({ "eslint.config.mjs": config(rules) }, ({ report, files, original }) => {
      expect(report.left).toMatchObject([
        { reason: expect.stringContaining(`ESLint reports a new problem: ${rule}:`) },
      ]);
      expect(files()).toEqual(original);
    }),
  );

  test("keeps edits that follow its style, in spite of old problems", () =>
    withESLint(
      {
        "eslint.config.mjs": config({
          semi: ["error", "never"],
          "comma-dangle": ["error", "never"],
          "no-var": "error",
        }),
        "list.ts": `${listFile()
          .replaceAll(";", "")
          .replace(/,(?=\s*[}\]])/g, "")}export var old = 1\n`,
      },
      ({ report }) =>
        expect(report).toMatchObject({
          changedFiles: ["list.ts"],
          checkers: ["exit 0", "ESLint"],
          incompleteChecks: [],
        }),
    ));

  test("is named as incomplete if its config does not load", () =>
    withESLint({ "eslint.config.mjs": 'throw new Error("No such preset.");\n' }, ({ report }) =>
      expect(report).toMatchObject({
        changedFiles: ["list.ts"],
        checkers: ["exit 0"],
        incompleteChecks: [{ checker: "ESLint", error: "Error: No such preset." }],
      }),
    ));

  test("is not run without a config", () =>
    withESLint({}, ({ report }) =>
      expect(report).toMatchObject({ checkers: ["exit 0"], incompleteChecks: [] }),
    ));
});

describe("the project's oxlint", () => {
  const withOxlint = (config, files, use) =>
    inApp(
      { "role.ts": ROLE, ".oxlintrc.json": config && JSON.stringify(config), ...files },
      (project) => use({ ...project, report: project.migrate("--write", "--verify", "exit 0") }),
      ["enumsmith", "oxlint"],
    );

  test.for([
    ["sort-keys, which had reported the old list more often", "sort-keys", "warn"],
    ["a warning about the new import", "no-restricted-imports", ["warn", "enumsmith"]],
  ])("reverts only the file that gets %s", ([, rule, setting]) =>
    withOxlint(
      { overrides: [{ files: ["strict/*"], rules: { [rule]: setting } }] },
      { "list.ts": listFile(), "strict/a,b.ts": listFile("../role") },
      ({ report, files, original }) => {
        expect(report.left).toMatchObject([
          {
            reason: expect.stringMatching(
              `^reverted, because oxlint reports a new problem: eslint\\(${rule}\\): [^:]*$`,
            ),
          },
        ]);
        expect(files()).toEqual({ ...original, "list.ts": expect.stringContaining("choices(Role") });
      },
    ),
  );

  test("keeps an edit that moves an old error to another line", () =>
    withOxlint(
      { rules: { "no-var": "error" } },
      { "list.ts": `${listFile()}export var old = 1;\n` },
      ({ report }) =>
        expect(report).toMatchObject({
          changedFiles: ["list.ts"],
          checkers: ["exit 0", "oxlint"],
          incompleteChecks: [],
        }),
    ));

  test("is named as incomplete if its config does not load", () =>
    withOxlint({ extends: ["./missing.json"] }, { "list.ts": listFile() }, ({ report }) =>
      expect(report).toMatchObject({ checkers: ["exit 0"], incompleteChecks: [{ checker: "oxlint" }] }),
    ));

  test("is not run without a config", () =>
    withOxlint(undefined, { "list.ts": listFile() }, ({ report }) =>
      expect(report).toMatchObject({ checkers: ["exit 0"], incompleteChecks: [] }),
    ));
});
