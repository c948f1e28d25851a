// Every function has an answer for any value in any position.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as library from "../../shared/library/index.ts";
import { run } from "../support/execute.ts";
import { adapters } from "../support/hosts.ts";
import { ORIGINS } from "./origins.ts";

type Call = (...values: unknown[]) => Record<string, (...values: unknown[]) => unknown>;

const { codec, helpersFor, jsonFields, jsonSchema, localize, mapEnum, match } = library as unknown as Record<
  string,
  Call
>;
const { choices, mergeEnums, openEnum, options, standardSchema, subset } = library as unknown as Record<
  string,
  Call
>;

const revoked = Proxy.revocable({}, {});
revoked.revoke();
const fail = (): never => expect.unreachable("The value was converted.");

/** Each of these is tried in every position. They are wrapped, since fast-check would read the proxy. */
const AWKWARD = [
  ...[undefined, null, true, false, NaN, Infinity, 0.5, -(2 ** 40), 2 ** 53, 1n, Symbol("junk")],
  ...["", "__proto__", "constructor", "toString", " pending", Object(1), Object("pending"), [1], ["pending"]],
  ...[[], Array(1), {}, Object.create(null), new Map(), new Date(0), /x/, Promise.resolve(), () => 1],
  ...[{ toString: fail, valueOf: fail }, { known: {} }],
].map((value) => ({ value }));

function forJunk(check: (junk: unknown) => void, more: unknown[] = []): void {
  const anything = fc.anything({
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withSparseArray: true,
    withNullPrototype: true,
  });
  const examples = [...AWKWARD, ...more.map((value) => ({ value }))].map((junk): [{ value: unknown }] => [
    junk,
  ]);
  fc.assert(
    fc.property(fc.record({ value: anything }), ({ value }) => void check(value)),
    {
      seed: Number(process.env.SEED ?? 1),
      numRuns: examples.length + Number(process.env.RUNS ?? 100),
      examples,
    },
  );
}

/** "ok", "refused" for a `TypeError` of ours, or else the error's name. */
function outcomeOf(call: () => unknown): string {
  try {
    call();
    return "ok";
  } catch (error) {
    const { name, message } = error as Error;
    return name == "TypeError" && /^enumsmith\([a-z-]+\): /.test(message) ? "refused" : name;
  }
}

const isObject = (value: unknown): value is object =>
  typeof value == "object" &&
  value != null &&
  [null, Object.prototype].includes(Object.getPrototypeOf(value));
const isEmpty = (value: unknown): boolean => isObject(value) && !Object.keys(value).length;
const isAbsent = (value: unknown): boolean => value === undefined;
const isNoOptions = (value: unknown): boolean => isAbsent(value) || isEmpty(value);
const optional = (type: string) => (value: unknown) => isAbsent(value) || typeof value == type;

/** Each way to take helpers. */
const TAKERS: Record<string, (helpers: unknown) => unknown> = {
  codec,
  jsonSchema,
  openEnum,
  options,
  standardSchema,
  localize: (helpers) => localize(helpers, String),
  "mapEnum from": (helpers) => mapEnum(helpers, helpersFor([])),
  "mapEnum to": (helpers) => mapEnum(helpersFor([]), helpers),
  match: (helpers) => match(helpers, { _: 1 }),
  mergeEnums: (helpers) => mergeEnums("M", helpers),
  subset: (helpers) => subset(helpers, []),
};

test.each(Object.entries(TAKERS))("%s refuses what is not helpers", (_, take) => {
  expect(outcomeOf(() => take(helpersFor(["a"])))).toBe("ok");
  forJunk((junk) => expect(outcomeOf(() => take(junk))).toBe("refused"));
});

test.each(adapters)("what only= leaves of the helpers is refused by name, through $name", async (host) => {
  const { TideHelpers } = (await run(
    host,
    "/** @enumHelpers only=is,values */ export enum Tide { Low }",
  )) as { TideHelpers: unknown };
  for (const take of Object.values(TAKERS)) expect(() => take(TideHelpers)).toThrow("without only=");
});

describe("a setting is refused unless it is valid", () => {
  const H = helpersFor({ A: 1 });
  const never = (): boolean => false;

  test.each<[string, (junk: unknown) => unknown, (junk: unknown) => boolean]>([
    ["the enum of choices", (junk) => choices(junk, {}), isObject],
    ["a table of choices", (junk) => choices({ Low: 1 }, junk), isEmpty],
    [
      "a choice",
      (A) => choices(H, { A }),
      (junk) =>
        typeof junk == "string" || junk == null || junk === false || (isObject(junk) && !("value" in junk)),
    ],
    ["codec options", (junk) => codec(H, junk), isNoOptions],
    ["write", (write) => codec(H, { write }), isAbsent],
    ["read", (read) => codec(H, { read }), isAbsent],
    ["config", (junk) => helpersFor({ A: 1 }, junk), isNoOptions],
    ["name", (name) => helpersFor({ A: 1 }, { name }), optional("string")],
    ["flags", (flags) => helpersFor({ A: 1 }, { flags }), optional("boolean")],
    ["prefix", (prefix) => helpersFor({ A: 1 }, { prefix }), (junk) => isAbsent(junk) || junk === ""],
    ["only", (only) => helpersFor({ A: 1 }, { only }), isAbsent],
    ["a name", (name) => helpersFor({ Low: 1 }, { names: [name] }), never],
    ["a member", (A) => helpersFor({ A: 1 }, { members: { A } }), isNoOptions],
    ["a label", (label) => helpersFor({ A: 1 }, { members: { A: { label } } }), optional("string")],
    [
      "a literal",
      (junk) => helpersFor([junk]),
      (junk) => typeof junk == "string" || (typeof junk == "number" && !isNaN(junk)),
    ],
    ["fields", (junk) => jsonFields(junk), isEmpty],
    ["a field", (field) => jsonFields({ field }), never],
    ["jsonSchema options", (junk) => jsonSchema(H, junk), isNoOptions],
    ["translate", (junk) => localize(H, junk), (junk) => typeof junk == "function"],
    ["mapEnum options", (junk) => mapEnum(H, H, junk), isNoOptions],
    ["an override", (A) => mapEnum(H, H, { overrides: { A } }), (junk) => junk == null || junk === 1],
    ["a synonym", (junk) => mapEnum(H, H, { synonyms: [[junk]] }), (junk) => typeof junk == "string"],
    ["handlers", (junk) => match(H, junk), never],
    ["the merged name", (junk) => mergeEnums(junk, H), (junk) => typeof junk == "string"],
    ["options settings", (junk) => options(H, junk), isNoOptions],
    ["label", (label) => options(H, { label }), optional("function")],
    ["standardSchema options", (junk) => standardSchema(H, junk), isNoOptions],
    ["by", (by) => standardSchema(H, { by }), isAbsent],
    [
      "a target",
      (junk) => library.standardSchema(H as never)["~standard"].jsonSchema.input(junk as never),
      never,
    ],
    [
      "values",
      (junk) => subset(H, junk),
      (junk) => Array.isArray(junk) && [...junk].every((item) => item === 1),
    ],
    ["a value", (junk) => subset(H, [junk]), (junk) => junk === 1],
  ])("%s", (_, call, isValid) => {
    forJunk((junk) => expect(outcomeOf(() => call(junk))).toBe(isValid(junk) ? "ok" : "refused"));
  });

  test("a source is refused unless it is a list of literals or an object of them", () => {
    const isLiteral = (item: unknown): boolean =>
      typeof item == "string" || (typeof item == "number" && !isNaN(item));
    // An object's functions and objects are skipped, as those of a merged namespace have to be.
    const membersOf = (source: object): unknown[] =>
      Array.isArray(source) ? [...source] : Object.values(source).filter((item) => Object(item) !== item);
    const isSource = (junk: unknown): junk is object =>
      (Array.isArray(junk) || isEmpty(junk) || (isObject(junk) && membersOf(junk).length > 0)) &&
      membersOf(junk as object).every(isLiteral);

    forJunk(
      (junk) => {
        expect(outcomeOf(() => helpersFor(junk))).toBe(isSource(junk) ? "ok" : "refused");
        if (isSource(junk))
          expect(new Set(library.helpersFor(junk).values)).toEqual(new Set(membersOf(junk)));
      },
      [{ A: 1, B: "b" }, { A: 1, parse: fail }, { A: 1, B: null }, ["a", 2], ["a", {}]],
    );
  });
});

describe.each(ORIGINS)(
  "data that is no member, with helpers from %s",
  (_, { StatusHelpers, AccessHelpers }) => {
    test.each([StatusHelpers, AccessHelpers])("is never taken for one of $enumName", (H) => {
      const [column, open, mapping] = [codec(H, { read: ["text", "value"] }), openEnum(H), mapEnum(H, H)];
      const label = library.localize(H, String);
      const [partial, whole] = [{ _: "other" }, H.byName].map(
        (handlers) => match(H, handlers) as unknown as Call,
      );
      const { validate } = library.standardSchema(H)["~standard"];
      const some = subset(H, H.values);
      const { replacer } = jsonFields({ field: column });

      forJunk(
        (junk) => {
          fc.pre(H.tryParse(junk, { by: ["text", "name", "value"] }) === undefined);
          const isText = typeof junk == "string";
          expect([label(junk), mapping.tryMap(junk), some.label(junk)]).toEqual([
            undefined,
            undefined,
            undefined,
          ]);
          expect([open.is(junk), some.is(junk), partial(junk)]).toEqual([false, false, "other"]);
          expect(validate(junk).issues).toHaveLength(1);
          expect(open.tryParse(junk)).toBe(isText ? junk : undefined);
          expect([typeof open.format(junk), typeof open.label(junk)]).toEqual(["string", "string"]);
          for (const call of [mapping.map, whole]) expect(outcomeOf(() => call(junk))).toBe("EnumParseError");
          for (const call of [column.encode, column.decode]) {
            expect(outcomeOf(() => call(junk))).toBe(junk === null ? "ok" : "EnumParseError");
          }
          // As options or as a record it has to be read, which throws.
          if (junk === revoked.proxy) return;
          expect([open.tryParse(99, junk), open.tryParse(99, { by: junk })]).toEqual([undefined, undefined]);
          // A list or a record is looked into, and holds no member only if it is empty.
          if (Array.isArray(junk) || isObject(junk)) return;
          expect(outcomeOf(() => replacer("field", junk))).toBe(junk == null ? "ok" : "EnumParseError");
        },
        [revoked.proxy],
      );
    });
  },
);
