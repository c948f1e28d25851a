import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { SEEDED } from "../properties/arbitraries.ts";
import { run } from "../support/execute.ts";
import { adapters } from "../support/hosts.ts";
import { literal, nearMisses, ODD_INPUTS, valueLists } from "./inputs.ts";

const SPEC = Symbol.for("enumsmith");

/** Some members have an alias or a text that is the name of another member, and so wins over that name. */
const ENUMS = fc.sample(valueLists, { ...SEEDED, numRuns: SEEDED.numRuns }).map((values, n) =>
  values.map((value, i) => {
    const isTagged = n % 3 === 0 && values.every((other) => typeof other === "string");
    const text = typeof value === "string" ? value : `M${i}`;
    return isTagged
      ? { name: `M${i}`, value, text: i % 2 ? `M${i - 1}` : text, alias: `x${i}` }
      : { name: `M${i}`, value, text };
  }),
);

const SOURCE = ENUMS.map((members, n) => {
  const lines = members.map(({ name, value, text, alias }) => {
    const tags = alias ? `/** @text ${literal(text)} @alias ${alias} */ ` : "";
    return `${tags}${name} = ${literal(value)},\n`;
  });
  return `/** @enumHelpers */\nexport enum E${n} {\n${lines.join("")}}\n`;
}).join("");

const built = new Map();

beforeAll(async () => {
  for (const host of adapters) {
    const exports = await run(host, SOURCE);
    built.set(
      host,
      ENUMS.map((_, n) => exports[`E${n}Helpers`]),
    );
  }
});

describe.each(adapters)("$name", (host) => {
  test("lookups and parsing agree with a Map, on members and near misses", () => {
    ENUMS.forEach((members, n) => {
      const H = built.get(host)[n];
      const byValue = new Map(members.map((member) => [member.value, member]));
      const bySpelling = new Map(
        ["name", "alias", "text"].flatMap((form) =>
          members.filter((member) => form in member).map((member) => [member[form], member.value]),
        ),
      );
      const inputs = [...ODD_INPUTS, ...[...byValue.keys(), ...bySpelling.keys()].flatMap(nearMisses)];
      const wrong = inputs.filter(
        (input) =>
          H.is(input) !== byValue.has(input) ||
          H.nameOf(input) !== byValue.get(input)?.name ||
          H.tryParse(input) !== bySpelling.get(input),
      );
      expect(wrong, `E${n}`).toEqual([]);
    });
  });

  test("those enums have every shape, and none", () => {
    const kinds = built.get(host).flatMap((H) => {
      const { lookup, valueHash, textHash, values } = H[SPEC]();
      return [
        lookup ? "array" : `${typeof values[0]} ${valueHash ? "hash" : "Map"}`,
        textHash ? "text hash" : [],
      ].flat();
    });
    expect(new Set(kinds)).toEqual(
      new Set(["array", "string hash", "string Map", "number hash", "number Map", "text hash"]),
    );
  });
});

test("JavaScript and Wasm find the same hashes", () => {
  const [first, ...others] = adapters.map((host) =>
    built.get(host).map((H) => {
      const { valueHash, textHash } = H[SPEC]();
      return [valueHash, textHash].map((hash) => hash && [hash[0], [...H.values, ...H.names].map(hash[1])]);
    }),
  );
  for (const slots of others) expect(slots).toEqual(first);
});
