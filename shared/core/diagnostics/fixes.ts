import { Char, codeAt, trimSpaces } from "../text/chars.ts";
import { Range } from "../text/source.ts";
import { Fix } from "./report.ts";

export function respell(range: Range, text: string): Fix {
  return new Fix(`Change to ${text}`, range, text);
}

/** `null` for a line comment that would end early as a block. */
export function makeDocComment(text: string, comment: Range): Fix | null {
  const title = "Make it a /** */ comment";
  if (codeAt(text, comment.start + 1) == Char.Star) {
    return new Fix(title, new Range(comment.start, comment.start + 2), "/**");
  }
  let start = comment.start;
  while (codeAt(text, start) == Char.Slash) start++;
  const inside = text.substring(start, trimSpaces(text, start, comment.end));
  return inside.includes("*/") ? null : new Fix(title, comment, `/**${inside} */`);
}
