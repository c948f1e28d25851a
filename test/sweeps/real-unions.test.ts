import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { execute } from "../support/execute.ts";
import { hosts } from "../support/hosts.ts";
import { root } from "../support/paths.ts";
import { unionsAccordingToTsc } from "../support/tsc-unions.ts";

const SOURCES = [
  ["typescript/lib/lib.dom.d.ts", 180],
  ["oxlint/dist/index.d.ts", 80],
];

/** Written with literals and the names of such unions alone, unlike `keyof T`, which only the checker can follow. */
function isWrittenOut(node, unions) {
  if (ts.isUnionTypeNode(node)) return node.types.every((member) => isWrittenOut(member, unions));
  if (ts.isParenthesizedTypeNode(node)) return isWrittenOut(node.type, unions);
  const named = ts.isTypeReferenceNode(node) && unions.find(({ name }) => name === node.getText());
  return named ? isWrittenOut(named.node.type, unions) : ts.isLiteralTypeNode(node);
}

describe.each(SOURCES)("the unions of %s", (path, least) => {
  const all = unionsAccordingToTsc(readFileSync(join(root, "node_modules", path), "utf8"));
  const unions = all.filter(({ node }) => isWrittenOut(node.type, all));
  const source = unions
    .map(({ node }, i) => `/** @enumHelpers name=H${i} */\nexport ${node.getText().replace(/^export /, "")}`)
    .join("\n");

  test.each(hosts)("have the checker's members in $name, and round-trip", async (host) => {
    expect(unions.length).toBeGreaterThanOrEqual(least);
    const { code, diagnostics } = await host.compile(source, { warnings: true });
    expect(diagnostics).toEqual([]);
    const exports = execute(code);
    unions.forEach(({ name, values }, i) => {
      const H = exports[`H${i}`];
      expect([H.enumName, H.count, new Set(H.values)]).toEqual([name, values.length, new Set(values)]);
      expect(values.map((value) => H.is(value) && H.parse(H.format(value)))).toEqual(values);
    });
  });
});
