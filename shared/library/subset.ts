import type { Value } from "../runtime/spec.ts";
import { refuse, show } from "./support/refuse.ts";
import { fromRows, rowsOf } from "./support/rows.ts";
import type { Row } from "./support/rows.ts";
import { untyped } from "./support/untyped.ts";
import type { EnumHelpers, FlagsHelpers } from "./types/helpers.ts";
import type { AnyFlags, AnyHelpers, IsExactList, MemberValueOf, MetaOf } from "./types/infer.ts";

type WithValue<Members, V> = [
  { readonly [N in keyof Members as Members[N] extends V ? N : never]: Members[N] },
][0];

/** Which names are kept is only known if the types tell both the list's values and the members that have them. */
type Kept<Members, List extends readonly unknown[], Named = WithValue<Members, List[number]>> = [
  IsExactList<List>,
  List[number],
] extends [true, Named[keyof Named]]
  ? Named
  : Record<string, List[number]>;

type Subset<H extends AnyHelpers, List extends readonly unknown[]> = H extends AnyFlags
  ? FlagsHelpers<Kept<H["byName"], List>, MetaOf<H>>
  : EnumHelpers<Kept<H["byName"], List>, MetaOf<H>>;

/** Helpers for just these values, in the order given, with their texts, labels and `enumName`. */
export function subset<H extends AnyHelpers, const List extends readonly MemberValueOf<H>[]>(
  helpers: H,
  values: List,
): Subset<H, List>;
export function subset(source: AnyHelpers, values: readonly Value[]): unknown {
  const helpers = untyped("subset", source);
  if (!Array.isArray(values))
    refuse("invalid-argument", `subset takes a list of values, not ${show(values)}`);
  const kept = new Map<Value, Row[]>();
  for (const value of values) {
    // Through `member`, which takes bit 31 of a flag in either sign.
    const member =
      helpers.member(value) ??
      refuse("unknown-member", `subset: ${show(value)} is not a value of ${helpers.enumName}`);
    kept.set(member.value, []);
  }
  for (const row of rowsOf(helpers)) kept.get(row.value)?.push(row);
  return fromRows(helpers.enumName, [helpers], Array.from(kept.values()).flat());
}
