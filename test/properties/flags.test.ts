import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../support/execute.ts";
import { adapters } from "../support/hosts.ts";
import { SEEDED } from "./arbitraries.ts";

const bit = fc.constantFrom(0, 1, 2, 3, 30, 31, 32, 33, 44, 52).map((place) => 1n << BigInt(place));
const bits = (maxLength) => fc.array(bit, { maxLength }).map((list) => list.reduce((a, b) => a | b, 0n));
const union = (list) => list.reduce((a, b) => a | b, 0n);
const ascending = (a, b) => (a < b ? -1 : 1);

/** The design's rule for `format`, on BigInts. */
function expectedParts(members, value) {
  if (members.includes(value)) return [value];
  const parts = [];
  for (const member of members.toSorted(ascending).reverse()) {
    if ((member & value) === member && (union(parts) | member) !== union(parts)) parts.unshift(member);
  }
  return union(parts) === value ? parts : undefined;
}

test.each(adapters)("flags in $name agree with a BigInt model", async (host) => {
  const enums = fc.uniqueArray(bits(3), { minLength: 1, maxLength: 7 });
  const inputs = fc.array(fc.tuple(fc.nat(127), bits(1), bits(4), fc.boolean()), {
    minLength: 20,
    maxLength: 20,
  });
  const property = fc.asyncProperty(enums, fc.boolean(), inputs, async (members, wantsSign, samples) => {
    const hasBit31 = (value) => value >> 31n === 1n;
    const toNumber = (value, signed) => Number(signed && hasBit31(value) ? value - 2n ** 32n : value);
    const declared = (value) => toNumber(value, wantsSign && members.some(hasBit31));
    const source = `/** @enumHelpers flags */ export enum E { ${members.map((m) => `M${m} = ${declared(m)}`)} }`;
    const { EHelpers: H } = await run(host, source);

    expect(H.all).toBe(declared(union(members)));
    for (const [mask, stray, other, signed] of samples) {
      const value = union(members.filter((_, i) => (mask >> i) & 1)) | stray;
      const [v, f] = [toNumber(value, signed), toNumber(other, mask % 2)];
      expect([H.has(v, f), H.hasAny(v, f)]).toEqual([(value & other) === other, (value & other) !== 0n]);
      expect([H.add(v, f), H.remove(v, f), H.toggle(v, f)]).toEqual(
        [value | other, value & ~other, value ^ other].map(declared),
      );
      expect(H.split(v)).toEqual(
        members
          .filter((m) => m & value && !(m & (m - 1n)))
          .sort(ascending)
          .map(declared),
      );

      const parts = expectedParts(members, value);
      const text = parts && (parts.map((part) => `M${part}`).join(", ") || "0");
      expect([H.is(v), H.label(v), H.format(v)]).toEqual([!!parts, text, text ?? String(v)]);
      expect(H.tryParse(H.format(v))).toBe(parts && declared(value));
      expect(H.tryParse(H.format(v, { by: "value" }), { by: "value" })).toBe(parts && declared(value));
    }
  });
  await fc.assert(property, SEEDED);
});
