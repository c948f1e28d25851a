// Arrays that repeat the members of a union.

import type { ArrayExpression, VariableDeclarator } from "@babel/types";
import {
  constantHolding,
  isCast,
  literalOf,
  parentOf,
  unwrapped,
  wrapped,
} from "../../../shared/advice/code/nodes.ts";
import type { Node } from "../../../shared/advice/code/nodes.ts";
import type { ParsedModule } from "../../../shared/advice/code/parsed-module.ts";
import { findingOf, usesIn } from "../../../shared/advice/findings.ts";
import type { FindingOf } from "../../../shared/advice/findings.ts";
import { spellingOf } from "../../../shared/advice/imports/file-context.ts";
import type { ResolvedEnum, FileContext } from "../../../shared/advice/imports/file-context.ts";
import { adviseOnTest } from "../../../shared/advice/rewrites/members.ts";
import { callHelper, valueOf } from "../../../shared/advice/rewrites/rewrite.ts";
import type { Advice, Site } from "../../../shared/advice/rewrites/rewrite.ts";
import { guardOn } from "../../../shared/advice/uses/guards.ts";
import { isOnlyRead, usesOfStored } from "../../../shared/advice/uses/handling.ts";
import { arraysTypedBy } from "../../../shared/advice/uses/typed-arrays.ts";
import { DeclarationKind } from "../../../shared/core/syntax/declaration.ts";
import { edit } from "../../../shared/host/editing/edits.ts";
import type { Edit } from "../../../shared/host/editing/edits.ts";
import { startsLine } from "../../../shared/host/editing/lines.ts";
import { Script } from "../../../shared/host/editing/script.ts";
import { declarationOf } from "../../../shared/host/nodes.ts";

interface ArrayUse {
  kind: "union list";
  meaning: "type";
  node: ArrayExpression;
}

export type UnionList = FindingOf<ArrayUse>;

/** The statement of a constant, if it declares nothing else and has no comment that would be left behind. */
function removableStatement(code: ParsedModule, declarator: VariableDeclarator): Node | undefined {
  const declaration = parentOf(declarator) as Node & { declarations: Node[] };
  const statement =
    parentOf(declaration).type === "ExportNamedDeclaration" ? parentOf(declaration) : declaration;
  const isCommented = code.comments.some(
    ({ start, end }) =>
      (end! <= statement.start! &&
        /^[ \t]*(\r\n?|\n)?[ \t]*$/.test(code.text.slice(end!, statement.start!)) &&
        startsLine(code.text, start!)) ||
      (start! >= statement.start! &&
        !/[\r\n]/.test(code.text.slice(statement.end!, Math.max(start!, statement.end!)))),
  );
  const isInList = /^(Program|BlockStatement)$/.test(parentOf(statement).type);
  return isInList && declaration.declarations.length === 1 && !isCommented ? statement : undefined;
}

function removal(code: ParsedModule, statement: Node): Edit[] {
  const script = new Script(code.scriptAt(statement.start!).file, code.text);
  script.remove(statement);
  // The first statement of a block takes the empty line below it along, and the last of a file the one above it.
  const [{ start, end, text }] = script.edits;
  const { newline } = script.style;
  const isFirst = code.text.endsWith(`{${newline}`, start) && code.text.startsWith(newline, end);
  const isLast = end === code.text.length && code.text.endsWith(newline + newline, start);
  return [edit(isLast ? start - newline.length : start, isFirst ? end + newline.length : end, text)];
}

/** An array that has a union's members in their order becomes its `values`, and a test of that array its `is`. */
function adviseOnArray(site: Site, { node }: ArrayUse): Advice | undefined {
  const { code, resolved } = site;
  const whole = wrapped(node);
  const inline = guardOn(code, whole);
  if (inline) return adviseOnTest(site, inline, "is");

  const declarator = constantHolding(whole);
  const type = declarator?.id.typeAnnotation;
  const own = spellingOf(resolved).replaceAll(/[$.]/g, "\\$&");
  const isOwnType = (text: string): boolean =>
    new RegExp(`^(?:const|(?:readonly)?${own}\\[\\]|(?:Readonly)?Array<${own}>)$`).test(text);
  const types = [type && code.compact(type).slice(1), ...wrappersOf(code, node)].filter(
    (text) => text !== undefined && text !== null,
  );
  if (!types.every(isOwnType)) return undefined;
  // Code that reads a tuple's type, or one of its places, relies on more than a list.
  const uses = usesOfStored(code, whole);
  if (
    declarator &&
    code.usesOf(declarator.id).some((use) => /^TS/.test(parentOf(use).type) && !isCast(parentOf(use)))
  )
    return undefined;

  const tests = (uses ?? [])
    .flatMap((use) => guardOn(code, use) ?? [])
    .filter((guard) => !code.isHidden(site.helpers, guard.node));
  const testEdits = tests.flatMap((guard) => adviseOnTest(site, guard, "is").rewrites[0].edits);
  const isOnlyTested = tests.length > 0 && tests.length === uses!.length;
  const statement = isOnlyTested && removableStatement(code, declarator!);
  if (statement)
    return {
      rewrites: [
        { title: `${site.helpers}.is(…)`, helper: "is", edits: [...removal(code, statement), ...testEdits] },
      ],
      reasons: [],
    };
  const isShareable = isOnlyRead(code, whole) || /^(const|readonly)/i.test(types[0] ?? "");
  const rewrite = callHelper(site, whole, isShareable ? "values" : "values.slice()");
  if (type && isShareable) rewrite.edits.push(edit(type.start!, type.end!, ""));
  // A constant that has to stay keeps its last use.
  return {
    rewrites: [{ ...rewrite, edits: [...rewrite.edits, ...(isOnlyTested ? [] : testEdits)] }],
    reasons: [],
  };
}

/** The types of the casts around a node, from the outside in. */
function wrappersOf(code: ParsedModule, node: Node): string[] {
  const types: string[] = [];
  for (let outer = wrapped(node); outer !== node; outer = (outer as { expression: Node }).expression)
    if ("typeAnnotation" in outer && outer.typeAnnotation && outer.type !== "TSSatisfiesExpression")
      types.push(code.compact(outer.typeAnnotation));
  return types;
}

function useOf(node: Node): ArrayUse[] {
  const isOfLiterals =
    node.type === "ArrayExpression" && node.elements.every((item) => item && literalOf(item) !== undefined);
  return isOfLiterals && node.elements.length > 1 ? [{ kind: "union list", meaning: "type", node }] : [];
}

function repeatsUnion([{ node }, { declared }]: [ArrayUse, ResolvedEnum]): boolean {
  const { kind, members } = declared.model;
  return (
    kind === DeclarationKind.Union &&
    node.elements.length === members.length &&
    node.elements.every((item, i) => literalOf(item!) === valueOf(members[i]))
  );
}

export function unionListsIn(context: FileContext): UnionList[] {
  const { code, own } = context;
  const typed = usesIn(context, (name) =>
    parentOf(name).type === "TSTypeReference" ? arraysTypedBy(code, parentOf(name)).flatMap(useOf) : [],
  );
  // A top-level array may repeat a union of its own file without naming it.
  const untyped = code.statements
    .map(declarationOf)
    .flatMap((node) =>
      node.type === "VariableDeclaration" && node.kind === "const" ? node.declarations : [],
    )
    .flatMap(({ init }) => (init ? useOf(unwrapped(init)) : []))
    .flatMap((use) =>
      own.names
        .flatMap((name) => context.find(name, [], "type") ?? [])
        .map((resolved): [ArrayUse, ResolvedEnum] => [use, resolved]),
    );
  const findings = [...typed, ...untyped]
    .filter(repeatsUnion)
    .flatMap(([use, resolved]) => findingOf(context, resolved, use, adviseOnArray) ?? []);
  return findings.filter(({ node }, i) => findings.findIndex((other) => other.node === node) === i);
}
