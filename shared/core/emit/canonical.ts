import { Member } from "../model/model.ts";
import { Value, ValueKind } from "../values/value.ts";

/**
 * One member for each distinct value, as the runtime chooses it: the first that is not deprecated, or else the first.
 * A value that is read at load counts as distinct.
 */
export function canonicalMembers(members: Member[]): Member[] {
  const canonical: Member[] = [];
  const numbers = new Map<number, i32>();
  const strings = new Map<string, i32>();
  for (let i: i32 = 0; i < members.length; i++) {
    const member = members[i];
    const value = member.value;
    // AssemblyScript's Map tells the two zeros apart.
    const number = value.number == 0 ? 0 : value.number;
    const isNumber = value.kind == ValueKind.Number;
    if (!value.isKnown) {
      canonical.push(member);
    } else if (isNumber ? numbers.has(number) : strings.has(value.string)) {
      const index = isNumber ? (numbers.get(number) as i32) : (strings.get(value.string) as i32);
      if (canonical[index].isDeprecated && !member.isDeprecated) canonical[index] = member;
    } else {
      if (isNumber) numbers.set(number, canonical.length);
      else strings.set(value.string, canonical.length);
      canonical.push(member);
    }
  }
  return canonical;
}

export function valuesOf(members: Member[]): Value[] {
  const values: Value[] = [];
  for (let i: i32 = 0; i < members.length; i++) values.push(members[i].value);
  return values;
}
