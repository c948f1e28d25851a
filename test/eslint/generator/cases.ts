// Declarations, uses and surroundings, crossed.

import fc from "fast-check";
import { memoize } from "../../../shared/host/memoize.ts";
import { withLines } from "../support.ts";
import { DECLARATIONS } from "./declarations.ts";
import { SURROUNDINGS } from "./surroundings.ts";
import { INPUTS, TYPES, USES } from "./uses.ts";

const completed = memoize(withLines);
const annotated = ({ options, code }, keyword) =>
  completed(`/** @enumHelpers ${options} */\n${code.replace(/^/gm, keyword)}\nexport {};\n`);
const fileNameOf = (name) => name.replaceAll(" ", "-");

/** Each declaration in a file of its own, and a barrel for it. */
export const MODULES = Object.fromEntries(
  Object.entries(DECLARATIONS).flatMap(([name, declaration]) => [
    [`${fileNameOf(name)}.ts`, annotated(declaration, "export ")],
    [`all-${fileNameOf(name)}.ts`, `export * from "./${fileNameOf(name)}";\n`],
  ]),
);

function importing(source, body, { shape, code }) {
  const isType = (name) => name === "T" || (name === "E" && shape === "type" && code.startsWith("type"));
  const names = ["E", "EHelpers", "T"].filter((name) => new RegExp(`\\b${name}\\b`).test(body));
  return `import { ${names.map((name) => (isType(name) ? `type ${name}` : name)).join(", ")} } from "./${source}";\n${body}`;
}

/** Where the declaration is, as seen from the file that uses it. */
const PLACES = {
  exported: (_, body, declaration) => annotated(declaration, "export ") + body,
  private: (_, body, declaration) =>
    annotated(
      /\bT\b/.test(body) ? declaration : { ...declaration, code: declaration.code.replace(/\ntype T.*/, "") },
      "",
    ) + body,
  imported: importing,
  barrel: (file, body, declaration) => importing(`all-${file}`, body, declaration),
  namespace: (file, body) =>
    `import * as api from "./${file}";\n${body.replace(/\b(E|EHelpers|T)\b/g, "api.$1")}`,
};

function fits(declaration, use, surrounding) {
  if (!use.shapes.includes(declaration.shape)) return false;
  if (surrounding.needsCast) return !!use.isCast;
  return !surrounding.needsPresentType || !/undefined|null/.test(use.code);
}

/** Every declaration with every use and surrounding that fits it. */
export const CROSSINGS = Object.entries(DECLARATIONS).flatMap(([name, declaration]) =>
  USES.flatMap((use) =>
    SURROUNDINGS[use.kind]
      .filter((surrounding) => fits(declaration, use, surrounding))
      .map((surrounding) => ({ name, declaration, use, surrounding })),
  ),
);

function caseOf({ name, declaration, use, surrounding }, type, place) {
  const {
    shape,
    values,
    member = ["enum", "object"].includes(shape) ? "E.A" : JSON.stringify(values[0]),
  } = declaration;
  const body = surrounding.code
    .replaceAll("%", use.code.replace(/\bx\b/g, surrounding.operand ?? "x"))
    .replace(/typeof M\b/g, member.startsWith("E.") ? "typeof M" : "M")
    .replace(/\bX\b/g, type)
    .replace(/\bM\b/g, member)
    .replace(/\bH\b/g, "EHelpers")
    .replace(/\bT\b/g, declaration.code.includes("type T") ? "T" : "E");
  return {
    declaration,
    use,
    surrounding,
    inputs: [...new Set([...values, ...INPUTS])].filter((input) => TYPES[type](input, values)),
    source: PLACES[place](fileNameOf(name), body, declaration),
  };
}

/** The type of `x` and the place of the declaration are drawn. The member's own type finds the most, so it comes more often. */
export function casesOf(crossings, seed) {
  const draw = fc.tuple(
    fc.constantFrom("T", "T", ...Object.keys(TYPES)),
    fc.constantFrom(...Object.keys(PLACES)),
  );
  const drawn = fc.sample(fc.noBias(draw), { seed, numRuns: crossings.length });
  return crossings.map((crossing, i) => {
    const [type, place] = drawn[i];
    // `as number` and `as string` would not compile on the other, and then hide a new error.
    const isOdd =
      type.startsWith(crossing.declaration.isNumeric ? "string" : "number") && crossing.use.isCast;
    return caseOf(crossing, isOdd ? "unknown" : type, place);
  });
}

/** One of the crossings for each key that `keyOf` gives. */
export function someOfEach(keyOf, seed) {
  const order = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: CROSSINGS.length });
  const shuffled = CROSSINGS.map((crossing, i) => [order[i], crossing]).sort(([a], [b]) => a - b);
  const byKey = new Map(shuffled.map(([, crossing]) => [keyOf(crossing), crossing]));
  byKey.delete(undefined);
  return [...byKey.values()];
}
