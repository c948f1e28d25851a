import { execFileSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { parse } from "acorn";
import { describe, expect, test } from "vitest";
import { execute, run } from "../support/execute.ts";
import { fixtures } from "../support/fixtures.ts";
import { adapters, bundler, hosts } from "../support/hosts.ts";
import { inFolder, root } from "../support/paths.ts";

const fixture = (name) => fixtures.find((candidate) => candidate.name === name);

describe.each(hosts)("$name", (host) => {
  test("ES module output runs in Node", async () => {
    const { code } = await host.compile(fixture("exports").source, { module: "es6" });
    const main = `import * as m from "./output.mjs";
      console.log(JSON.stringify([m.own, m.declared(), m.BothHelpers.enumName, m.ListedHelpers.count, m.default.names]));`;
    const printed = await inFolder({ "output.mjs": code, "main.mjs": main }, (folder) => {
      mkdirSync(join(folder, "node_modules"));
      symlinkSync(root, join(folder, "node_modules/enumsmith"));
      return execFileSync(process.execPath, ["main.mjs"], { cwd: folder, encoding: "utf8" });
    });
    expect(JSON.parse(printed)).toEqual([["A"], "KeptIn", "Both", 1, ["Red"]]);
  });

  test.each(['"use client";', "#!/usr/bin/env node"])("%s stays first", async (first) => {
    for (const declaration of ["export enum E { A }", "const enum E { A }"]) {
      const { code } = await host.compile(`${first}\n/** @enumHelpers */ ${declaration}\nEHelpers.is(0);`, {
        module: "es6",
      });
      expect(code.split("\n")[0]).toBe(first);
      expect(code).toContain("enumsmith/runtime");
    }
  });

  test("a declaration file is left alone", async () => {
    const source = "/** @enumHelpers */ export declare enum E { A }";
    const { code, diagnostics } = await host.compile(source, { fileName: "input.d.ts", warnings: true });
    expect(diagnostics).toEqual([]);
    expect(code).not.toContain("EHelpers");
  });

  test("a power that compilers round differently has the value that the enum has", async () => {
    const { E, EHelpers } = await run(
      host,
      "/** @enumHelpers */ export enum E { A = 10 ** -5, B = 2 ** 0.5 * A }",
    );
    expect(EHelpers.values).toEqual([E.A, E.B]);
  });

  test.each([
    ["", "A = read(NaN)", "enumsmith(invalid-value): In E, A is NaN"],
    ["", "A = read(undefined)", "enumsmith(invalid-value): In E, A is undefined"],
    ["", 'A = read("b"), b = 1', 'enumsmith(duplicate-text): In E, A and b both parse from "b"'],
    ["flags", "A = read(0.5)", "enumsmith(invalid-flag): In E, A is 0.5"],
    [
      "flags",
      "A = read(-1), B = 2 ** 31",
      "enumsmith(invalid-flag): In E, A and B give bit 31 different signs",
    ],
    ["flags", "/** @text 0 */ A = read(1)", 'enumsmith(invalid-flag-text): In E, "0" cannot stand for A'],
  ])("a value that is read at load is checked then: %s %s", async (options, members, message) => {
    const source = `const read = (value: any) => value;\n/** @enumHelpers ${options} */ export enum E { ${members} }`;
    await expect(run(host, source)).rejects.toThrow(message);
  });
});

// esbuild has no ES5 target.
describe.each(hosts.filter((host) => host !== bundler))("$name at an ES5 target", (host) => {
  test.each(["basic", "exports", "flags", "const-enum", "read-at-load", "meta"])("%s", async (name) => {
    const { source, settings, check } = fixture(name);
    const { code } = await host.compile(source, { ...settings, es5: true });
    parse(code, { ecmaVersion: 5 });
    (await import(check)).default(execute(code, settings.modules));
  });
});

describe.each(adapters)("$name", (host) => {
  test("source maps point at the right place below an annotated enum", async () => {
    const source = `${fixture("basic").source}\n/** @enumHelpers */ enum B { A } export const beside = "😀" + besideMark();\n\n  belowMark();\n`;
    const { code, map } = await host.compile(source, { maps: true, module: "es6" });
    const positionOf = (text, mark) => {
      const lines = text.slice(0, text.indexOf(mark)).split("\n");
      return { line: lines.length, column: lines.at(-1).length };
    };
    for (const mark of ["besideMark", "belowMark"]) {
      expect(originalPositionFor(new TraceMap(map), positionOf(code, mark))).toMatchObject(
        positionOf(source, mark),
      );
    }
  });

  test("the output is readable", async () => {
    const { code } = await host.compile(fixture("basic").source, { module: "es6" });
    await expect(code).toMatchFileSnapshot(
      `../snapshots/${host.name.split(" ")[0].toLowerCase()}-output.txt`,
    );
  });
});
