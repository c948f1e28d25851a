/** Printed too, since `number` and a numeric enum are assignable to each other, as are `any` and everything. */
type Shape<T> = [T, Printed<T>, 0 extends 1 & T ? "any" : "known"];
type Printed<T> = T extends readonly (infer Item)[] ? Printed<Item> : T extends number ? `${T}` : never;
type Same<A, B> = [Shape<A>, Shape<B>] extends [Shape<B>, Shape<A>] ? [] : [mismatch: never];

/** Vitest's `expectTypeOf` would widen a member to its enum. */
export declare function typeOf<const Actual>(value: Actual): {
  is: <Expected>(...same: Same<Actual, Expected>) => void;
};

export type NonEmpty<T> = readonly [T, ...T[]];

enum Probe {
  A,
  B,
}
// @ts-expect-error The check can fail.
typeOf(1 as number).is<Probe>();
