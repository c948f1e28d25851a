// Whether the type of an array allows values that the array lacks. Its helpers' type must then promise less.

import { Declaration, DeclarationKind } from "../syntax/declaration.ts";
import { literalText, nameAt } from "../syntax/token-patterns.ts";
import { TokenKind } from "../syntax/tokens.ts";
import { isWrappedIn } from "../values/changes.ts";
import { DeclaredValues } from "../values/declared-values.ts";
import { Member } from "./model.ts";

/** They name no value. For `string` and `number`, the helpers' types are cautious by themselves. */
const NEUTRAL_WORDS = " as const readonly Array Readonly ReadonlyArray Object freeze string number ";

/** Whether `name` is a union or an earlier enum of this file, all of whose values are `held`. */
function isCovered(name: string, array: Declaration, held: Set<string>, values: DeclaredValues): boolean {
  const outline = values.outline;
  const candidates = outline.aliases.has(name) ? outline.aliases : outline.values;
  if (!candidates.has(name)) return false;
  const type = candidates.get(name) as Declaration;
  const isEarlierEnum =
    type.kind == DeclarationKind.Enum && type.nameToken < array.nameToken && type.otherBlock < 0;
  if (type.kind != DeclarationKind.Union && !isEarlierEnum) return false;
  const entries = values.entriesOf(type);
  for (let i: i32 = 0; i < entries.length; i++) {
    if (!entries[i].value.isKnown || !held.has(entries[i].value.toText())) return false;
  }
  return true;
}

export function hasWiderType(array: Declaration, members: Member[], values: DeclaredValues): boolean {
  const tokens = values.tokens;
  const isConst = isWrappedIn(tokens, array, "const");
  const held = new Set<string>();
  for (let i: i32 = 0; i < members.length; i++) {
    // Without `as const`, one member stands for its whole enum.
    if (!isConst && members[i].value.enumName != "") return true;
    held.add(members[i].name);
  }
  // The annotation and the casts. What follows `satisfies` changes no type.
  let isCheck = false;
  for (let i = array.nameToken + 1; i < array.end; i = i == array.open ? array.close : i + 1) {
    if (tokens.is(i, "satisfies") || tokens.is(i, "as")) isCheck = tokens.is(i, "satisfies");
    const kind = tokens.kindAt(i);
    if (isCheck || kind == TokenKind.Punctuator) continue;
    if (kind == TokenKind.Name) {
      const name = nameAt(tokens, i);
      if (!NEUTRAL_WORDS.includes(` ${name} `) && !isCovered(name, array, held, values)) return true;
    } else {
      const sign = tokens.is(i - 1, "-") ? "-" : "";
      const text = kind == TokenKind.Number ? sign + tokens.textAt(i) : literalText(tokens, i);
      if (text === null || !held.has(text)) return true;
    }
  }
  return false;
}
