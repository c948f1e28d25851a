/** The keys of an object are strings, even where they stand for numbers, so they need conversions of their own. */
export interface KeyCodec {
  encode: (key: string) => unknown;
  decode: (key: string) => unknown;
}

/** Where a codec keeps its `KeyCodec`. Registered, so that the ESM and CommonJS copies agree. */
export const KEYS: symbol = /* @__PURE__ */ Symbol.for("enumsmith.keys");
