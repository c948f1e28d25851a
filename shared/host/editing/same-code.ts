import type { Node } from "@babel/types";
import { parseSyntax } from "../parse.ts";
import type { Language } from "../parse.ts";

const LAYOUT = new Set(["start", "end", "loc", "extra", "shorthand", "computed", "readonly"]);

function unwrapped(node: Node): unknown {
  if (node.type === "TSParenthesizedType") return unwrapped(node.typeAnnotation);
  if (node.type === "TSUnionType" && node.types.length === 1) return unwrapped(node.types[0]);
  if (node.type === "TemplateLiteral" && node.quasis.length === 1) {
    return { type: "StringLiteral", value: node.quasis[0].value.cooked };
  }
  return node;
}

/** `a`, `"a"` and `["a"]` are the same key, and `[a]` is another. */
function keyName(key: Node, isComputed: boolean): string {
  const plain = unwrapped(key) as Node;
  if (plain.type === "StringLiteral" || plain.type === "NumericLiteral") return `.${plain.value}`;
  return plain.type === "Identifier" && !isComputed ? `.${plain.name}` : `[${canonical(plain)}]`;
}

/**
 * The same for any two ways to lay out, quote or sort one piece of code, so that a formatter's changes are not drift.
 * The properties of an object are sorted too, unless it `keepsOrder`.
 */
export function canonical(node: Node | null | undefined, keepsOrder = false): string {
  return JSON.stringify(node ?? null, function (this: { computed?: boolean }, key, value) {
    if (LAYOUT.has(key)) return undefined;
    if (key === "key" || key === "property") return keyName(value, !!this.computed);
    const isUnordered = key === "types" || key === "members" || (key === "properties" && !keepsOrder);
    if (isUnordered) return value.map((item: Node) => canonical(item)).sort();
    return value?.type ? unwrapped(value) : value;
  });
}

/** Whether `formatted` has the statements and the comments of `code`, and nothing else. */
export function isSameCode(code: string, formatted: string, language: Language): boolean {
  const contentOf = (text: string): string => {
    const { program, comments } = parseSyntax(text, language);
    return canonical(program, true) + comments.map(({ value }) => value.replace(/\s/g, "")).join();
  };
  try {
    return contentOf(code) === contentOf(formatted);
  } catch {
    // The formatter gave back something that does not parse.
    return false;
  }
}
