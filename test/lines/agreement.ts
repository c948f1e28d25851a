// Tests that the two forms of the line give the same results and the same types.

import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { lineOf } from "../../shared/host/helpers-line/find-lines.ts";
import { parseAndPlan } from "../../shared/host/parse.ts";
import { describeHelpers, execute, isHelpers, run } from "../support/execute.ts";
import { adapters, babel } from "../support/hosts.ts";
import { root } from "../support/paths.ts";
import { typeErrors } from "../support/type-errors.ts";
import { written } from "./support.ts";

/** Adds the word to each annotation, and spells out the project's defaults. */
function standalone(source, models, defaults) {
  return models.reduceRight((text, { nameRange }) => {
    const at = text.lastIndexOf("@enumHelpers", nameRange.start) + "@enumHelpers".length;
    const own = text.slice(at, nameRange.start);
    const words = Object.entries({ standalone: true, ...defaults }).filter(
      ([key]) => !new RegExp(`\\s${key}\\b`).test(own),
    );
    return `${text.slice(0, at)} ${words.map((pair) => pair.join("=")).join(" ")}${text.slice(at)}`;
  }, source);
}

/** The fixture with each form of the line, if it has helpers. */
function sampleOf(fixture) {
  const { settings } = fixture;
  // Compilers write 1e999 as `Infinity` even where the file binds that name, so the enum itself would be wrong.
  const source = fixture.source
    .replace("Infinity = 1,", "One = 1,")
    .replace("Shadowed = Infinity", "Shadowed = One");
  const { models } = parseAndPlan(settings.fileName, source, settings.options).plan;
  if (models.length === 0) return [];
  const withoutWord = written(source, settings.fileName).replace(/(@enumHelpers.*?) standalone/g, "$1");
  const declared = written(withoutWord, settings.fileName);
  const alone = written(standalone(source, models, settings.options), settings.fileName);
  return { ...fixture, source, models, declared, alone };
}

/** Under `only`, the other members may be absent. */
function results(exports, models) {
  return Object.entries(exports)
    .map(([name, H]) => {
      const only = models.find(({ helpersName }) => helpersName === name)?.options.only ?? [];
      if (only.length === 0) return [name, isHelpers(H) && describeHelpers(H)];
      const inputs = models.flatMap(({ declared }) => declared.flatMap(({ name }) => [name, +name]));
      return [
        name,
        only.map((key) => (typeof H[key] === "function" ? inputs.map((input) => H[key](input)) : H[key])),
      ];
    })
    .sort();
}

export const pathOf = (name) => join(root, "test/lines", name);

export function errorsIn(files) {
  const base =
    'export declare const Base: { readonly Start: 10; readonly Word: "word" }, v: string, t: string;';
  const all = { [pathOf("base.ts")]: base, ...files };
  return typeErrors(all, {
    module: ts.ModuleKind.NodeNext,
    jsx: ts.JsxEmit.Preserve,
    exactOptionalPropertyTypes: true,
    types: [],
  });
}

function linesOf(text, fileName) {
  const { program, plan } = parseAndPlan(fileName, text, {});
  const lines = program.body.map(lineOf);
  return plan.models.map(({ declaredAt }) => lines.find((line) => line?.id.start === declaredAt));
}

export function testAgreement(fixtures) {
  const samples = fixtures.flatMap(sampleOf);

  test("there are declarations to compare", () => expect(samples).not.toEqual([]));

  describe.each(samples)("$name", ({ source, declared, alone, settings, models, check }) => {
    test("gives the same results with either line, with a plugin and without", async () => {
      const expected = results(await run(babel, source, settings), models);
      for (const host of adapters) {
        expect(results(await run(host, declared, settings), models), host.name).toEqual(expected);
        const { code } = await host.compile(alone, settings);
        const calls = models.filter(({ hasOpenSpread }) => hasOpenSpread);
        expect(code.match(/helpersFor\w*\)?\(/g) ?? [], host.name).toHaveLength(calls.length);
        expect(results(execute(code, settings.modules), models), host.name).toEqual(expected);
      }
      const { outputText } = ts.transpileModule(alone, {
        fileName: settings.fileName,
        compilerOptions: {
          module: ts.ModuleKind.CommonJS,
          target: ts.ScriptTarget.ES2022,
          jsx: ts.JsxEmit.React,
        },
      });
      const plain = [
        execute(outputText, settings.modules),
        await run(babel, alone, { ...settings, plugin: false }),
      ];
      for (const exports of plain) {
        expect(results(exports, models)).toEqual(expected);
        if (check) (await import(check)).default(exports);
      }
    });
  });

  test("both lines type-check, and give the same type", () => {
    const files = {};
    const ownLines = {};
    for (const { name, declared, alone, settings } of samples) {
      if (!/\.tsx?$/.test(settings.fileName)) continue;
      const same = linesOf(declared, settings.fileName).map(({ id, type }, i) => {
        const code = declared
          .slice(type.start, type.end)
          .replace(/\b(Enum|Flags|Union)Helpers\w*</, "lib.$1Helpers<");
        return `declare const declared${i}: ${code}; declared${i} satisfies typeof ${id.name}; ${id.name} satisfies typeof declared${i};`;
      });
      const texts = {
        declared,
        alone: `${alone}\n;import type * as lib from "enumsmith";\n${same.join("\n")}`,
      };
      for (const [form, text] of Object.entries(texts)) {
        const path = pathOf(`${name}.${form}.${settings.fileName}`);
        const spans = linesOf(text, settings.fileName).map(({ statement }) => statement.loc);
        const added = form === "alone" ? alone.split("\n").length : Infinity;
        files[path] = text.replaceAll('"./base"', '"./base.js"');
        // A fixture's own code need not type-check.
        ownLines[path] = (line) =>
          line > added || spans.some(({ start, end }) => start.line <= line && line <= end.line);
      }
    }
    const errors = Object.entries(errorsIn(files)).flatMap(([path, found]) =>
      found.filter((error) => ownLines[path]?.(parseInt(error))).map((error) => `${path}:${error}`),
    );
    expect(errors).toEqual([]);
  });
}
