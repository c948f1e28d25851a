import { isVariableKeyword, nameAt, skipModifiers } from "./token-patterns.ts";
import { Tokens } from "./tokens.ts";

/** Adds the names that the pattern at `open` binds. */
function addPattern(tokens: Tokens, open: i32, names: string[]): void {
  for (let i = open + 1; i < tokens.at(open).last; i++) {
    const isBound = tokens.isAny(i + 1, ",=]}") && tokens.isAny(i - 1, ",:.[{");
    if (isBound && nameAt(tokens, i).length > 0) names.push(nameAt(tokens, i));
  }
}

/** Adds the variables that the namespace body at `open` exports. An ambient one exports them all. */
export function addNamespaceVariables(tokens: Tokens, open: i32, isAmbient: boolean, names: string[]): void {
  let inVariables = false;
  let angles: i32 = 0;
  for (let i = open + 1; i < tokens.at(open).last; i = tokens.after(i)) {
    const keyword = skipModifiers(tokens, i);
    let target: i32 = -1;
    if (isVariableKeyword(tokens, keyword) && !tokens.is(i - 1, "as")) {
      inVariables = isAmbient || tokens.is(i, "export");
      angles = 0;
      i = keyword;
      target = i + 1;
    } else if (tokens.is(i, ";") || tokens.is(i, "export")) {
      inVariables = false;
    } else if (tokens.is(i, "<") && tokens.at(i).start == tokens.at(i - 1).end && !tokens.isAny(i - 1, "<")) {
      // A comma between type arguments starts no declarator.
      if (!tokens.isOperator(i, "<<")) angles++;
    } else if (tokens.is(i, ">") && angles > 0) {
      angles--;
    } else if (tokens.is(i, ",") && angles == 0) {
      target = i + 1;
    }
    if (!inVariables || target < 0) continue;
    if (tokens.isAny(target, "{[")) addPattern(tokens, target, names);
    else names.push(nameAt(tokens, target));
  }
}
