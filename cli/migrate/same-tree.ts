// Compares two texts of one file, ignoring only what a formatter may change: layout, quotes and the order of imports.

import type { ImportDeclaration, JSXElement, Node } from "@babel/types";
import { isComponent } from "../../shared/host/file-names.ts";
import { attempt } from "../../shared/host/files.ts";
import { languageOf, parseSyntax } from "../../shared/host/parse.ts";
import type { Language } from "../../shared/host/parse.ts";
import { scriptBlocks } from "../../shared/host/script-blocks.ts";

const LAYOUT_KEYS = new Set(["start", "end", "loc", "extra"]);

/** The children as JSX evaluates them. A formatter rewraps text, and writes a space at the end of a line as `{" "}`. */
function evaluatedChildren(children: JSXElement["children"]): unknown[] {
  const result: unknown[] = [""];
  for (const child of children) {
    const inner = child.type === "JSXExpressionContainer" ? child.expression : child;
    if (inner.type === "StringLiteral") result.push(result.pop() + inner.value);
    else if (inner.type !== "JSXText") result.push(child, "");
    else {
      const lines = inner.value.split(/[ \t]*\r?\n[ \t]*/);
      result.push(result.pop() + lines.filter(Boolean).join(" "));
    }
  }
  return result;
}

function serialized(value: unknown): string {
  return JSON.stringify(value, function (this: { computed?: boolean }, key, part) {
    if (LAYOUT_KEYS.has(key)) return undefined;
    if (key === "children") return evaluatedChildren(part);
    // A key means the same with and without quotes.
    if (key === "key" && !this.computed && part.type !== "PrivateName")
      return String(part.name ?? part.value);
    return part;
  });
}

/** One entry for each imported name, so that imports may also be merged. */
function importedNames({ specifiers, ...declaration }: ImportDeclaration): string[] {
  return specifiers.length === 0
    ? [serialized(declaration)]
    : specifiers.map((one) => serialized([declaration, one]));
}

function contentOfScript(text: string, language: Language): string {
  const { program, comments } = parseSyntax(text, language);
  const isImport = (node: Node): node is ImportDeclaration => node.type === "ImportDeclaration";
  return serialized([
    { ...program, body: program.body.filter((node) => !isImport(node)) },
    program.body.filter(isImport).flatMap(importedNames).sort(),
    comments.map(({ value }) => value.replace(/\s/g, "")).sort(),
  ]);
}

function contentOf(path: string, text: string): string {
  if (!isComponent(path)) return contentOfScript(text, languageOf(path));
  const blocks = scriptBlocks(path, text);
  const markup = [...blocks, undefined].map((block, i) => text.slice(blocks[i - 1]?.end, block?.start));
  return JSON.stringify([markup, blocks.map((block) => contentOfScript(block.text, block.language))]);
}

export function hasSameTree(path: string, text: string, formatted: string): boolean {
  return !!attempt(() => contentOf(path, text) === contentOf(path, formatted));
}
