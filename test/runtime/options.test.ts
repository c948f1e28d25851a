// Parsing with options takes one of several paths, by what the spec has. Each must give what plain Maps give.

import { readFileSync } from "node:fs";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { SEEDED } from "../properties/arbitraries.ts";
import { execute, isHelpers, run } from "../support/execute.ts";
import { adapters } from "../support/hosts.ts";
import { require } from "../support/paths.ts";
import { literal, nearMisses, ODD_INPUTS } from "./inputs.ts";

const { codec, standardSchema } = require("enumsmith");
const { defineEnum } = require("enumsmith/runtime");

const specOf = (H) => H[Symbol.for("enumsmith")]();
const fold = (text) => text.toLowerCase().toUpperCase();
const CLASH = Symbol("two values");
const FORMS = [undefined, "text", "name", "value", "label", ["name", "value"]];

/** The rules of docs/helpers.md, with a Map for each kind of spelling. */
function modelOf({
  names,
  values,
  texts,
  labels,
  aliases,
  formerTexts,
  formerLabels,
  ignoreCase: byDefault,
}) {
  const ownTexts = values.map((value, i) => texts?.[i] ?? (typeof value === "string" ? value : names[i]));
  const columns = {
    text: [ownTexts, aliases, formerTexts],
    name: [names],
    value: [values.map(String)],
    label: [names.map((name, i) => labels?.[i] ?? name), formerLabels],
  };
  const mapOf = (column, keyOf) => {
    const map = new Map();
    for (const [i, cell] of Object.entries(column ?? {})) {
      for (const key of [cell].flat().map(keyOf))
        map.set(key, (map.get(key) ?? values[i]) === values[i] ? values[i] : CLASH);
    }
    return map;
  };
  const parser = ({ by = ["text", "name"], ignoreCase = byDefault }) => {
    const maps = (ignoreCase ? [String, fold] : [String]).flatMap((keyOf) =>
      [by].flat().flatMap((form) => columns[form].map((column) => [keyOf, mapOf(column, keyOf)])),
    );
    return (input) => {
      if (typeof input !== "string")
        return [by].flat().includes("value") ? values.find((value) => value === input) : undefined;
      const found = maps.map(([keyOf, map]) => map.get(keyOf(input))).find((value) => value !== undefined);
      return found === CLASH ? undefined : found;
    };
  };
  const spellings = Object.values(columns).flatMap((list) =>
    list.flatMap((cells) => Object.values(cells ?? {}).flat()),
  );
  return { parser, spellings: [...new Set(spellings)], columns };
}

/** Letters that are not ASCII but fold to it, and characters that differ in the bit of case but are no letters. */
const LOOKALIKES = [
  ["ss", "ß"],
  ["s", "ſ"],
  ["k", "\u212a"],
  ["i", "ı"],
  ["_", "\x7f"],
  ["-", "\r"],
  ["@", "`"],
];

function inputsNear(spellings, values) {
  const cases = spellings.flatMap((text) => [
    text.replace(/./g, (letter, i) => (i % 2 ? letter.toUpperCase() : letter.toLowerCase())),
    ...LOOKALIKES.map(([from, to]) => text.toLowerCase().replace(from, to)),
  ]);
  return [...new Set([...ODD_INPUTS, ...[...spellings, ...values].flatMap(nearMisses), ...cases])];
}

function expectSameAsMaps(H) {
  const spec = specOf(H);
  const { parser, spellings, columns } = modelOf(spec);
  const inputs = inputsNear(spellings, spec.values);
  for (const by of FORMS) {
    for (const ignoreCase of [undefined, true, false]) {
      const options = { by, ignoreCase };
      const expected = parser(options);
      const wrong = inputs.filter((input) => H.tryParse(input, options) !== expected(input));
      expect(wrong, `${spec.name} with ${JSON.stringify(options)}`).toEqual([]);
    }
  }
  const primitives = inputs.filter((input) => typeof input === "string" || typeof input === "number");
  for (const by of [undefined, ...Object.keys(columns)]) {
    const [own] = columns[by ?? "text"];
    const written = new Map(H.members.map(({ name, value }) => [value, own[spec.names.indexOf(name)]]));
    const options = by && { by };
    const wrong = primitives.filter(
      (input) => H.format(input, options) !== (written.get(input) ?? `${input}`),
    );
    expect(wrong, `${spec.name} formatted by ${by}`).toEqual([]);
  }
}

// Few words, so that names, texts, aliases and values meet, in one case and in several.
const word = fc.constantFrom("ask", "miss", "kit", "paid", "1", "a@", "item");
const styles = [
  (words) => words.join("_"),
  (words) => words.join("-"),
  (words) => words.join("_").toUpperCase(),
  (words) => words.map((each) => each[0].toUpperCase() + each.slice(1)).join(""),
];
const spelling = fc
  .tuple(fc.array(word, { minLength: 1, maxLength: 2 }), fc.constantFrom(...styles))
  .map(([words, style]) => style(words));
const odd = fc.oneof({ weight: 15, arbitrary: spelling }, fc.constantFrom("", "miß", "é", "a`"));
const rarely = (arbitrary) => fc.oneof({ weight: 5, arbitrary: fc.constant(undefined) }, arbitrary);
const enumOf = (value) =>
  fc.uniqueArray(
    fc.record({
      name: spelling.filter(isNaN),
      value,
      text: rarely(odd),
      alias: rarely(odd),
      label: rarely(word),
    }),
    { minLength: 1, maxLength: 6, selector: ({ name }) => name },
  );

/** An enum's members, less each one that would fail the build by sharing a text with another value. */
function buildable(members) {
  const owners = new Map();
  return members.filter(({ name, value, text, alias }) => {
    const own = [text ?? (typeof value === "string" ? value : name), alias ?? []].flat();
    if (own.some((each) => (owners.get(each) ?? value) !== value)) return false;
    for (const each of own) owners.set(each, value);
    return true;
  });
}

const ENUMS = [
  ...fc.sample(fc.oneof(enumOf(odd), enumOf(fc.nat(999)), enumOf(fc.constantFrom(1, "1", 2, "kit"))), SEEDED),
  // A name that is another's text; one value written twice; a capital in an alias; a clash by case alone.
  [
    { name: "kit", value: "ask" },
    { name: "Ask2", value: "kit" },
  ],
  [
    { name: "Number", value: 1 },
    { name: "Text", value: "1" },
  ],
  [
    { name: "Kit", value: "KIT", alias: "Miss" },
    { name: "Paid", value: "PAID", alias: "ask" },
  ],
  [
    { name: "Kit", value: "KIT", alias: "miss" },
    { name: "InKit", value: "IN_KIT", alias: "ask" },
  ],
  [
    { name: "Small", value: "kit" },
    { name: "Large", value: "KIT" },
  ],
  [{ name: "`Kit", value: "@kit" }],
]
  .map(buildable)
  .filter((members) => members.length > 0);

const SOURCE = ENUMS.map((members, n) => {
  const lines = members.map(({ name, value, ...tags }) => {
    const written = Object.entries(tags).flatMap(([tag, text]) =>
      text !== undefined ? `@${tag} ${literal(text)}` : [],
    );
    return `/** ${written.join("\n")} */ ${literal(name)} = ${literal(value)},\n`;
  });
  return `/** @enumHelpers */\nexport enum E${n} {\n${lines.join("")}}\n`;
}).join("");

describe.each(adapters)("$name", (host) => {
  let all;
  beforeAll(async () => {
    all = Object.values(await run(host, SOURCE)).filter(isHelpers);
  });

  test("those enums have hashes that serve options, and others", () => {
    const serving = all.filter((H) => specOf(H).textHash?.[3]).length;
    expect(serving).toBeGreaterThan(all.length / 4);
    expect(all.filter((H) => specOf(H).textHash?.length === 3).length).toBeGreaterThan(all.length / 10);
  });

  test("parsing and formatting agree with Maps", () => all.forEach(expectSameAsMaps));

  test("so do `codec` and `standardSchema`", () => {
    const attempt = (call, input) => {
      try {
        return call(input);
      } catch (error) {
        return error.name;
      }
    };
    for (const H of all) {
      const { parser, spellings } = modelOf(specOf(H));
      const inputs = [...spellings, ...H.values, "Other", 1000];
      for (const by of FORMS.slice(1)) {
        const expected = inputs.map(parser({ by }));
        const { decode } = codec(H, { read: by });
        const { validate } = standardSchema(H, { by })["~standard"];
        expect(inputs.map((input) => validate(input).value)).toEqual(expected);
        expect(inputs.map((input) => attempt(decode, input))).toEqual(
          expected.map((value) => value ?? "EnumParseError"),
        );
      }
    }
  });

  test("the hashes are right for a runtime that knows only their first three parts", () => {
    for (const spec of all.map(specOf))
      expectSameAsMaps(defineEnum({ ...spec, textHash: spec.textHash?.slice(0, 3) }));
  });
});

test.each(["v1.cjs", "v1-hashes.cjs", "v1-options.cjs"])("the frozen specs of %s agree with Maps", (name) => {
  const exports = execute(readFileSync(new URL(`../stored-format/${name}`, import.meta.url), "utf8"));
  const plain = Object.values(exports).filter((H) => isHelpers(H) && !("split" in H));
  expect(plain.length).toBeGreaterThan(2);
  plain.forEach(expectSameAsMaps);
});
