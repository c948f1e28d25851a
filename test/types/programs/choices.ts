/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-duplicate-enum-values, @typescript-eslint/no-namespace */

import { choices } from "enumsmith";
import type { EnumHelpers, UnionHelpers } from "enumsmith";

enum Role {
  Admin = "admin",
  Member = "member",
  Viewer = "viewer",
  Guest = "guest",
}
enum Level {
  Low,
  High,
}

type Shape<T> = [T, 0 extends 1 & T ? "any" : "known"];
type Same<A, B> = [Shape<A>, Shape<B>] extends [Shape<B>, Shape<A>] ? [] : [mismatch: never];
declare function exactly<Expected>(): <Actual>(value: Actual, ...same: Same<Actual, Expected>) => void;

interface Element {
  type: any;
  props: any;
  key: string | null;
}
declare const icon: Element;
declare const t: (key: string) => string;
declare const canInvite: boolean;
declare const role: Role;
declare const level: Level;
declare const untyped: any;

// Plain labels give the type of the literal.
const levels = choices(Level, { High: "High", Low: t("Low") });
exactly<{ value: Level; label: string }[]>()(levels);
levels.unshift({ value: level, label: "Other" });
levels.sort((a, b) => a.label.localeCompare(b.label))[0].label = "First";

// Each entry keeps its type, and a field that only some have can be read from all.
const roles = choices(Role, {
  Member: t("Editor"),
  Admin: { label: "Admin", icon },
  Viewer: canInvite && t("Viewer"),
  Guest: null,
});
exactly<(Role.Member | Role.Admin | Role.Viewer)[]>()(roles.map((item) => item.value));
exactly<(Element | undefined)[]>()(roles.map((item) => item.icon));
for (const item of roles) if (item.value === Role.Admin) exactly<Element>()(item.icon);
roles.push({ value: Role.Viewer, label: "Other" }, { value: Role.Admin, label: "Other", icon });
// @ts-expect-error A member that is left out is not a value.
roles.push({ value: Role.Guest, label: "Guest" });
exactly<never[]>()(choices(Level, { Low: null, High: false }));

// A string keeps its literal with no context, and the rest is as wide and as mutable as in a literal.
type Option =
  | { type: "separator" }
  | {
      type: "item";
      value: string;
      label: string | Element;
      tags?: string[];
      size?: 1 | 2;
      badge?: { colour: "red" | "green" };
      onClick?: (event: { x: number }) => void;
    };
const item = { type: "item", label: "Item" } as const;
const items = choices(Role, {
  Admin: { type: "item", label: icon, tags: ["a"] },
  Member: { type: "item", label: "Member" },
  Viewer: canInvite ? item : null,
  Guest: canInvite && { ...item, label: "Guest" },
});
export const fitting: Option[] = items;
export const longer: Option[] = [...items, { type: "separator" }];
const counted = choices(Level, {
  Low: { count: 0, done: false, tags: ["a"], style: { top: 1 } },
  High: { count: 1, done: false, tags: ["b"], style: { top: 2 } },
});
counted.push({ value: level, count: 2, done: true, tags: ["c"], style: { top: 3 } });

// Alike entries are one type, however many there are.
exactly<{ value: Level; type: "item"; label: string }[]>()(
  choices(Level, { Low: item, High: { type: "item", label: "High" } }),
);

// The expected type is the context of each entry.
export const expected: Option[] = choices(Role, {
  Admin: { type: "item", label: "Admin", onClick: (event) => exactly<number>()(event.x) },
  Member: { type: "item", label: "Member", size: 2, badge: { colour: "red" } },
  Viewer: canInvite && { type: "item", label: "Viewer", tags: [], onClick: ({ x }) => x.toFixed() },
  Guest: null,
});
declare function useMemo<T>(make: () => T): T;
declare function select(props: { options?: readonly Option[] }): void;
const none = { Member: null, Viewer: null, Guest: null };
useMemo<Option[]>(() => choices(Role, { ...none, Admin: { ...item, onClick: (event) => event.x } }));
select({ options: choices(Role, { ...none, Admin: { ...item, size: 1, onClick: (event) => event.x } }) });
export const satisfied = choices(Role, { ...none, Admin: { ...item, size: 1 } }) satisfies Option[];
useMemo(() => choices(Role, { Admin: "a", Member: "m", Viewer: "v", Guest: "g" })).push({
  value: role,
  label: "",
});
// @ts-expect-error The context does not hide a field that is missing.
export const lacking: Option[] = choices(Role, { ...none, Admin: "Admin" });
// @ts-expect-error Nor a value of another type.
export const numeric: Option[] = choices(Level, { Low: item, High: item });

// Labels of other types.
type Translated = string & { readonly brand: "translated" };
declare const translated: Translated;
declare function generic<Result extends string | object | null | undefined = string>(key: string): Result;
interface Described {
  label: string;
  hint?: string;
}
declare const described: Described;
exactly<Translated>()(choices(Level, { Low: translated, High: { label: translated } })[0].label);
exactly<any>()(choices(Level, { Low: untyped, High: { label: untyped } })[0].label);
exactly<Level>()(choices(Level, { Low: untyped, High: "High" })[0].value);
exactly<string>()(choices(Level, { Low: generic("Low"), High: generic("High") })[0].label);
exactly<string>()(
  choices(Level, { Low: { label: generic("Low") }, High: canInvite && generic("High") })[0].label,
);
exactly<string | undefined>()(choices(Level, { Low: described, High: described })[0].hint);
exactly<string | undefined>()(choices(Level, { Low: described, High: "High" })[0].hint);

// Other sources.
const Side = { Left: "l", Right: "r" } as const;
declare const RoleHelpers: EnumHelpers<typeof Role>;
declare const SizeHelpers: UnionHelpers<10 | 20 | "all">;
declare const fromData: Record<string, number>;
declare const labels: Record<keyof typeof Role, string>;
exactly<{ value: "l" | "r"; label: string }[]>()(choices(Side, { Left: "L", Right: "R" }));
exactly<{ value: Role; label: string }[]>()(choices(RoleHelpers, labels));
exactly<{ value: 10 | 20; label: string }[]>()(
  choices(SizeHelpers, { 10: "Ten", "20": "Twenty", all: null }),
);
exactly<{ value: number; label: string }[]>()(choices(fromData, { any: "Any" }));

// Odd names.
enum Odd {
  toString = "s",
  value = "v",
  byName = "b",
  isName = "i",
  Former = "v",
}
namespace Odd {
  export const describe = (odd: Odd): string => odd;
}
export const odd: { value: Odd; label: string }[] = choices(Odd, {
  toString: "S",
  value: { label: "V" },
  byName: "B",
  isName: "I",
  Former: null,
});
