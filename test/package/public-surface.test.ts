// A program that works with one release works with every later one. So the snapshot may gain lines, but a line that
// changes or goes is a break unless it accepts more and promises no less.

import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { require, root } from "../support/paths.ts";

const manifest = require("./package.json");
const entries = Object.entries(manifest.exports).filter(([, target]) => target.import);

/** The declarations of an entry point's exports, and of every type of ours that they mention. */
function declarationsOf(path) {
  const program = ts.createProgram([path], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const texts = new Map();
  const add = (symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const node of target.declarations ?? []) {
      const file = node.getSourceFile();
      const isTopLevel = ts.isSourceFile(node.parent ?? node) || ts.isVariableDeclaration(node);
      if (texts.has(node) || !isTopLevel || !file.fileName.startsWith(join(root, "dist"))) continue;
      texts.set(node, printer.printNode(ts.EmitHint.Unspecified, node, file));
      const visit = (child) => {
        const mentioned = ts.isIdentifier(child) && checker.getSymbolAtLocation(child);
        if (mentioned) add(mentioned);
        ts.forEachChild(child, visit);
      };
      visit(node);
    }
  };
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
  exported.forEach(add);
  return { names: exported.map(({ name }) => name).sort(), texts: [...texts.values()] };
}

test("the entry points, their exports and their types", async () => {
  const surfaces = entries.map(([name, target]) => [
    name,
    declarationsOf(join(root, target.import.replace(/js$/, "d.ts"))),
  ]);
  const lines = [
    `entry points: ${Object.keys(manifest.exports).join(" ")}`,
    `commands: ${Object.keys(manifest.bin).join(" ")}`,
    ...surfaces.map(([name, { names }]) => `${name}: ${names.join(" ")}`),
    ...[...new Set(surfaces.flatMap(([, { texts }]) => texts))].sort(),
  ];
  await expect(`${lines.join("\n\n")}\n`).toMatchFileSnapshot("../snapshots/public-surface.txt");
});

test("an EnumParseError from either build is an instance of both", async () => {
  const builds = [await import(join(root, manifest.exports["."].import)), require("enumsmith")];
  for (const { helpersFor } of builds) {
    for (const { EnumParseError } of builds) {
      const parse = () => helpersFor({ A: 1 }).parse("B");
      expect(parse).toThrow(EnumParseError);
      expect(parse).not.toThrow(class extends EnumParseError {});
      expect([new Error("other"), null].some((value) => value instanceof EnumParseError)).toBe(false);
    }
  }
});

// `register` exports nothing, and would hook the process that other tests share.
test.each(entries.filter(([name]) => name !== "./register"))(
  "%s has the same exports in ESM and CommonJS",
  async (name, target) => {
    const esm = await import(join(root, target.import));
    const cjs = require(`enumsmith${name.slice(1)}`);
    // `require` gives a default export itself, with that export's own keys.
    const { default: plugin } = esm;
    expect(Object.keys(cjs).sort()).toEqual([...Object.keys(esm), ...Object.keys(plugin ?? {})].sort());
    expect(typeof cjs).toBe(typeof (plugin ?? {}));
  },
);
