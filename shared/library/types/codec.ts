/** `null`, if a `T` can be that. */
type NullIn<T> = null extends T ? null : never;

/** Converts between values of the type `V` and their stored form `S`. `null` passes through both ways. */
export interface Codec<V, S> {
  /** Throws for a non-member, and for a member that would not be read back, such as `Infinity` as a value. */
  readonly encode: <T extends V | null>(value: T) => S | NullIn<T>;
  /** Throws `EnumParseError` for what is not exactly one member. */
  readonly decode: <T>(stored: T) => V | NullIn<T>;
}
