export const list = (write: (index: number) => string, separator = ", ", length = 600): string =>
  Array.from({ length }, (_, i) => write(i)).join(separator);

/** A program with enums and a union of 600 members, which has to stay within the checker's limits. */
export const LARGE = `
import { helpersFor, mapEnum, match, options, subset } from "enumsmith";
import type { EnumHelpers, UnionHelpers } from "enumsmith";

enum Upper { ${list((i) => `MEMBER_NUMBER_${i}`)} }
enum Pascal { ${list((i) => `MemberNumber${i} = "m${i}"`)} }
export const seventh: Pascal.MemberNumber7 = mapEnum(helpersFor(Upper), helpersFor(Pascal)).map(Upper.MEMBER_NUMBER_7);
match(helpersFor(Upper), { ${list((i) => `MEMBER_NUMBER_${i}: ${i}`)} });

declare const PascalHelpers: EnumHelpers<typeof Pascal> & { readonly defaultValue: Pascal };
export const parsed: Pascal = PascalHelpers.tryParse("m1") ?? PascalHelpers.defaultValue;
export const tuple: readonly [string, ...string[]] = PascalHelpers.values;
export const half = subset(PascalHelpers, [${list((i) => `Pascal.MemberNumber${i >> 1}`)}]).label(Pascal.MemberNumber1).length;

type Code = ${list((i) => `"c${i}"`, " | ")};
const CodeHelpers: UnionHelpers<Code> & { readonly defaultValue: Code } = helpersFor([${list((i) => `"c${i}"`)}], {
  members: { ${list((i) => `c${i}: { label: "${i}"${i ? "" : ", default: true"} }`)} },
});
export const labels: string[] = CodeHelpers.values.map(CodeHelpers.label);
export const first: Code = options(CodeHelpers)[0].value;
`;
