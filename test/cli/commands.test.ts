import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { execute } from "../support/execute.ts";
import { fixtures } from "../support/fixtures.ts";
import { require } from "../support/paths.ts";
import { showDiagnostics } from "../support/read-diagnostics.ts";
import { inProject } from "./support.ts";

const GOOD = "/** @enumHelpers */\nexport enum Größe { DarkRed }\n";
const BAD = "/** @enumHelpers flag */\nexport enum E { A }\n";

test("help, version and usage errors", () =>
  inProject({}, ({ enumsmith }) => {
    expect(enumsmith("--help")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("types [options] [globs...]"),
    });
    expect(enumsmith("--version")).toMatchObject({
      status: 0,
      stdout: `${require("./package.json").version}\n`,
    });
    for (const [args, message] of [
      [[], "Usage:"],
      [["chek"], "Did you mean check?"],
      [["check", "--nope"], "unknown option"],
      [["check", "--options", "[]"], "Give a JSON object"],
      [["check", "missing/*.ts"], "no script matches 'missing/*.ts'"],
      [["print", "missing.ts"], "no such file"],
    ]) {
      expect(enumsmith(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    }
  }));

test("check prints a code frame, and fails only for errors", () =>
  inProject({ "bad.ts": BAD, "warns.ts": "// @enumHelpers\nenum E {}", "good.ts": GOOD }, ({ enumsmith }) => {
    const { status, stdout } = enumsmith("check");
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /^bad\.ts:1:18: enumsmith\(unknown-option\).*\n> 1 \| \/\*\* @enumHelpers flag \*\/\n {4}\| {18}\^{4}\n/,
    );
    expect(stdout).toContain("1 error and 1 warning in 3 files.");
    expect(enumsmith("check", "warns.ts", "good.ts")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("warning: enumsmith(near-miss)"),
    });
    expect(JSON.parse(enumsmith("check", "--json", "bad.ts").stdout)).toEqual([
      {
        file: "bad.ts",
        severity: "error",
        code: "unknown-option",
        message: expect.stringContaining('"flag" is not an option'),
        start: { line: 1, column: 18 },
        end: { line: 1, column: 22 },
      },
    ]);
  }));

test("check agrees with the plugins on the fixture tree", () => {
  const plain = fixtures.filter(({ settings }) => Object.keys(settings.options).length === 0);
  const pathOf = ({ name, settings }) => `${name}/${settings.fileName}`;
  return inProject(
    Object.fromEntries(plain.map((fixture) => [pathOf(fixture), fixture.source])),
    ({ enumsmith }) => {
      const all = JSON.parse(enumsmith("check", "--json").stdout).map((found) => ({
        ...found,
        ...found.start,
      }));
      for (const fixture of plain) {
        expect(showDiagnostics(all.filter(({ file }) => file === pathOf(fixture)))).toBe(fixture.diagnostics);
      }
    },
  );
});

test("print shows code that runs, with the project's options", () =>
  inProject({ "good.ts": GOOD, "bad.ts": BAD, "plain.ts": "enum E {}" }, ({ enumsmith }) => {
    const { stdout } = enumsmith("print", "good.ts", "--options", '{"text":"kebab"}');
    const { code } = require("esbuild").transformSync(stdout, { format: "cjs" });
    expect(execute(code).GrößeHelpers.format(0)).toBe("dark-red");
    expect(enumsmith("print", "bad.ts")).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("unknown-option"),
    });
    expect(enumsmith("print", "plain.ts")).toMatchObject({
      status: 0,
      stdout: "",
      stderr: "Nothing is generated for plain.ts.\n",
    });
  }));

test.each([
  [
    "UTF-16",
    Buffer.from(`\ufeff${GOOD}`, "utf16le"),
    "a.ts:1:1: enumsmith(unsupported-encoding): The file is in UTF-16",
  ],
  ["big-endian UTF-16 without a mark", Buffer.from(GOOD, "utf16le").swap16(), "The file is in UTF-16"],
  [
    "Latin-1",
    Buffer.from(GOOD, "latin1"),
    "a.ts:2:15: enumsmith(unsupported-encoding): The file is in a legacy encoding",
  ],
])("a file in %s is named as such, and is not rewritten", (_, bytes, message) =>
  inProject({ "a.ts": bytes, "other.ts": Buffer.from("// é", "latin1") }, ({ enumsmith, folder }) => {
    for (const args of [["types"], ["check"], ["print", "a.ts"]]) {
      const { status, stdout, stderr } = enumsmith(...args);
      expect(status).toBe(1);
      expect(stdout + stderr).toContain(message);
      expect(stdout + stderr).not.toContain("other.ts");
    }
    expect(readFileSync(join(folder, "a.ts")).equals(bytes)).toBe(true);
  }),
);
