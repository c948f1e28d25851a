// What to advise for an item of a union or an array that is no literal.

import { derivedType, memberAsItem, notLiteral } from "../diagnostics/catalogue/members.ts";
import { Problem } from "../diagnostics/problem.ts";
import { Declaration, DeclarationKind } from "../syntax/declaration.ts";
import { Outline } from "../syntax/outline.ts";
import { nameAt } from "../syntax/token-patterns.ts";
import { Tokens } from "../syntax/tokens.ts";
import { Entry } from "../values/entries.ts";

function kindOf(name: string, outline: Outline): DeclarationKind {
  return outline.values.has(name) ? (outline.values.get(name) as Declaration).kind : DeclarationKind.Variable;
}

/** The `X` of `(typeof X)[keyof typeof X]`, `typeof X[number]`, `keyof typeof X`, `ValueOf<typeof X>` and `${X}`, or "". */
function originOf(entry: Entry, tokens: Tokens, outline: Outline): string {
  for (let i = entry.first; i < entry.end; i++) {
    const name = nameAt(tokens, i);
    const kind = kindOf(name, outline);
    if (kind == DeclarationKind.Enum && !tokens.is(i + 1, ".")) return name;
    if (!tokens.is(i - 1, "typeof") || tokens.is(i + 1, ".")) continue;
    // Of an import, only the index shows that it has members.
    const index = tokens.is(i + 1, ")") ? i + 2 : i + 1;
    if (tokens.is(index, "[")) return tokens.after(index) == entry.end ? name : "";
    return kind == DeclarationKind.Variable ? "" : name;
  }
  return "";
}

/** `text` is the entry's own. */
export function notLiteralProblem(
  entry: Entry,
  text: string,
  isUnion: boolean,
  tokens: Tokens,
  outline: Outline,
): Problem {
  const origin = isUnion ? originOf(entry, tokens, outline) : "";
  if (origin != "") return derivedType(text, origin, tokens.is(entry.first, "keyof"));
  const owner = nameAt(tokens, entry.first);
  const isMember =
    outline.bindings.has(owner) && entry.end == entry.first + 3 && tokens.is(entry.first + 1, ".");
  return isMember ? memberAsItem(text, isUnion, owner) : notLiteral(text, isUnion);
}
