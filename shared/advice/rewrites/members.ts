// Advice on code that lists, tests or looks up the members by hand.

import { DeclarationKind } from "../../core/syntax/declaration.ts";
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
import type { Node } from "../code/nodes.ts";
import type { Declared } from "../imports/declared.ts";
import { spellingOf } from "../imports/subject.ts";
import { outcomesAt, staysNarrowed } from "../uses/guards.ts";
import type { Guard } from "../uses/guards.ts";
import { isCountedOrJoined, isOnlyRead, takesUndefined } from "../uses/handling.ts";
import { withOwnCast } from "../uses/lists.ts";
import type { Item, List } from "../uses/lists.ts";
import { againstInference, isUsedAgain } from "../uses/narrowing.ts";
import type { UseOf } from "../uses/uses.ts";
import {
  byOption,
  contentChecks,
  firstOf,
  hasDistinctValues,
  isNumber,
  isString,
  keepsOrder,
  memberAt,
  valueOf,
} from "./rewrite.ts";
import type { Advice, Check, Rewrite, Site } from "./rewrite.ts";
import { callHelper, replaceNode } from "./text-edits.ts";

const PROTOTYPE_KEYS = 'they do not take inherited keys, such as "toString"';

function isNumeric({ model }: Declared): boolean {
  return model.kind === DeclarationKind.Enum && !model.members.every(isString);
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
    [!list.refine && declared.hasReverseMappings, "they have no reverse mappings"],
    [
      !!list.refine && !filtersExactly(declared, list, isOrdered),
      "they have each member once, in the order of declaration",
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
export function needsMutableType({ code }: Site, node: Node): boolean {
  const outer = wrapped(node);
  const type = outer !== node && isCast(outer) ? undefined : constantHolding(outer)?.id.typeAnnotation;
  return !!type && !/readonly/i.test(code.textOf(type));
}

export function adviseOnList(site: Site, { list }: UseOf<"list">): Advice | undefined {
  const { code, subject } = site;
  const { declared } = subject;
  const { model } = declared;
  // The helpers' values are no better than the object's own, and unfiltered reverse mappings may be meant.
  const gains = list.refine
    ? !picksMembers(declared, list)
    : list.of === "names" && !declared.hasReverseMappings;
  if (!gains || convertsAgain(site, list.node)) return undefined;
  const node = withOwnCast(code, list, spellingOf(subject));
  const isShareable = isOnlyRead(code, node) && !needsMutableType(site, node);
  const names = model.members.map(({ name }) => name);
  return {
    rewrites: [callHelper(site, node, isShareable ? list.of : `${list.of}.slice()`)],
    difference: firstOf(...listChecks(declared, list, true), [
      !list.refine && (model.hasOpenSpread || !keepsOrder(names)),
      "they do not put integer keys first",
    ]),
    typeRisk: isCountedOrJoined(node) ? undefined : "their list has a narrower type",
  };
}

/** The casts of the guard's operand, to the declaration's type, that run only after the guard has passed. */
function castsBehind({ code, subject }: Site, guard: Guard, types: string[]): Node[] {
  const casts: Node[] = [];
  const operand = code.compact(guard.operand);
  const ownTypes = [...types, spellingOf(subject)];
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
export function adviseOnTest(site: Site, guard: Guard, helper: string): Advice {
  const { code } = site;
  const { node, operand, isNegated } = guard;
  const rewrite = callHelper(site, node, `${isNegated ? "!" : ""}${helper}(%)`, [operand]);
  const cast = parentOf(operand);
  const types =
    isCast(cast) && /^[\w$.]+$|^\(typeof/.test(code.compact(cast.typeAnnotation))
      ? [code.compact(cast.typeAnnotation)]
      : [];
  for (const behind of helper === "is" ? castsBehind(site, guard, types) : [])
    rewrite.edits.push(...replaceNode(code, behind, "%", [(behind as { expression: Node }).expression]));
  const keepsTypes = againstInference(code, node, operand);
  const isNoticed = !keepsTypes || isUsedAgain(code, node, operand);
  return {
    rewrites: [rewrite],
    typeRisk: isNoticed ? `it narrows the type of ${code.textOf(operand)}` : undefined,
    keepsTypes,
  };
}

export function adviseOnGuard(site: Site, use: UseOf<"guard">): Advice | undefined {
  const { declared } = site.subject;
  const { model } = declared;
  const { list } = use;
  if ((model.kind === DeclarationKind.Array) !== !list || picksMembers(declared, list)) return undefined;
  const isByName = list?.of === "names";
  return {
    ...adviseOnTest(site, use, isByName ? "isName" : "is"),
    difference: firstOf(...(list ? listChecks(declared, list, false) : contentChecks(declared)), [
      !isByName && model.options.flags,
      "they also take unions of flags",
    ]),
  };
}

export function adviseOnIn(site: Site, { node, operand }: UseOf<"in">): Advice {
  const call = (member: string): Rewrite => callHelper(site, node, member, [operand]);
  if (!isNumeric(site.subject.declared)) return { rewrites: [call("isName(%)")], difference: PROTOTYPE_KEYS };
  // The object has its values and its names as keys, and the code may rely on either.
  const either = byOption(site.code, node, "value").replace(/(["'])value\1/, "[$1value$1, $1name$1]");
  return {
    rewrites: [call(`tryParse(%, ${either}) !== undefined`), call("is(%)"), call("isName(%)")],
    difference: PROTOTYPE_KEYS,
  };
}

/** Whether the type that the file gives a variable shows it to hold a name. */
function holdsName({ code }: Site, key: Node): boolean {
  const id = key.type === "Identifier" && code.bindingAt(key.name, key)?.node;
  return (
    !!id &&
    "typeAnnotation" in id &&
    !!id.typeAnnotation &&
    /keyof|string|["']/.test(code.textOf(id.typeAnnotation))
  );
}

export function adviseOnIndex(site: Site, use: UseOf<"index">): Advice | undefined {
  const { code, subject } = site;
  const { declared } = subject;
  const { node, operand } = use;
  const call = (member: string): Rewrite => callHelper(site, node, member, [operand]);
  if (use.isByName || (use.isForced && !isNumeric(declared))) {
    const options = byOption(code, node, "name");
    const rewrites = [call(`tryParse(%, ${options})`), { ...call(`parse(%, ${options})`), canThrow: true }];
    return { rewrites, difference: firstOf(...contentChecks(declared)) ?? PROTOTYPE_KEYS };
  }
  if (!isNumeric(declared)) return undefined;
  const member = memberAt(site, operand);
  if (!member || !isNumber(member) || member.isExcluded) {
    if (holdsName(site, operand) || !takesUndefined(code, node)) return undefined;
    return {
      rewrites: [call("nameOf(%)"), call("byName[%]")],
      difference: "nameOf takes only values, and byName only names",
    };
  }
  return {
    rewrites: [call("nameOf(%)")],
    difference: firstOf(...contentChecks(declared), [
      !hasDistinctValues(declared.model),
      "they give a shared value its first name, not its last",
    ]),
    typeRisk: "its type is that of the names, and not string",
  };
}
