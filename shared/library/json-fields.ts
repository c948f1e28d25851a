import { KEYS } from "./storage/keys.ts";
import type { KeyCodec } from "./storage/keys.ts";
import { check, isRecord, RECORD } from "./support/check.ts";
import type { Rule } from "./support/check.ts";
import { refuse, show } from "./support/refuse.ts";

type Direction = "encode" | "decode";

type AnyCodec = Readonly<Record<Direction, (input: never) => unknown>>;

const CODEC: Rule = [
  "a codec",
  (value) => isRecord(value) && typeof value.encode == "function" && typeof value.decode == "function",
];

const convert = (field: string, codec: AnyCodec, direction: Direction, input: unknown): unknown => {
  if (input == null) return input;
  if (Array.isArray(input)) return input.map((item) => convert(field, codec, direction, item));
  if (!isRecord(input)) return codec[direction](input as never);

  const keys = (codec as { [key: symbol]: KeyCodec | undefined })[KEYS] ?? codec;
  const origins = new Map<string, string>();
  for (const key of Object.keys(input)) {
    const converted = String(keys[direction](key as never));
    if (origins.has(converted)) {
      refuse(
        "duplicate-key",
        `In ${field}, the keys ${show(origins.get(converted))} and ${show(key)} are one member`,
      );
    }
    origins.set(converted, key);
  }
  // Unlike assignment, this makes `__proto__` an ordinary key.
  return Object.fromEntries([...origins].map(([converted, key]) => [converted, input[key]]));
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
  for (const [field, codec] of codecs) check(`The field ${field} of jsonFields`, codec, CODEC);
  const visitor =
    (direction: Direction) =>
    (key: string, value: unknown): unknown =>
      codecs.has(key) ? convert(key, codecs.get(key)!, direction, value) : value;
  return Object.freeze({ replacer: visitor("encode"), reviver: visitor("decode") });
}
