// Turns the `ts` and `tsx` blocks of a Markdown page into modules that check the results written in their comments.
//
// - Each block is a module. It sees the top-level names of earlier blocks on its page, and may declare them again.
// - A block whose first line is `// name.ts` can be imported by later ones as "./name".
// - A comment after an expression statement is its result: `expr; // "value"`, or `// => "value"` on the next line.
//   `// throws text` needs an error whose name and message hold that text, in which `...` stands for anything.
//   A comment after `const x = ...;` is checked too if it looks like a value.
// - `<!-- test: skip -->` before a block leaves it out.

import ts from "typescript";

export interface Example {
  /** The module's name, without an extension. */
  name: string;
  extension: "ts" | "tsx";
  /** Each line has the number that it has in the page. */
  code: string;
  /** The lines that state a result. */
  checks: number[];
}

/** What the examples import as `./check.js`. It records lines, so that a check that never ran is noticed. */
export const CHECK_MODULE = `
import assert from "node:assert/strict";
export const reached = new Set<number>();
// Copies with Object.prototype, since a comment cannot show a prototype.
const plain = (value: unknown): unknown =>
  Array.isArray(value) ? value.map(plain)
  : value && Object.prototype.toString.call(value) == "[object Object]"
    ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]))
    : value;
export function equal(line: number, actual: unknown, expected: unknown): void {
  reached.add(line);
  try { assert.deepEqual(plain(actual), expected); } catch (error) { assert.fail(\`Line \${line}: \${error}\`); }
}
export function threw(line: number, error: unknown, parts: string[]): void {
  reached.add(line);
  assert.ok(error && parts.every((part) => String(error).includes(part)), \`Line \${line}: threw \${error}\`);
}
`;

const BLOCK = /(<!-- test: skip -->\s*)?^( *)```(tsx?|typescript)\n([^]*?)^ *```$/gm;

function visit(node: ts.Node, see: (node: ts.Node) => void): void {
  see(node);
  node.forEachChild((child) => visit(child, see));
}

/** The top-level names of a file, and whether each is only a type. */
function declaredNames(file: ts.SourceFile): Map<string, boolean> {
  const names = new Map<string, boolean>();
  const add = (node: ts.Node): void => {
    const { name } = node as ts.NamedDeclaration;
    if (name && ts.isIdentifier(name)) {
      const isType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
      names.set(
        name.text,
        (names.get(name.text) ?? true) && (isType || ts.isTypeOnlyImportDeclaration(node)),
      );
    } else if (name && !ts.isComputedPropertyName(name)) name.forEachChild(add);
  };
  for (const statement of file.statements) {
    if (ts.isVariableStatement(statement)) statement.declarationList.declarations.forEach(add);
    else if (ts.isImportDeclaration(statement)) visit(statement, add);
    else add(statement);
  }
  return names;
}

/** The comment that states a statement's result: on its last line, or below it after `=>` or `throws`. */
function resultOf(statement: ts.Node, code: string): string | undefined {
  return /^(?: *\/\/ (?:=> )?| *\n *\/\/ (?:=> |(?=throws\b)))(.+)/
    .exec(code.slice(statement.end))?.[1]
    .trim();
}

function looksLikeValue(text: string): boolean {
  return /^(["'`[{]|-?\d|(true|false|null|undefined|\w+\.\w+)$|throws\b)/.test(text);
}

/** The statement, rewritten to check `result`. */
function checked(statement: ts.Node, result: string, line: number): string | undefined {
  const text = statement.getText();
  const isVariable = ts.isVariableStatement(statement);
  if (!ts.isExpressionStatement(statement) && !(isVariable && looksLikeValue(result))) return undefined;
  if (/^throws\b/.test(result)) {
    const parts = JSON.stringify(result.replace(/^throws:? ?/, "").split(/ ?(?:\.\.\.|…) ?/));
    return `{ let $error; try { ${text} } catch (error) { $error = error; } $check.threw(${line}, $error, ${parts}); }`;
  }
  if (isVariable) {
    return `${text}; $check.equal(${line}, ${statement.declarationList.declarations[0].name.getText()}, ${result});`;
  }
  const { expression } = statement;
  const isLog = ts.isCallExpression(expression) && expression.expression.getText() == "console.log";
  return `$check.equal(${line}, ${(isLog ? expression.arguments[0] : expression).getText()}, ${result});`;
}

export function examplesOf(markdown: string): Example[] {
  const examples: Example[] = [];
  const earlier = new Map<string, { example: Example; isType: boolean }>();
  const files = new Map<string, string>();
  for (const match of markdown.replaceAll("\r\n", "\n").matchAll(BLOCK)) {
    const [whole, skip, , language, body] = match;
    if (skip) continue;
    const before = match.input.slice(0, match.index + whole.indexOf("\n") + 1).replace(/[^\n]/g, "");
    const extension = language == "tsx" ? "tsx" : "ts";
    const file = ts.createSourceFile(`example.${extension}`, before + body, ts.ScriptTarget.Latest, true);
    const example: Example = { name: `line-${before.length}`, extension, code: file.text, checks: [] };
    const own = declaredNames(file);
    const used = new Set<string>();
    const edits: [node: ts.Node, text: string][] = [];
    visit(file, (node) => {
      if (ts.isIdentifier(node)) used.add(node.text);
      if (ts.isStringLiteral(node) && ts.isImportDeclaration(node.parent)) {
        const target = files.get(/^\.\/(?:.*\/)?(.*?)(\.[jt]s)?$/.exec(node.text)?.[1] ?? "");
        if (target) edits.push([node, `"./${target}.js"`]);
      }
      const result = ts.isStatement(node) && resultOf(node, file.text);
      const line = file.getLineAndCharacterOfPosition(node.end).line + 1;
      const text = result && checked(node, result, line);
      if (!text) return;
      result.match(/\w+/g)?.forEach((word) => used.add(word));
      edits.push([node, text]);
      example.checks.push(line);
    });
    for (const [node, text] of edits.reverse()) {
      example.code = example.code.slice(0, node.getStart()) + text + example.code.slice(node.end);
    }

    // On the first line, which is blank, so that no line moves.
    let imports = 'import * as $check from "./check.js";';
    for (const name of used) {
      const origin = earlier.get(name);
      if (!origin || own.has(name)) continue;
      const kind = origin.isType ? "type " : "";
      const alias = `${name}$${before.length}`;
      origin.example.code += `\nexport ${kind}{ ${name} as ${alias} };`;
      imports += ` import ${kind}{ ${alias} as ${name} } from "./${origin.example.name}.js";`;
    }
    // The test hosts compile JSX to `React.createElement`.
    if (extension == "tsx" && !own.has("React")) imports += ' import * as React from "react";';
    example.code = imports + example.code;
    for (const [name, isType] of own) earlier.set(name, { example, isType });
    const fileName = /^\s*\/\/ (?:\S*\/)?(\S+)\.tsx?\n/.exec(body)?.[1];
    if (fileName) files.set(fileName, example.name);
    examples.push(example);
  }
  return examples;
}
