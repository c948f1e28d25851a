import { EnumParseError as RuntimeError } from "../runtime/error.ts";

/** What `parse` throws for input that is not exactly one member. */
export class EnumParseError extends RuntimeError {
  /** An app may hold several copies of the runtime: ESM and CommonJS, or one for each of its libraries. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === EnumParseError
      ? (value as Error | null | undefined)?.name === "EnumParseError"
      : Function.prototype[Symbol.hasInstance].call(this, value);
  }
}
