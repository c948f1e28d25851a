/** `null`, if a `T` can be that. */
type NullIn<T> = null extends T ? null : never;

/** Converts between values of the type `V` and their stored form `S`. `null` passes through both ways. */
export interface Codec<V, S> {
  /** Throws for a non-member, and for a member that would not be read back. */
  readonly encode: <T extends V | null>(value: T) => S | NullIn<T>;
  /** Throws `EnumParseError` for what is not exactly one member. */
  readonly decode: <T>(stored: T) => V | NullIn<T>;
}

/** The keys of an object are strings, even where they stand for numbers, so they need conversions of their own. */
export interface KeyCodec {
  encode: (key: string) => unknown;
  decode: (key: string) => unknown;
}

/** Where a codec keeps its `KeyCodec`. Registered, so that the ESM and CommonJS copies agree. */
export const KEYS: symbol = /* @__PURE__ */ Symbol.for("enumsmith.keys");
