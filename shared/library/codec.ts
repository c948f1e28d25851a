import type { Value } from "../runtime/spec.ts";
import { KEYS } from "./storage/keys.ts";
import type { KeyCodec } from "./storage/keys.ts";
import { parseArguments } from "./storage/parse-arguments.ts";
import { finite, storedForm } from "./storage/stored.ts";
import type { Stored } from "./storage/stored.ts";
import { checkOptions, formOf, oneOrMore } from "./support/check.ts";
import { refuse, rejectValue, show } from "./support/refuse.ts";
import { isFlags, parsingOf } from "./support/untyped.ts";
import type { Codec } from "./types/codec.ts";
import type { AnyFlags, AnyHelpers, FormOf, MetaOf, ValueOf } from "./types/infer.ts";
import type { KnownOf, Parser, Passed } from "./types/open-enum.ts";

interface CodecOptions<Write, Read> {
  /** The form to store. Default: `"text"`. */
  readonly write?: Write;
  /** The forms to accept, in order of priority. Default: the one that is written. */
  readonly read?: Read | readonly Read[];
}

type Primitive<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : never;

type StoredAs<H extends AnyHelpers, By> = By extends "value"
  ? Primitive<ValueOf<H>>
  : H extends AnyFlags
    ? string
    : By extends keyof MetaOf<H>
      ? Primitive<MetaOf<H>[By]>
      : string;

type CodecOf<P, Write, Read, Other = Passed<P, StoredAs<KnownOf<P>, Write | Read>>> = [Other] extends [
  unknown,
]
  ? Codec<ValueOf<KnownOf<P>> | Other, StoredAs<KnownOf<P>, Write> | Primitive<Other>>
  : never;

/** Converts values to and from what a database column or a JSON field holds. Takes helpers or an open enum. */
export function codec<
  P extends Parser,
  Write extends FormOf<KnownOf<P>> = "text",
  Read extends FormOf<KnownOf<P>> = Write,
>(helpers: P, options?: CodecOptions<Write, Read>): CodecOf<P, Write, Read>;
export function codec(source: Parser, options: CodecOptions<string, string> = {}): unknown {
  const { known, open, parse } = parsingOf("codec", source);
  checkOptions("codec", options, { write: formOf(known), read: oneOrMore(formOf(known)) });
  const { write = "text" } = options;
  const read = [options.read ?? write].flat();
  const readOptions = { by: read };
  const checkedBy = read.includes(write) ? readOptions : { by: write };

  // Read once: every enum's helpers pass through `decode`, so a call through the object would not be inlined there.
  const { tryParse } = known;
  // Nearly all that is stored is in the first form, and one form is faster to parse than a list of them. The parts of a
  // set of flags may each be in another.
  const firstForm = isFlags(known) ? undefined : { by: read[0] };
  const decode = (stored: unknown): Value | null =>
    stored === null
      ? null
      : ((firstForm && tryParse(stored, firstForm)) ?? parse(...parseArguments(known, stored, readOptions)));

  const anyForm = { by: [...read, write] };
  const toStored = (value: Value): Stored => {
    if (!known.is(value)) {
      // Unknown data that came in another form could be refused, or spell a member.
      const isReadBack = open && parse(...parseArguments(known, value, anyForm)) === value;
      return isReadBack ? value : rejectValue(known, value);
    }
    const stored = storedForm(known, value, write);
    if (
      stored !== undefined &&
      known.tryParse(...parseArguments(known, stored, checkedBy)) === storedForm(known, value, "value")
    ) {
      return stored;
    }
    const name = `${known.enumName}.${known.format(value, { by: "name" })}`;
    return stored === undefined
      ? refuse("missing-form", `${name} has no meta key ${write}, so it cannot be encoded`)
      : refuse(
          "ambiguous-form",
          `The ${write} ${show(stored)} of ${name} would not be decoded as that member. Write another form`,
        );
  };

  const encode = (value: Value | null): Stored | null =>
    value === null ? null : finite(known, value, toStored(value));

  const valueOfKey = (key: string): Value =>
    !known.is(key) && `${+key}` == key && known.is(+key) ? +key : key;
  const keys: KeyCodec = {
    // A key is a string, so it can spell `Infinity`.
    encode: (key) => toStored(valueOfKey(key)),
    decode: (key) => {
      const value = decode(key);
      // As a key, an unrecognized "1" could not be told from the member whose value is 1.
      return value === key && valueOfKey(key) !== key ? known.parse(key, readOptions) : value;
    },
  };
  return Object.freeze({ encode, decode, [KEYS]: keys });
}
