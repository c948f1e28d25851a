import type { EnumHelpers, EnumMember, FlagsHelpers } from "enumsmith";
import { typeOf } from "./type-of.js";
import type { NonEmpty } from "./type-of.js";

declare const input: unknown;
declare const someNumber: number;
declare const someString: string;

enum Status {
  Pending,
  Active,
}
declare const status: Status;
declare const StatusHelpers: EnumHelpers<typeof Status>;

// Guards
if (StatusHelpers.is(input)) typeOf(input).is<Status>();
if (StatusHelpers.isName(someString)) typeOf(someString).is<"Pending" | "Active">();
typeOf([input].filter(StatusHelpers.is)).is<Status[]>();

// Lookups are typed without `undefined` only for the enum's own type.
typeOf(StatusHelpers.label(status)).is<string>();
typeOf(StatusHelpers.nameOf(Status.Active)).is<"Pending" | "Active">();
typeOf(StatusHelpers.member(status)).is<EnumMember<typeof Status>>();
typeOf(StatusHelpers.label(someNumber)).is<string | undefined>();
typeOf(StatusHelpers.label(input)).is<string | undefined>();
typeOf(StatusHelpers.label(7)).is<string | undefined>(); // Since TypeScript 5.0
typeOf(StatusHelpers.label(StatusHelpers.tryParse(input))).is<string | undefined>();
typeOf(StatusHelpers.parse(input)).is<Status>();
typeOf(StatusHelpers.byName.Active).is<Status.Active>();

// Unbound
typeOf(StatusHelpers.values.map(StatusHelpers.label)).is<string[]>();
typeOf(StatusHelpers.values.map(StatusHelpers.format)).is<string[]>();
typeOf(["a"].map(StatusHelpers.parse)).is<Status[]>();
typeOf(["a"].map(StatusHelpers.tryParse)).is<(Status | undefined)[]>();

// @ts-expect-error The tables are frozen.
StatusHelpers.values.push(status);
// @ts-expect-error The enum has no meta data.
StatusHelpers.format(status, { by: "code" });

// Meta
declare const Coded: EnumHelpers<typeof Status, { code: string; level?: number }>;
typeOf(Coded.member(status).meta.level).is<number | undefined>();
typeOf(Coded.format(status, { by: "code" })).is<string>();
typeOf(Coded.format(status, { by: "level" })).is<string | undefined>();
typeOf(Coded.parse(input, { by: ["code", "name"], ignoreCase: true })).is<Status>();
// @ts-expect-error Not a meta key.
Coded.parse(input, { by: "cod" });

// @exclude
enum Shown {
  A,
  Hidden,
  B,
}
declare const shown: Shown;
declare const ShownHelpers: EnumHelpers<Omit<typeof Shown, "Hidden">>;
typeOf(ShownHelpers.parse(input)).is<Shown.A | Shown.B>();
typeOf(ShownHelpers.names).is<NonEmpty<"A" | "B">>();
typeOf(ShownHelpers.label(Shown.A)).is<string>();
typeOf(ShownHelpers.label(shown)).is<string | undefined>();

// const enum
const enum Verb {
  Get = "GET",
  Put = "PUT",
}
declare const VerbHelpers: EnumHelpers<typeof Verb>;
typeOf(VerbHelpers.parse(input)).is<Verb>();
typeOf(VerbHelpers.label(Verb.Get)).is<string>();
typeOf(VerbHelpers.label(someString)).is<string | undefined>();

// Objects
export const Color = { Red: "red", 404: 4 } as const;
declare const ColorHelpers: EnumHelpers<typeof Color>;
typeOf(ColorHelpers.parse(input)).is<"red" | 4>();
typeOf(ColorHelpers.nameOf("red")).is<"Red" | "404">();

// Flags
enum Access {
  Read = 1,
  Write = 2,
}
declare const AccessHelpers: FlagsHelpers<typeof Access>;
typeOf(AccessHelpers.add(Access.Read | Access.Write, Access.Read)).is<Access>();
typeOf(AccessHelpers.label(AccessHelpers.all)).is<string>();
typeOf(AccessHelpers.nameOf(AccessHelpers.all)).is<"Read" | "Write" | undefined>();
// @ts-expect-error Another enum's member.
AccessHelpers.has(Access.Read, Status.Active);

export const Bits = { Read: 1, Write: 2 } as const;
declare const BitsHelpers: FlagsHelpers<typeof Bits>;
typeOf(BitsHelpers.add(Bits.Read, Bits.Write)).is<number>();
typeOf(BitsHelpers.split(3)).is<(1 | 2)[]>();
