import type { AnyHelpers, MetaOf, ValueOf } from "./infer.ts";
import type { ParseOptions } from "./helpers.ts";

/** Input that an open enum let through. It is no member, and is unchanged. */
export type Unrecognized<T extends string | number = string> = T & { readonly "~unrecognized": true };

/** What `openEnum` returns. */
export interface OpenEnum<H extends AnyHelpers> {
  /** The helpers that were opened. */
  readonly known: H;
  /** Whether the input is a value of the enum, as opposed to unrecognized. */
  readonly is: (input: unknown) => input is ValueOf<H>;
  /** The value that the input stands for, or else the input. Throws `EnumParseError` for what is not text. */
  readonly parse: OpenParse<H, never>;
  /** `parse`, with `undefined` in place of an error. */
  readonly tryParse: OpenParse<H, undefined>;
  /** The text form of a member; unrecognized input as it came. */
  readonly format: (value: ValueOf<H> | Unrecognized<string | number>) => string;
  /** The label of a member; unrecognized input as it came. */
  readonly label: (value: ValueOf<H> | Unrecognized<string | number>) => string;
}

type OpenParse<H extends AnyHelpers, Failure> = {
  /** The member, or else the input. For what is not text, `parse` throws and `tryParse` gives `undefined`. */
  (
    input: unknown,
    options: ParseOptions<MetaOf<H>> | undefined,
  ): ValueOf<H> | Unrecognized<string | number> | Failure;
  /** The member, or else the input. For what is not text, `parse` throws and `tryParse` gives `undefined`. */
  (input: unknown): ValueOf<H> | Unrecognized | Failure;
};

/** Helpers, or an open enum over them. */
export type Parser = AnyHelpers | { readonly known: AnyHelpers };

export type KnownOf<P> = P extends { readonly known: infer H extends AnyHelpers }
  ? H
  : Extract<P, AnyHelpers>;

/** What `P` lets through when the input has the type `T`. */
export type Passed<P, T> = P extends AnyHelpers ? never : Unrecognized<Extract<T, string | number>>;
