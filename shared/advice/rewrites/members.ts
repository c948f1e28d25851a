// Advice on code that lists or tests the members by hand.

import { DeclarationKind } from "../../core/syntax/declaration.ts";
import type { Edit } from "../../host/editing/edits.ts";
import { walk } from "../../host/walk.ts";
import {
  chainOf,
  constantHolding,
  functionAround,
  isCast,
  parentOf,
  propertyOf,
  wrapped,
} from "../code/nodes.ts";
import type { Cast, Node } from "../code/nodes.ts";
import type { Declared } from "../imports/declared.ts";
import { spellingOf } from "../imports/file-context.ts";
import { reasonsFor } from "../reasons.ts";
import type { Check } from "../reasons.ts";
import { outcomesAt, staysNarrowed } from "../uses/guards.ts";
import type { Guard } from "../uses/guards.ts";
import { isCountedOrJoined, isOnlyRead } from "../uses/handling.ts";
import { withOwnCast } from "../uses/lists.ts";
import type { Item, List } from "../uses/lists.ts";
import { isUsedAgain } from "../uses/narrowing.ts";
import { againstInference } from "../uses/predicates.ts";
import type { UseOf } from "../uses/uses.ts";
import { dropCast } from "./replace.ts";
import { callHelper, contentChecks, isNumber, isString, keepsOrder, valueOf } from "./rewrite.ts";
import type { Advice, Rewrite, Site } from "./rewrite.ts";

export interface GuardAdvice extends Advice {
  /** Adds `: boolean` to the function around the guard, which would otherwise narrow types in its callers. */
  returnType?: Edit[];
  /** The first rewrite with the operand's cast left in, for when a name is used only in that cast. */
  keepingCast?: Edit[];
}

/** Whether a filter leaves just what the helpers list, as it would with the compiled enum. */
function filtersExactly({ model }: Declared, { source, of, refine }: List, isOrdered: boolean): boolean {
  if (!model.members.every(isNumber)) return false;
  const object: Record<Item, Item> = Object.create(null) as Record<Item, Item>;
  for (const { name, value } of model.members) object[(object[name] = value.number)] = name;
  const found = refine!(Object[source](object));
  const wanted =
    of === "names" ? model.members.map(({ name }) => name) : [...new Set(model.members.map(valueOf))];
  if (isOrdered)
    return found.length === wanted.length && found.every((item, i) => Object.is(item, wanted[i]));
  return new Set([...found, ...wanted]).size === wanted.length && new Set(found).size === wanted.length;
}

function listChecks(declared: Declared, list: List, isOrdered: boolean): Check[] {
  return [
    ...contentChecks(declared),
    [!list.refine && declared.hasReverseMappings, "the helpers have no reverse mappings"],
    [
      !!list.refine && !filtersExactly(declared, list, isOrdered),
      "the helpers list each member once, in the order of declaration",
    ],
  ];
}

/** Such a filter picks among the members themselves, unless the enum is numeric. */
function picksMembers({ model }: Declared, list: List | undefined): boolean {
  return !!list?.refine && (model.kind !== DeclarationKind.Enum || model.members.some(isString));
}

/** Whether the rest of the chain turns each item into a number again, which would look absurd after the helpers. */
function convertsAgain({ code }: Site, node: Node): boolean {
  const call = propertyOf(node) ? parentOf(parentOf(node)) : undefined;
  return (
    call?.type === "CallExpression" &&
    call.arguments.some((argument) => /\bNumber\b/.test(code.textOf(argument)))
  );
}

/** Whether a constant's own type asks for an array that can be changed. */
function needsMutableType({ code }: Site, node: Node): boolean {
  const outer = wrapped(node);
  const type = outer !== node && isCast(outer) ? undefined : constantHolding(outer)?.id.typeAnnotation;
  return !!type && !/readonly/i.test(code.textOf(type));
}

export function adviseOnList(site: Site, { list }: UseOf<"list">): Advice | undefined {
  const { code, resolved } = site;
  const { declared } = resolved;
  const { model } = declared;
  // The helpers' values are no better than the object's own, and unfiltered reverse mappings may be meant.
  const gains = list.refine
    ? !picksMembers(declared, list)
    : list.of === "names" && !declared.hasReverseMappings;
  if (!gains || convertsAgain(site, list.node)) return undefined;
  const node = withOwnCast(code, list, spellingOf(resolved));
  const isShareable = isOnlyRead(code, node) && !needsMutableType(site, node);
  const names = model.members.map(({ name }) => name);
  return {
    rewrites: [callHelper(site, node, isShareable ? list.of : `${list.of}.slice()`)],
    reasons: [
      ...reasonsFor("behavior", ...listChecks(declared, list, true), [
        !list.refine && (model.hasOpenSpread || !keepsOrder(names)),
        "the helpers do not put integer keys first",
      ]),
      ...reasonsFor("type", [!isCountedOrJoined(node), "their list has a narrower type"]),
    ],
  };
}

/** The casts of the guard's operand, to the declaration's type, that run only after the guard has passed. */
function castsBehind({ code, resolved }: Site, guard: Guard, types: string[]): Cast[] {
  const casts: Cast[] = [];
  const operand = code.compact(guard.operand);
  const ownTypes = [...types, spellingOf(resolved)];
  walk(functionAround(guard.node) ?? chainOf(guard.node).at(-1)!, (node) => {
    if (!isCast(node) || code.compact(node.expression) !== operand) return true;
    const isBehind = outcomesAt(node).some(
      ({ test, isTrue }) => test === guard.node && isTrue !== guard.isNegated,
    );
    if (
      isBehind &&
      ownTypes.includes(code.compact(node.typeAnnotation)) &&
      staysNarrowed(code, guard.node, node.expression)
    )
      casts.push(node);
    return true;
  });
  return casts;
}

/** Replaces a guard with `is` or `isName`, and drops the casts that only made up for a guard that did not narrow. */
export function adviseOnTest(site: Site, guard: Guard, helper: string): GuardAdvice {
  const { code } = site;
  const { node, operand, isNegated } = guard;
  const test = (kept: Node): Rewrite => callHelper(site, node, `${isNegated ? "!" : ""}${helper}(%)`, [kept]);
  const rewrite = test(operand);
  const cast = parentOf(operand);
  // Nothing is narrowed through a cast.
  const keepingCast = isCast(cast) ? test(wrapped(operand)) : undefined;
  const isNoticed = isUsedAgain(code, node, operand);
  const returnType = againstInference(code, node, operand);
  if (!isNoticed && !returnType && keepingCast) return { rewrites: [keepingCast], reasons: [] };
  const types =
    isCast(cast) && /^[\w$.]+$|^\(typeof/.test(code.compact(cast.typeAnnotation))
      ? [code.compact(cast.typeAnnotation)]
      : [];
  for (const behind of isNoticed && helper === "is" ? castsBehind(site, guard, types) : [])
    rewrite.edits.push(...dropCast(code, behind, behind.expression));
  return {
    rewrites: [rewrite],
    reasons: reasonsFor("type", [isNoticed || !returnType, `it narrows the type of ${code.textOf(operand)}`]),
    returnType,
    keepingCast: keepingCast?.edits,
  };
}

export function adviseOnGuard(site: Site, use: UseOf<"guard">): GuardAdvice | undefined {
  const { declared } = site.resolved;
  const { model } = declared;
  const { list } = use;
  if ((model.kind === DeclarationKind.Array) !== !list || picksMembers(declared, list)) return undefined;
  const isByName = list?.of === "names";
  const advice = adviseOnTest(site, use, isByName ? "isName" : "is");
  const differences = reasonsFor(
    "behavior",
    ...(list ? listChecks(declared, list, false) : contentChecks(declared)),
    [!isByName && model.options.flags, "the helpers also accept combinations of flags"],
  );
  return { ...advice, reasons: [...differences, ...advice.reasons] };
}
