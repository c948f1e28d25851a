import { KEYS } from "./storage/keys.ts";
import type { KeyCodec } from "./storage/keys.ts";
import { check, isRecord, RECORD } from "./support/check.ts";
import type { Rule } from "./support/check.ts";
import { refuse, show } from "./support/refuse.ts";

type Direction = "encode" | "decode";

type AnyCodec = Readonly<Record<Direction, (input: never) => unknown>>;

type Codecs = Map<string, AnyCodec>;

type Visitor = (key: string, value: unknown) => unknown;

type KeyPair = [converted: string, key: string];

const CODEC: Rule = [
  "a codec",
  (value) => isRecord(value) && typeof value.encode == "function" && typeof value.decode == "function",
];

/** `makeRecord` gets a record, and each of its keys under what that key converts to. */
const convert = (
  field: string,
  codec: AnyCodec,
  direction: Direction,
  input: unknown,
  makeRecord: (record: Record<string, unknown>, keys: KeyPair[]) => object,
): unknown => {
  if (input == null) return input;
  if (Array.isArray(input)) return input.map((item) => convert(field, codec, direction, item, makeRecord));
  if (!isRecord(input)) return codec[direction](input as never);

  const keys = (codec as { [key: symbol]: KeyCodec | undefined })[KEYS] ?? codec;
  const origins = new Map<string, string>();
  for (const key of Object.keys(input)) {
    const converted = String(keys[direction](key as never));
    if (origins.has(converted)) {
      refuse(
        "duplicate-key",
        `In ${field}, the keys ${show(origins.get(converted))} and ${show(key)} are the same member`,
      );
    }
    origins.set(converted, key);
  }
  return makeRecord(input, Array.from(origins));
};

/** Unlike assignment, this makes `__proto__` an ordinary key. */
const withKeys = (keys: KeyPair[], valueAt: (key: string) => unknown): object =>
  Object.fromEntries(keys.map(([converted, key]) => [converted, valueAt(key)]));

// A record's keys are members, and one may be spelled like a field. Its value must not be converted.

/** `JSON.stringify` goes from the outside in, so a record is known before its entries. */
const replacerFor = (codecs: Codecs): Visitor => {
  const records = new WeakSet<object>();
  return function (this: object, key, value) {
    const codec = codecs.get(key);
    if (!codec || records.has(this)) return value;
    return convert(key, codec, "encode", value, (input, keys) => {
      const record = withKeys(keys, (key) => input[key]);
      records.add(record);
      return record;
    });
  };
};

/**
 * `JSON.parse` goes from the inside out, so an object may turn out to be a record after its properties were decoded.
 * Until that is known, their original values are kept, and their errors wait.
 */
const reviverFor = (codecs: Codecs): Visitor => {
  const visits = new WeakMap<object, { originals: Map<string, unknown>; errors: unknown[] }>();

  /** For a value that is now known to be no record. */
  const accept = (value: unknown): unknown => {
    const errors = visits.get(value as object)?.errors;
    if (errors?.length) throw errors[0];
    if (Array.isArray(value)) value.forEach(accept);
    return value;
  };
  const makeRecord = (input: Record<string, unknown>, keys: KeyPair[]): object => {
    const originals = visits.get(input)?.originals;
    return withKeys(keys, (key) => (originals?.has(key) ? accept(originals.get(key)) : input[key]));
  };

  return function (this: Record<string, unknown> | undefined, key, value) {
    const codec = codecs.get(key);
    if (!codec) return Array.isArray(this) ? value : accept(value);
    // No later call follows for the root, whose key is "", nor for a call that is not from `JSON.parse`.
    if (!key || !this || this[key] !== value) return convert(key, codec, "decode", value, makeRecord);
    const visit = visits.get(this) ?? { originals: new Map(), errors: [] as unknown[] };
    visits.set(this, visit);
    visit.originals.set(key, value);
    try {
      return convert(key, codec, "decode", value, makeRecord);
    } catch (error) {
      visit.errors.push(error);
      return value;
    }
  };
};

/**
 * Applies codecs to the properties of these names, at any depth. A property may hold a value, an array of values, or
 * a record whose keys are values.
 */
export function jsonFields(fields: Readonly<Record<string, AnyCodec>>): {
  /** For `JSON.stringify`. */
  readonly replacer: (key: string, value: unknown) => unknown;
  /** For `JSON.parse`. */
  readonly reviver: (key: string, value: unknown) => unknown;
} {
  check("The fields of jsonFields", fields, RECORD);
  const codecs = new Map(Object.entries(fields));
  codecs.forEach((codec, field) => check(`The field ${field} of jsonFields`, codec, CODEC));
  return Object.freeze({ replacer: replacerFor(codecs), reviver: reviverFor(codecs) });
}
