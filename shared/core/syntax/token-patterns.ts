import { unescape } from "../text/escapes.ts";
import { TokenKind, Tokens } from "./tokens.ts";

/** Keeps the search for a closing `>` from making a long chain of comparisons quadratic. */
const LONGEST_TYPE_ARGUMENTS: i32 = 128;

/** The value of a name, a string or a template without substitutions; `null` for any other token. */
export function literalText(tokens: Tokens, index: i32): string | null {
  const token = tokens.at(index);
  if (token.kind == TokenKind.Name) return unescape(tokens.text, token.start, token.end);
  if (token.kind != TokenKind.String && token.kind != TokenKind.Template) return null;
  return unescape(tokens.text, token.start + 1, token.end - 1);
}

/** The name that the token is, or "". */
export function nameAt(tokens: Tokens, index: i32): string {
  const name = tokens.kindAt(index) == TokenKind.Name ? literalText(tokens, index) : null;
  return name === null ? "" : name;
}

export function isVariableKeyword(tokens: Tokens, index: i32): boolean {
  return tokens.is(index, "const") || tokens.is(index, "let") || tokens.is(index, "var");
}

export function isAliasKeyword(tokens: Tokens, index: i32): boolean {
  if (!tokens.is(index, "type") || tokens.is(index - 1, "import")) return false;
  const name = tokens.at(index + 1);
  return name.kind == TokenKind.Name && !name.afterNewline && tokens.isAny(index + 2, "=<");
}

/** Whether a top-level variable, type or import declaration starts at the token. */
export function startsDeclaration(tokens: Tokens, index: i32): boolean {
  if (tokens.at(index).depth > 0 || tokens.is(index - 1, ".")) return false;
  if (tokens.is(index, "import")) return !tokens.isAny(index + 1, "(.");
  if (isAliasKeyword(tokens, index)) return true;
  return isVariableKeyword(tokens, index) && !tokens.is(index - 1, "as") && !tokens.is(index - 1, "<");
}

/** Whether the token cannot continue the statement before it. Scans stop here, so no token is scanned twice. */
export function isPastStatement(tokens: Tokens, index: i32): boolean {
  const token = tokens.at(index);
  return token.kind == TokenKind.End || token.startsStatement || startsDeclaration(tokens, index);
}

/** The index after the `<...>` at `start`, or -1 if that `<` compares or shifts. */
export function afterTypeArguments(tokens: Tokens, start: i32, inType: boolean): i32 {
  if (!inType && (tokens.isOperator(start, "<<") || tokens.isOperator(start - 1, "<<"))) return -1;
  let open: i32 = 0;
  let steps: i32 = 0;
  for (let i = start; inType || steps++ < LONGEST_TYPE_ARGUMENTS; i = tokens.after(i)) {
    if (isPastStatement(tokens, i) || tokens.isAny(i, ";)]}")) break;
    if (tokens.isOperator(i, "=>")) i++;
    else if (tokens.is(i, "<")) open++;
    else if (!inType && tokens.isAny(i, "=:")) break;
    else if (tokens.is(i, ">") && --open == 0) return i + 1;
  }
  return -1;
}

/** Whether a line break before the token ends the statement, given that an operand came before it. */
function beginsStatement(tokens: Tokens, index: i32): boolean {
  const token = tokens.at(index);
  if (token.depth > 0 || !token.afterNewline) return false;
  if (token.kind != TokenKind.Name) {
    return token.kind == TokenKind.String || token.kind == TokenKind.Number || tokens.isAny(index, "@{");
  }
  return !tokens.is(index, "in") && !tokens.is(index, "instanceof");
}

/** The index of the token after the expression or type that starts at `start`. */
export function expressionEnd(tokens: Tokens, start: i32, isType: boolean = false): i32 {
  let afterOperand = false;
  let index = start;
  while (!isPastStatement(tokens, index)) {
    if (tokens.isAny(index, ",;)]}") || (afterOperand && beginsStatement(tokens, index))) break;
    if (isType && tokens.is(index, "=") && !tokens.isOperator(index, "=>")) break;
    const typeEnd = tokens.is(index, "<") ? afterTypeArguments(tokens, index, isType) : -1;
    if (isType && typeEnd < 0 && tokens.is(index, "<")) break;
    afterOperand = typeEnd >= 0 || tokens.kindAt(index) != TokenKind.Punctuator || tokens.isAny(index, "([{");
    index = typeEnd >= 0 ? typeEnd : tokens.after(index);
  }
  return index;
}

/** The index of the first token from `start` on that does not modify a declaration. */
export function skipModifiers(tokens: Tokens, start: i32): i32 {
  let index = start;
  if (tokens.is(index, "export")) index++;
  if (tokens.is(index, "declare")) index++;
  return tokens.is(index, "const") && tokens.is(index + 1, "enum") ? index + 1 : index;
}

export function isEnumKeyword(tokens: Tokens, index: i32): boolean {
  return tokens.is(index, "enum") && tokens.kindAt(index + 1) == TokenKind.Name && tokens.is(index + 2, "{");
}

/** The `{` or `[` of the object or array literal that an initializer is, through casts and `Object.freeze`; otherwise -1. */
export function literalIn(tokens: Tokens, start: i32, end: i32): i32 {
  while (start < end) {
    if (tokens.is(start, "<")) {
      start = afterTypeArguments(tokens, start, true);
    } else if (tokens.is(start, "Object") && tokens.is(start + 1, ".") && tokens.is(start + 2, "freeze")) {
      start += 3;
    } else {
      const after = tokens.after(start);
      const isWhole =
        after >= end || tokens.isAny(after, ",") || tokens.is(after, "as") || tokens.is(after, "satisfies");
      if (!isWhole || !tokens.isAny(start, "{[(")) break;
      if (!tokens.is(start, "(")) return start;
      start++;
      end = after - 1;
    }
    if (start < 0) break;
  }
  return -1;
}

/** Where the initializer of the variable named at `target` starts or would start, after any type. */
export function afterVariableType(tokens: Tokens, target: i32): i32 {
  const after = tokens.after(target);
  return tokens.is(after, ":") ? expressionEnd(tokens, after + 1, true) : after;
}

/** Whether a comment that marks a call as pure comes right before the token. */
export function isMarkedPure(tokens: Tokens, index: i32): boolean {
  const count = tokens.at(index).commentCount;
  if (count == 0 || tokens.comments[count - 1].next != index) return false;
  return tokens.text
    .substring(tokens.comments[count - 1].start, tokens.comments[count - 1].end)
    .includes("__PURE__");
}
