import type { EnumModel, Member } from "../../core/model/model.ts";
import { DeclarationKind } from "../../core/syntax/declaration.ts";
import { ValueKind } from "../../core/values/value.ts";
import type { Edit } from "../../host/editing/edits.ts";
import { quote } from "../../host/editing/style.ts";
import { literalOf, propertyOf } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import type { ParsedModule } from "../code/parsed-module.ts";
import type { Declared } from "../imports/declared.ts";
import { spellingOf } from "../imports/file-context.ts";
import type { ResolvedEnum, NeededImport } from "../imports/file-context.ts";
import type { Check, Reason } from "../reasons.ts";
import { replaceNode } from "./replace.ts";

/** One way to write a use. Its edits leave the imports alone. */
export interface Rewrite {
  /** The new code, with `…` for what stays. */
  title: string;
  edits: Edit[];
  /** The member of the helpers that it needs. */
  helper?: string;
  /** What it needs imported from the library. */
  needs?: NeededImport[];
  /** It throws for bad input. */
  canThrow?: boolean;
}

/** What a use can become. */
export interface Advice {
  /** The first never throws where the code did not. */
  rewrites: Rewrite[];
  /** Why the first is not simply safe. */
  reasons: Reason[];
}

/** A use's surroundings. */
export interface Site {
  code: ParsedModule;
  resolved: ResolvedEnum;
  /** What the file calls the helpers. */
  helpers: string;
}

export const isString = ({ value }: Member): boolean => value.kind === ValueKind.String;
export const isNumber = ({ value }: Member): boolean => value.kind === ValueKind.Number;

/** Returns `undefined` for a value that is known only at run time. */
export function valueOf({ value }: Member): string | number | undefined {
  return value.kind === ValueKind.String ? value.string : value.isKnown ? value.number : undefined;
}

/** A union's and an array's members have no names of their own. */
export function hasNames({ kind }: EnumModel): boolean {
  return kind === DeclarationKind.Enum || kind === DeclarationKind.Object;
}

export function hasDistinctValues({ members, readsAtLoad, hasOpenSpread }: EnumModel): boolean {
  return !readsAtLoad && !hasOpenSpread && new Set(members.map(valueOf)).size === members.length;
}

/** Whether an object with these keys would have them in this order. JavaScript puts integer keys first. */
export function keepsOrder(names: string[]): boolean {
  const keys = Object.keys(Object.fromEntries(names.map((name) => [name, true])));
  return names.every((name, i) => name === keys[i]);
}

/** The ways in which the object can hold something else than the members. */
export function contentChecks({ model, hasNamespace, isMutable }: Declared): Check[] {
  return [
    [model.excludedNames.length > 0, "the helpers leave out excluded members and reverse keys"],
    [hasNamespace, "the helpers leave out what the namespace adds"],
    [model.members.some(({ name }) => name === "__proto__"), "the helpers count __proto__ as a member"],
    [isMutable, `the helpers do not follow changes to ${model.name}, which its type allows`],
  ];
}

/** The member that a node names, as `Status.Open`, or spells out. */
export function memberAt(
  { code, resolved }: Pick<Site, "code" | "resolved">,
  node: Node,
): Member | undefined {
  const { declared } = resolved.declared.model;
  const literal = literalOf(node);
  if (literal !== undefined) return declared.find((member) => valueOf(member) === literal);
  if (node.type !== "MemberExpression" || code.compact(node.object) !== spellingOf(resolved))
    return undefined;
  const name = hasNames(resolved.declared.model) && propertyOf(node.object);
  return declared.find((member) => member.name === name);
}

/** The options of `parse` that accept only one form. */
export function byOption(code: ParsedModule, at: Node, form: string): string {
  return `{ by: ${quote(form, code.scriptAt(at.start!).style)} }`;
}

/** Replaces a node with a member of the helpers, such as `is(%)`, which `!` may precede. */
export function callHelper({ code, helpers }: Site, node: Node, member: string, kept: Node[] = []): Rewrite {
  const template = member.replace(/^!?/, (not) => `${not}${helpers}.`);
  return {
    title: template.replaceAll("%", "…"),
    edits: replaceNode(code, node, template, kept),
    helper: /\w+/.exec(member)![0],
  };
}
