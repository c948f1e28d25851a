// Arrays that repeat the members of a union.

import type { ArrayExpression, Comment, VariableDeclaration, VariableDeclarator } from "@babel/types";
import {
  constantHolding,
  isCast,
  isInType,
  isWrapper,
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
import type { FileContext } from "../../../shared/advice/imports/file-context.ts";
import { adviseOnTest } from "../../../shared/advice/rewrites/members.ts";
import { callHelper, valueOf } from "../../../shared/advice/rewrites/rewrite.ts";
import type { Advice, Site } from "../../../shared/advice/rewrites/rewrite.ts";
import { guardOn } from "../../../shared/advice/uses/guards.ts";
import { isOnlyRead, usesOfStored } from "../../../shared/advice/uses/handling.ts";
import { arraysTypedBy } from "../../../shared/advice/uses/typed-arrays.ts";
import type { EnumModel } from "../../../shared/core/model/model.ts";
import { DeclarationKind } from "../../../shared/core/syntax/declaration.ts";
import { edit } from "../../../shared/host/editing/edits.ts";
import type { Edit } from "../../../shared/host/editing/edits.ts";
import { Script } from "../../../shared/host/editing/script.ts";
import { declarationOf } from "../../../shared/host/nodes.ts";

interface ArrayUse {
  kind: "union list";
  meaning: "type";
  node: ArrayExpression;
}

export type UnionList = FindingOf<ArrayUse>;

/** Removes a constant's statement. There is no edit if it declares more, or has a comment that would be left behind. */
function removal(code: ParsedModule, declarator: VariableDeclarator): Edit | undefined {
  const statement = parentOf(declarator) as VariableDeclaration;
  const isBeside = ({ start, end }: Comment): boolean =>
    start! < statement.start!
      ? /^[ \t]*(\r\n?|\n)?[ \t]*$/.test(code.text.slice(end!, statement.start!))
      : !/[\r\n]/.test(code.text.slice(statement.end!, start!));
  if (statement.declarations.length > 1 || code.comments.some(isBeside)) return undefined;
  const script = new Script(code.scriptAt(statement.start!).file, code.text);
  script.remove(statement);
  // The first statement of a block takes the empty line below it along.
  const [{ start, end, text }] = script.edits;
  const { newline } = script.style;
  const isFirst = code.text.endsWith(`{${newline}`, start) && code.text.startsWith(newline, end);
  return edit(start, isFirst ? end + newline.length : end, text);
}

/** The types of the casts around a node, from the outside in. */
function castTypesAround(code: ParsedModule, node: Node): string[] {
  const parent = parentOf(node);
  if (!isWrapper(parent)) return [];
  return [...castTypesAround(code, parent), ...(isCast(parent) ? [code.compact(parent.typeAnnotation)] : [])];
}

/** An array that has a union's members in their order becomes its `values`, and a test of that array its `is`. */
function adviseOnArray(site: Site, { node }: ArrayUse): Advice | undefined {
  const { code, resolved, helpers } = site;
  const whole = wrapped(node);
  const inline = guardOn(code, whole);
  if (inline) return adviseOnTest(site, inline, "is");

  const declarator = constantHolding(whole);
  const type = declarator?.id.typeAnnotation;
  const types = [...(type ? [code.compact(type).slice(1)] : []), ...castTypesAround(code, node)];
  const own = spellingOf(resolved);
  const ownTypes = ["const", `${own}[]`, `readonly${own}[]`, `Array<${own}>`, `ReadonlyArray<${own}>`];
  // Code that reads a tuple's type, or one of its places, relies on more than a list.
  const isReadAsType = declarator && code.usesOf(declarator.id).some(isInType);
  if (isReadAsType || !types.every((one) => ownTypes.includes(one))) return undefined;

  const uses = usesOfStored(code, whole) ?? [];
  const tests = uses
    .flatMap((use) => guardOn(code, use) ?? [])
    .filter((test) => !code.isHidden(helpers, test.node));
  const testEdits = tests.flatMap((test) => adviseOnTest(site, test, "is").rewrites[0].edits);
  const isOnlyTested = tests.length > 0 && tests.length === uses.length;
  const removed = isOnlyTested && removal(code, declarator!);
  // A cast can take `readonly` away.
  const isReadonly =
    /^(const|readonly)/i.test(types[0] ?? "") &&
    uses.every((use) => !isCast(parentOf(use)) || guardOn(code, use));
  const isShareable = isOnlyRead(code, whole) || isReadonly;
  const rewrite = callHelper(site, whole, isShareable ? "values" : "values.slice()");
  if (removed)
    return { rewrites: [{ ...rewrite, helper: "is", edits: [removed, ...testEdits] }], reasons: [] };
  if (type && isShareable) rewrite.edits.push(edit(type.start!, type.end!, ""));
  // A constant that has to stay keeps its last use.
  if (!isOnlyTested) rewrite.edits.push(...testEdits);
  return { rewrites: [rewrite], reasons: [] };
}

function useOf(node: Node): ArrayUse[] {
  const isOfLiterals =
    node.type === "ArrayExpression" && node.elements.every((item) => item && literalOf(item) !== undefined);
  return isOfLiterals && node.elements.length > 1 ? [{ kind: "union list", meaning: "type", node }] : [];
}

function repeatsUnion({ elements }: ArrayExpression, { kind, members }: EnumModel): boolean {
  const isSame =
    elements.length === members.length &&
    elements.every((item, i) => literalOf(item!) === valueOf(members[i]));
  return kind === DeclarationKind.Union && isSame;
}

export function unionListsIn(context: FileContext): UnionList[] {
  const { code, own } = context;
  const typed = usesIn(context, (name) =>
    parentOf(name).type === "TSTypeReference" ? arraysTypedBy(code, parentOf(name)).flatMap(useOf) : [],
  );
  // A top-level array may repeat a union of its own file without naming it.
  const untyped = code.statements
    .map(declarationOf)
    .flatMap((node) => (node.type === "VariableDeclaration" ? node.declarations : []))
    .flatMap(({ init }) => (init && constantHolding(init) ? useOf(unwrapped(init)) : []))
    .flatMap((use) => own.names.map((name) => ({ use, resolved: context.find(name, [], "type") })));
  const findings = new Map<Node, UnionList>();
  for (const { use, resolved } of [...typed, ...untyped]) {
    if (!resolved || findings.has(use.node) || !repeatsUnion(use.node, resolved.declared.model)) continue;
    const finding = findingOf(context, resolved, use, adviseOnArray);
    if (finding) findings.set(use.node, finding);
  }
  return [...findings.values()];
}
