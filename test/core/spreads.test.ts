import { expect, test } from "vitest";
import { run } from "../support/execute.ts";
import { adapters } from "../support/hosts.ts";

const spread = (before, after = "") => `${before};\n/** @enumHelpers */ export const E = { ...B };\n${after}`;
const list = (use) => `const B = ["a"]; ${use};\n/** @enumHelpers */ export const E = [...B];`;
const LOOSE = 'const B = { A: "a", N: 1 }';
const FIXED = `${LOOSE} as const`;

/** Each has to be read at load. */
const CHANGED = [
  `${LOOSE}; B.N++`,
  `${LOOSE}; --B["N"]`,
  `${LOOSE}; B.C ??= "c"`,
  `${LOOSE}; B!.C = "c"`,
  `${LOOSE}; delete B?.A`,
  `${LOOSE}; [B.A] = ["c"]`,
  `${LOOSE}; const alias = B; alias.C = "c"`,
  `${LOOSE}; for (const key of ["C"]) B[key] = "c"`,
  `${FIXED}; (B as any).C = "c"`,
  `${FIXED}; Object.assign(B as object, { C: "c" })`,
  `${FIXED}; Reflect.deleteProperty(B, "A")`,
  'const B: Record<string, string> = { A: "a" } as const; const alias = B; alias.C = "c"',
  'enum B { A = "a" }; Object.assign(B, { C: "c" })',
]
  .map((before) => spread(before))
  .concat(
    ['B["push"]("b")', "B.forEach((item, i, all) => (all[i] = item + i))"].map((change) => list(change)),
  );

/** Each has to stay out of the bundle's `helpersFor`. */
const UNCHANGED = [
  spread(`${LOOSE}; Object.values(B); B.N >= 1; B.A == "a"; "A" in B; export { B }; type K = keyof typeof B`),
  spread(`${FIXED}; String(B); const map = {}; map[B.A] = 1`),
  spread('const B = Object.freeze({ A: "a" }); String(B)'),
  spread('enum B { A = "a" }; String(B); const a: B.A = B.A'),
  list('B.map((item, i) => [item, i, 0]); B.includes("a")'),
  spread(LOOSE, "function read() { return B.A; } read(); String(B);"),
];

test.each(adapters)(
  "in $name, a spread is read at load just if its object may have changed",
  async (host) => {
    for (const source of [...CHANGED, ...UNCHANGED]) {
      const { E, EHelpers } = await run(host, source);
      expect(Array.isArray(E) ? EHelpers.values : { ...EHelpers.byName }, source).toEqual(E);
      expect((await host.compile(source)).code.includes("helpersFor"), source).toBe(CHANGED.includes(source));
    }
  },
);
