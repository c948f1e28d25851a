import type { Node, Statement } from "@babel/types";
import { TAG_PATTERN } from "../tag-pattern.ts";
import type { Script } from "./script.ts";

/** Comments that are about the file and have to stay first, even with no empty line below them. */
const HEADER =
  /^[/!]|@(ts-(no)?check|flow|format|prettier|jsx|\w+-environment|license|copyright|file)|eslint-disable(?!-)|SPDX-|Copyright/;

/** A relative path, or one of the usual aliases for a project's own folders. */
const OWN_MODULE = /^([./~#$]|@\/|src\/)/;

/** The module of a `require("module")`, even with a member access, a call or a type assertion around it. */
export function requiredBy(node: Node | null | undefined): string | undefined {
  if (node?.type === "TSAsExpression") return requiredBy(node.expression);
  if (node?.type === "MemberExpression") return requiredBy(node.object);
  if (node?.type !== "CallExpression") return undefined;
  const {
    callee,
    arguments: [path],
  } = node;
  if (callee.type !== "Identifier") return requiredBy(callee);
  return callee.name === "require" && path?.type === "StringLiteral" ? path.value : undefined;
}

function importedBy(statement: Statement): string | undefined {
  switch (statement.type) {
    case "ImportDeclaration":
      return statement.source.value;
    case "TSImportEqualsDeclaration":
      return statement.moduleReference.type === "TSExternalModuleReference"
        ? statement.moduleReference.expression.value
        : undefined;
    case "VariableDeclaration":
      return requiredBy(statement.declarations[0].init);
    case "ExpressionStatement":
      return requiredBy(statement.expression);
    default:
      return undefined;
  }
}

/** The imports that come before any other statement. */
export function leadingImports({ file }: Script): Statement[] {
  const { body } = file.program;
  return body.slice(
    0,
    body.findIndex((statement) => importedBy(statement) === undefined),
  );
}

/** Below the shebang, directives and header comments, and above the comments of the first statement. */
function addAtTop(script: Script, code: string, standsAlone: boolean): void {
  const { program, comments } = script.file;
  const [first] = program.body;
  const directive = program.directives.at(-1);
  let headerEnd = directive ? script.endOf(directive) : program.interpreter?.end;
  const leading = comments.filter(({ start }) => start! >= (headerEnd ?? 0) && start! < first.start!);
  for (const { value, start, end } of leading) {
    if (TAG_PATTERN.test(value)) break;
    const trailsHeader = !!headerEnd && !/[\r\n]/.test(script.text.slice(headerEnd, start));
    const isShebang = script.text.startsWith("#!", start);
    if (HEADER.test(value) || trailsHeader || isShebang || script.hasEmptyLineAfter(end!)) headerEnd = end;
  }
  if (headerEnd && standsAlone)
    return script.addAfter(headerEnd, code, script.style.newline + script.style.margin);
  const next = leading.find(({ start }) => start! >= (headerEnd ?? 0)) ?? first;
  script.addBefore(next.start!, code, standsAlone);
}

/** Adds an import where lint rules for their order want it: after the other packages, before the project's own files. */
export function addImport(
  script: Script,
  code: string,
  isOwn = (source: string): boolean => OWN_MODULE.test(source),
): void {
  const imports = leadingImports(script);
  let lastPackage: Statement | undefined;
  for (const statement of imports) {
    if (!isOwn(importedBy(statement)!)) lastPackage = statement;
    else if (lastPackage) break;
  }
  if (lastPackage) script.addAfter(script.endOf(lastPackage), code);
  else addAtTop(script, code, imports.length === 0);
}
