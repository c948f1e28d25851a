// Unions, arrays, subsets, and the standalone helpers line.
import { codec, helpersFor, mapEnum, match, options, subset } from "enumsmith";
import type { EnumHelpers, UnionHelpers } from "enumsmith";
import {
  Access,
  AccessHelpers,
  Color,
  ColorHelpers,
  Status,
  StatusHelpers,
  Tier,
  TierHelpers,
} from "../../library/enums.js";
import { typeOf } from "./type-of.js";
import type { NonEmpty } from "./type-of.js";

declare const input: unknown;

type Tide = "low" | "high" | 0;
declare const TideHelpers: UnionHelpers<Tide, { depth: number }>;

export function unions(tide: Tide, other: Tide | "slack"): void {
  typeOf(TideHelpers.values).is<NonEmpty<Tide>>();
  typeOf(TideHelpers.nameOf(tide)).is<"low" | "high" | "0">();
  typeOf(TideHelpers.byName[0]).is<0>();
  typeOf(TideHelpers.member(tide).meta.depth).is<number>();
  typeOf(TideHelpers.label(other)).is<string | undefined>();
  if (TideHelpers.is(other)) typeOf(other).is<Tide>();
  else typeOf(other).is<"slack">();
  typeOf(match(TideHelpers, { low: 1, high: 2, 0: 3 })(tide)).is<1 | 2 | 3>();
  typeOf(codec(TideHelpers).decode("")).is<Tide>();
  typeOf(mapEnum(helpersFor(["RED", "GREEN"]), ColorHelpers).map("RED")).is<Color.Red>();
}

export function arrays(): void {
  const SIDES = ["left", "right"] as const;
  typeOf(helpersFor(SIDES)).is<UnionHelpers<"left" | "right">>();
  const H = helpersFor([404, 200, "other"], {
    members: { 404: { exclude: true }, "200": { exclude: true } },
  });
  typeOf(H.parse(input)).is<"other">();
  typeOf(helpersFor({ 404: "a", B: "b" }, { members: { "404": { exclude: true } } }).parse(input)).is<"b">();
}

export const fresh: UnionHelpers<Tide> = helpersFor(["low", "high", 0], { name: "Tide" });
export const full: Pick<
  UnionHelpers<Exclude<Tide, 0>, { code?: string }> & { readonly defaultValue: Exclude<Tide, 0> },
  "member" | "defaultValue"
> = helpersFor(["low", "high", 0], {
  only: ["member", "defaultValue"],
  members: { low: { default: true, meta: { code: "L" } }, 0: { exclude: true } },
});
// @ts-expect-error A member is missing.
export const missing: UnionHelpers<Tide> = helpersFor(["low", 0]);
// @ts-expect-error A member is missing.
export const missingWithConfig: UnionHelpers<Tide> = helpersFor(["low", 0], { name: "Tide" });
// @ts-expect-error All are missing.
export const empty: UnionHelpers<Tide> = helpersFor([]);
// @ts-expect-error One is too many.
export const extra: UnionHelpers<Tide> = helpersFor(["low", "high", 0, "slack"], { name: "Tide" });
// @ts-expect-error The number has become a string.
export const retyped: UnionHelpers<Tide> = helpersFor(["low", "high", "0"]);

const enum Verb {
  Get,
  Put,
  Set = Put,
}
type VerbHelpers = EnumHelpers<typeof Verb>;
export const verbs: VerbHelpers = helpersFor(
  { Get: Verb.Get, Put: Verb.Put, Set: Verb.Set },
  { name: "Verb" },
);
// @ts-expect-error A name is missing.
export const fewVerbs: VerbHelpers = helpersFor({ Get: Verb.Get, Put: Verb.Put }, { name: "Verb" });
// @ts-expect-error A name is too many.
export const manyVerbs: VerbHelpers = helpersFor({
  Get: Verb.Get,
  Put: Verb.Put,
  Set: Verb.Set,
  Old: Verb.Get,
});
// @ts-expect-error Two values are swapped.
export const swapped: VerbHelpers = helpersFor({ Get: Verb.Put, Put: Verb.Get, Set: Verb.Set });

export function configs(): void {
  const H = helpersFor(Status, { members: { Pending: { default: true } } });
  typeOf(H.tryParse(input) ?? H.defaultValue).is<Status>();
  typeOf(helpersFor(Status, { name: "Status" }).defaultValue).is<Status | undefined>();
  typeOf(helpersFor(Access, { flags: true, members: { None: { default: true } } }).defaultValue).is<Access>();
  const lean = helpersFor(Status, { only: ["is", "values"] });
  typeOf(lean).is<Pick<EnumHelpers<typeof Status>, "is" | "values">>();
  // @ts-expect-error It is not listed.
  void lean.parse;
}

export function subsets(status: Status): void {
  const Open = subset(StatusHelpers, [Status.InTransit, Status.Pending]);
  if (Open.is(status)) typeOf(status).is<Status.Pending | Status.InTransit>();
  else typeOf(status).is<Status.Lost>();
  typeOf(Open.names).is<NonEmpty<"Pending" | "InTransit">>();
  typeOf(Open.label(status)).is<string | undefined>();
  typeOf(Open.member(Status.Pending).meta.level).is<number>();
  typeOf(match(Open, { Pending: 1, InTransit: 2 })(Status.Pending)).is<1 | 2>();
  typeOf(subset(Open, [Status.Pending]).parse(input)).is<Status.Pending>();
  typeOf(subset(TierHelpers, [Tier.Paid]).names[0]).is<"Pro" | "Paid">();
  typeOf(subset(TideHelpers, ["low", 0]).parse(input)).is<"low" | 0>();
  const Some = subset(AccessHelpers, [Access.Read, Access.Exec]);
  typeOf(Some.split(1)).is<(Access.Read | Access.Exec)[]>(); // Since TypeScript 5.0
}

export function labels(): void {
  const entries = options(StatusHelpers, {
    label: (member) => ({ id: member.name }),
    filter: (m) => m.meta.level,
  });
  typeOf(entries).is<{ value: Status; label: { id: "Pending" | "InTransit" | "Lost" } }[]>();
}
