// Which members a list of entries has, and which it lacks.

import type { Member } from "../../core/model/model.ts";
import {
  chainOf,
  constantHolding,
  contains,
  functionAround,
  keyOf,
  parentOf,
  propertyOf,
  wrapped,
} from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import type { ParsedModule } from "../code/parsed-module.ts";
import type { ResolvedEnum } from "../imports/file-context.ts";
import type { Entry, EntryList } from "../uses/entry-lists.ts";
import { memberAt, valueOf } from "./rewrite.ts";

/** Counts distinct values. */
export interface Coverage {
  key: string;
  listed: number;
  total: number;
  missing: string[];
}

/** Two names for one value are one member. */
const identityOf = (member: Member): unknown => valueOf(member) ?? member;

/** A table of cases, such as a state machine's transitions, has a member more than once. An option list does not. */
export function repeatsMember(entries: Entry[]): boolean {
  return new Set(entries.map(({ member }) => identityOf(member))).size < entries.length;
}

/** Whether the list spreads a variable, or is one that gets more entries. */
function isBuiltInSteps(code: ParsedModule, array: EntryList["array"]): boolean {
  const holder = constantHolding(wrapped(array));
  const isAddedTo = (use: Node): boolean => /^(push|unshift|splice)$/.test(propertyOf(use) ?? "");
  return (
    array.elements.some((one) => one?.type === "SpreadElement" && one.argument.type === "Identifier") ||
    (!!holder && code.usesOf(holder.id).some(isAddedTo))
  );
}

/** The array that this one is spread into, perhaps under a condition, or else itself. */
function wholeListOf(array: Node): Node {
  const chain = chainOf(array);
  const end = chain.findIndex(
    ({ type }) => !/^(Array|Conditional|Logical|TSAs)Expression$|^Spread/.test(type),
  );
  const spreads = chain.slice(0, end).filter(({ type }) => type === "SpreadElement");
  return spreads.length > 0 ? parentOf(spreads.at(-1)!) : array;
}

/** Whether a spread, or another step of building the list, may add a missing member. */
function isCompletedElsewhere(
  code: ParsedModule,
  resolved: ResolvedEnum,
  { array, key }: EntryList,
  missing: Member[],
): boolean {
  const around = isBuiltInSteps(code, array) ? functionAround(array) : wholeListOf(array);
  return code.referencesTo(resolved.variable).some((reference) => {
    const value = parentOf(reference);
    return (
      (!around || contains(around, value)) &&
      keyOf(parentOf(wrapped(value))) === key &&
      missing.includes(memberAt({ code, resolved }, value)!)
    );
  });
}

/** An option says something of its own about its member. Entries that are all alike are a subset, as in a query. */
function areAllAlike(code: ParsedModule, entries: Entry[]): boolean {
  const otherFields = entries.map(({ object, property }) =>
    object.properties.flatMap((field) => (field === property ? [] : code.compact(field))).join(),
  );
  return new Set(otherFields).size === 1;
}

/** Counts the groups of one list together. Returns `undefined` unless they are options for at least half of the members. */
export function coverageOf(
  code: ParsedModule,
  resolved: ResolvedEnum,
  groups: EntryList[],
): Coverage | undefined {
  const { members, hasOpenSpread } = resolved.declared.model;
  const entries = groups.flatMap((group) => group.entries);
  if (hasOpenSpread || repeatsMember(entries) || areAllAlike(code, entries)) return undefined;
  const seen = new Set(entries.map(({ member }) => identityOf(member)));
  const missing = members.filter((member) => !seen.has(identityOf(member)) && seen.add(identityOf(member)));
  const total = new Set(members.map(identityOf)).size;
  if (entries.length * 2 < total) return undefined;
  if (groups.some((group) => isCompletedElsewhere(code, resolved, group, missing))) return undefined;
  return {
    key: groups[0].key,
    listed: total - missing.length,
    total,
    missing: missing.map(({ name }) => name),
  };
}
