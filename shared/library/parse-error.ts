import { EnumParseError as RuntimeError } from "../runtime/error.ts";

/** What `parse` throws for input that is not exactly one member. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- A user's declaration files need a name that is exported.
export interface EnumParseError extends RuntimeError {}

/** An app may hold several copies of the runtime: ESM and CommonJS, or one for each of its libraries. */
function hasInstance(this: typeof RuntimeError, value: unknown): boolean {
  // The usual test has to hold too: a constructor that is compiled to ES5 asks it before the error has its name.
  return (
    Object.prototype.isPrototypeOf.call(this.prototype, value as object) ||
    (this === RuntimeError && (value as Error | null | undefined)?.name === "EnumParseError")
  );
}

// The runtime's own class and not a subclass, since Hermes 0.12 does not use this hook.
const acrossCopies = (): typeof RuntimeError =>
  Object.defineProperty(RuntimeError, Symbol.hasInstance, { value: hasInstance, configurable: true });

/** What `parse` throws for input that is not exactly one member. */
export const EnumParseError: Omit<ErrorConstructor, "prototype"> & {
  new (
    message: string,
    details: Pick<EnumParseError, "enumName" | "input" | "expected" | "suggestion">,
  ): EnumParseError;
  readonly prototype: EnumParseError;
} = /* @__PURE__ */ acrossCopies();
