import { SPEC } from "../../runtime/spec.ts";
import type { Helpers } from "../../runtime/spec.ts";
import { refuse, show } from "./refuse.ts";

export interface Flags extends Helpers {
  all: number;
  has: (value: number, flags: number) => boolean;
  hasAny: (value: number, flags: number) => boolean;
  add: (value: number, flags: number) => number;
}

/** The helpers without the types of their enum. The likely mistakes are the enum itself, and what `only=` left. */
export const untyped = (caller: string, helpers: unknown): Helpers =>
  typeof (helpers as Helpers | undefined)?.[SPEC] == "function"
    ? (helpers as Helpers)
    : refuse(
        "invalid-argument",
        `${caller} takes helpers, not ${show(helpers)}. Pass helpersFor(TheEnum), or helpers that were generated without only=`,
      );

export const isFlags = (helpers: Helpers): helpers is Flags => "split" in helpers;

export interface Parsing extends Pick<Helpers, "parse"> {
  known: Helpers;
  open: boolean;
}

/** For the functions that also take what `openEnum` returns. */
export const parsingOf = (caller: string, source: unknown): Parsing => {
  const opened = source as Partial<Parsing> | undefined;
  const open = typeof opened?.known == "object" && typeof opened.parse == "function";
  const known = untyped(caller, open ? opened.known : source);
  return { known, open, parse: (source as Parsing).parse };
};
