// Advice on constants that say again what a declaration says: a union's list, and a map of plain labels.

import type { Identifier, VariableDeclarator } from "@babel/types";
import { DeclarationKind } from "../../core/syntax/declaration.ts";
import { edit } from "../../host/editing/edits.ts";
import type { Edit } from "../../host/editing/edits.ts";
import { startsLine } from "../../host/editing/lines.ts";
import { Script } from "../../host/editing/script.ts";
import type { Code } from "../code/code.ts";
import { constantHolding, isCast, isWritten, keyOf, literalOf, parentOf, wrapped } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import { spellingOf } from "../imports/subject.ts";
import { guardOn } from "../uses/guards.ts";
import { isOnlyRead, usesOfStored } from "../uses/handling.ts";
import type { UseOf } from "../uses/uses.ts";
import { adviseOnTest } from "./members.ts";
import { hasDistinctValues, hasNames, isString, memberAt, valueOf } from "./rewrite.ts";
import type { Advice, Rewrite, Site } from "./rewrite.ts";
import { callHelper } from "./text-edits.ts";

export interface MapAdvice extends Advice {
  /** In the members' order. */
  labels: string[];
  /** The constant's name, if the file exports it. */
  exported?: string;
}

const LABEL_NAME = /label|name|title|text|caption|display/i;
const NOT_A_LABEL_NAME = /class|icon|colou?r|url|path|route|css|style|key|file|table|column|field|event/i;

/** The statement of a constant, if it declares nothing else and has no comment that would be left behind. */
function removableStatement(code: Code, declarator: VariableDeclarator): Node | undefined {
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

function removal(code: Code, statement: Node): Edit[] {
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
export function adviseOnLiterals(site: Site, { node }: UseOf<"literals">): Advice | undefined {
  const { code, subject } = site;
  const { model } = subject.declared;
  const items = node.elements.map((item) => literalOf(item!));
  const isRepeat =
    items.length === model.members.length && model.members.every((member, i) => valueOf(member) === items[i]);
  if (model.kind !== DeclarationKind.Union || !isRepeat) return undefined;
  const whole = wrapped(node);
  const inline = guardOn(code, whole);
  if (inline) return adviseOnTest(site, inline, "is");

  const declarator = constantHolding(whole);
  const type = declarator?.id.typeAnnotation;
  const own = spellingOf(subject).replaceAll(/[$.]/g, "\\$&");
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
    };
  const isShareable = isOnlyRead(code, whole) || /^(const|readonly)/i.test(types[0] ?? "");
  const rewrite = callHelper(site, whole, isShareable ? "values" : "values.slice()");
  if (type && isShareable) rewrite.edits.push(edit(type.start!, type.end!, ""));
  // A constant that has to stay keeps its last use.
  return { rewrites: [{ ...rewrite, edits: [...rewrite.edits, ...(isOnlyTested ? [] : testEdits)] }] };
}

/** The types of the casts around a node, from the outside in. */
function wrappersOf(code: Code, node: Node): string[] {
  const types: string[] = [];
  for (let outer = wrapped(node); outer !== node; outer = (outer as { expression: Node }).expression)
    if ("typeAnnotation" in outer && outer.typeAnnotation && outer.type !== "TSSatisfiesExpression")
      types.push(code.compact(outer.typeAnnotation));
  return types;
}

/** Turns each `map[key]` into a call of `label`. Nothing if the code does anything else with the map. */
export function labelCalls(site: Site, references: Node[]): Rewrite | undefined {
  const edits: Edit[] = [];
  for (const reference of references) {
    const access = parentOf(reference);
    if (access.type !== "MemberExpression" || access.object !== reference || !access.computed)
      return undefined;
    // A key that needs a cast may be no member, and then an inherited one.
    if (isWritten(access) || isCast(access.property) || site.code.isHidden(site.helpers, access))
      return undefined;
    edits.push(...callHelper(site, access, "label(%)", [access.property]).edits);
  }
  return { title: `${site.helpers}.label(…)`, helper: "label", edits };
}

function seemsToLabel({ name }: Identifier, texts: string[]): boolean {
  if (NOT_A_LABEL_NAME.test(name.replace(/^.*(?=label)/i, "")) || texts.some((text) => !/\p{L}/u.test(text)))
    return false;
  return LABEL_NAME.test(name) || texts.every((text) => /^\p{Lu}(?:\p{Ll}|.* )/u.test(text));
}

/** A top-level map with a plain label for each member, which the file only indexes. */
export function adviseOnMap(site: Site, { node }: UseOf<"map">): MapAdvice | undefined {
  const { code, subject } = site;
  const { model, isMutable } = subject.declared;
  const declarator = constantHolding(wrapped(node));
  const statement = declarator && removableStatement(code, declarator);
  if (
    !statement ||
    parentOf(statement).type !== "Program" ||
    isMutable ||
    model.options.flags ||
    !hasDistinctValues(model) ||
    code.isInMarkup(declarator.id.name)
  )
    return undefined;

  const byMember = new Map<unknown, string>();
  for (const property of node.properties) {
    if (property.type !== "ObjectProperty") return undefined;
    const key = keyOf(property);
    const member =
      key === undefined
        ? memberAt(site, property.key)
        : model.members.find((one) => String(valueOf(one)) === key);
    const label = literalOf(property.value);
    if (!member || typeof label !== "string") return undefined;
    byMember.set(member, label);
  }
  const labels = model.members.flatMap((member) => byMember.get(member) ?? []);
  if (labels.length !== model.declared.length || !seemsToLabel(declarator.id, labels)) return undefined;
  // A map that is typed for any string is looked up with more than the members.
  const types = code.text.slice(declarator.start!, node.start!) + code.text.slice(node.end!, declarator.end!);
  if (/\bstring\s*[,\]]|\bany\b/.test(types)) return undefined;
  // A key is a string, so `"1"` finds the label of 1, unless a type keeps it out.
  if (!code.isTypeScript && (!model.members.every(isString) || !hasNames(model))) return undefined;

  const references = code.usesOf(declarator.id);
  const calls = labelCalls(site, references);
  const exported = statement.type === "ExportNamedDeclaration" ? declarator.id.name : undefined;
  if (!calls || (references.length === 0 && !exported)) return undefined;
  return { labels, exported, rewrites: [{ ...calls, edits: [...removal(code, statement), ...calls.edits] }] };
}
