// A type promises nothing that run time does not give.
import { helpersFor, subset } from "enumsmith";
import type { EnumHelpers, FlagsHelpers } from "enumsmith";
import { Access, AccessHelpers, Color, ColorHelpers } from "../../library/enums.js";
import { typeOf } from "./type-of.js";

declare const input: unknown;
declare const text: string;

const Bits = { Read: 1, Write: 2 } as const;
declare const BitsHelpers: FlagsHelpers<typeof Bits>;

export function flags(x: number | string, literal: 1 | 64): void {
  if (!BitsHelpers.is(x)) typeOf(x).is<number | string>();
  if (!AccessHelpers.is(x)) typeOf(x).is<number | string>();
  if (!helpersFor(Bits, { flags: true }).is(x)) typeOf(x).is<number | string>();
  if (!BitsHelpers.is(literal)) typeOf(literal).is<1 | 64>();
  if (BitsHelpers.is(x)) BitsHelpers.has(x, Bits.Read);
  if (BitsHelpers.is(x)) typeOf(BitsHelpers.label(x)).is<string>();
  if (AccessHelpers.is(x)) typeOf(x).is<Access>();
}

export const Widened = { Red: "red", One: 1 };
declare const WidenedHelpers: EnumHelpers<typeof Widened>;

export function withoutAsConst(x: string | number | null, literal: "red" | "blue"): void {
  typeOf(WidenedHelpers.label(text)).is<string | undefined>();
  typeOf(WidenedHelpers.label("blue")).is<string | undefined>();
  typeOf(WidenedHelpers.label(7)).is<string | undefined>();
  typeOf(WidenedHelpers.nameOf(text)).is<"Red" | "One" | undefined>();
  // @ts-expect-error It may be undefined.
  void WidenedHelpers.member(text).label;
  if (!WidenedHelpers.is(x)) typeOf(x).is<string | number | null>();
  if (!WidenedHelpers.is(literal)) typeOf(literal).is<"red" | "blue">();
  if (WidenedHelpers.is(text)) typeOf(WidenedHelpers.label(text)).is<string>();
  if (WidenedHelpers.is(input)) input satisfies string | number;
}

export function fromData(data: Record<string, string>, literal: "a" | "b"): void {
  const H = helpersFor(data);
  typeOf(H.label(text)).is<string | undefined>();
  if (!H.is(text)) typeOf(text).is<string>();
  if (!H.isName(text)) typeOf(text).is<string>();
  if (!H.isName(literal)) typeOf(literal).is<"a" | "b">();
  if (H.is(text)) typeOf(H.label(text)).is<string>();
  if (H.is(text)) typeOf(WidenedHelpers.label(text)).is<string | undefined>();
  if (H.isName(text)) typeOf(H.label(text)).is<string | undefined>();
  const configured = helpersFor(data, { members: { A: { meta: { level: 1 } } } });
  typeOf(configured.members[0].meta.level).is<number | undefined>();
  // @ts-expect-error It may be empty.
  H.values satisfies readonly [string, ...string[]];
  // @ts-expect-error It is empty.
  helpersFor({}).names satisfies readonly [string, ...string[]];
}

/** Each of these has some of the colours, and its type does not say which. */
export function someMembers(color: Color, record: Record<string, Color>, list: Color[]): void {
  const widened = { Warm: Color.Red };
  const [A, B, C] = [helpersFor(record), helpersFor(widened), helpersFor(list)];
  const [D, E] = [subset(ColorHelpers, list), subset(ColorHelpers, [color])];
  typeOf(A.label(color)).is<string | undefined>();
  typeOf(B.label(color)).is<string | undefined>();
  typeOf(C.label(color)).is<string | undefined>();
  typeOf(D.label(color)).is<string | undefined>();
  typeOf(E.label(color)).is<string | undefined>();
  if (!A.is(color)) typeOf(color).is<Color>();
  if (!B.is(color)) typeOf(color).is<Color>();
  if (!C.is(color)) typeOf(color).is<Color>();
  if (!D.is(color)) typeOf(color).is<Color>();
  if (!E.is(color)) typeOf(color).is<Color>();
  if (D.is(input)) input satisfies Color;
}

enum Size {
  Small,
}
// eslint-disable-next-line @typescript-eslint/no-namespace
namespace Size {
  export const MAX = 5;
  export const isBig = (size: number): boolean => size > MAX;
}

export function mergedNamespace(): void {
  typeOf(helpersFor(Size).byName.MAX).is<5>();
  const H = helpersFor(Size, {
    names: ["Small"],
    members: { MAX: { exclude: true }, isBig: { exclude: true } },
  });
  typeOf(H.names[0]).is<"Small">();
  // @ts-expect-error It is excluded.
  void H.byName.MAX;
}
