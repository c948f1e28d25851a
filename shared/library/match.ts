import type { Value } from "../runtime/spec.ts";
import { keyByValue } from "./support/by-value.ts";
import { check, RECORD } from "./support/check.ts";
import type {
  AnyHelpers,
  KeyNames,
  NameOf,
  NoOtherKeys,
  Remaining,
  ValueAt,
  ValueOf,
} from "./types/infer.ts";
import { refuse, rejectValue } from "./support/refuse.ts";
import { untyped } from "./support/untyped.ts";

/** Spelt out because `unknown` would swallow the function, and leave its parameter without a type. */
type Handler<V> = ((value: V) => unknown) | NonNullable<unknown> | null | undefined;

type Handlers<H extends AnyHelpers> = { readonly [N in NameOf<H>]?: Handler<ValueAt<H, N>> } & {
  readonly _?: Handler<ValueOf<H>>;
};

/** What a forgotten member's handler is asked to be. No function fits, so `toString` cannot be inherited. */
interface MissingHandler<N> {
  readonly missingHandlerFor: N;
}

type Exhaustive<H extends AnyHelpers, T> =
  "_" extends Exclude<keyof T, NameOf<H>>
    ? unknown
    : { readonly [N in Remaining<H, KeyNames<T>>]: MissingHandler<N> };

type Result<T> = T extends (value: never) => infer R ? R : T;

/**
 * A function from a value to the handler under its name: a constant, or a function that is called with the value.
 * `_` handles all the rest. Without it, every member needs a handler.
 */
export function match<H extends AnyHelpers, const T extends Handlers<H>>(
  helpers: H,
  handlers: T & Exhaustive<H, T> & NoOtherKeys<T, NameOf<H> | "_">,
): (value: ValueOf<H>) => Result<T[keyof T]>;
export function match(source: AnyHelpers, handlers: Record<string, unknown>): (value: Value) => unknown {
  const helpers = untyped("match", source);
  check("The handlers of match", handlers, RECORD);
  // A member that is named `_` keeps its own handler.
  const hasRest = Object.prototype.hasOwnProperty.call(handlers, "_") && !helpers.isName("_");
  const rest = handlers._;
  const named = Object.entries(handlers).filter(([name]) => !hasRest || name != "_");
  const table = keyByValue(helpers, named, "handler");
  const missing = helpers.members.filter(({ value }) => !table.has(value)).map(({ name }) => name);
  if (missing.length && !hasRest) {
    refuse(
      "missing-handler",
      `match has no handler for ${missing.join(", ")} of ${helpers.enumName}. Add one for each member, or _ for the rest`,
    );
  }
  return (value) => {
    // Through `member`, which takes bit 31 of a flag in either sign.
    const key = helpers.member(value)?.value as Value;
    const handler = table.has(key) ? table.get(key) : hasRest ? rest : rejectValue(helpers, value);
    return typeof handler == "function" ? handler(key ?? value) : handler;
  };
}
