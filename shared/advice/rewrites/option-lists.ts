// Advice on a list of entries: which members it lacks, and whether `choices` can say it.

import type { Member } from "../../core/model/model.ts";
import type { Code } from "../code/code.ts";
import {
  chainOf,
  constantHolding,
  contains,
  functionAround,
  keyOf,
  literalOf,
  methodCallOn,
  parentOf,
  propertyOf,
  soleArgumentOf,
  wrapped,
} from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import { spellingOf } from "../imports/subject.ts";
import { readEntries } from "../uses/entry-lists.ts";
import type { Entry, EntryList } from "../uses/entry-lists.ts";
import type { UseOf } from "../uses/uses.ts";
import { choicesEdits } from "./choices.ts";
import { firstOf, hasNames, keepsOrder, memberAt, valueOf } from "./rewrite.ts";
import type { Advice, Site } from "./rewrite.ts";

/** How many of the distinct values a list has. */
export interface Coverage {
  key: string;
  listed: number;
  total: number;
  missing: string[];
}

export interface ListAdvice extends Advice {
  coverage: Coverage;
}

/** Two names for one value are one member. */
const identityOf = (member: Member): unknown => valueOf(member) ?? member;

/** Whether the list spreads a variable, or is one that gets more entries. */
function isBuiltInSteps(code: Code, array: EntryList["array"]): boolean {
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

/** Whether a spread, or another step of building the list, may bring a missing member. */
function isCompletedElsewhere(
  { code, subject }: Site,
  { array, key, entries }: EntryList,
  missing: Member[],
): boolean {
  const around = isBuiltInSteps(code, array) ? functionAround(array) : wholeListOf(array);
  const isInEntry = (node: Node): boolean => entries.some(({ object }) => contains(object, node));
  return code.referencesTo(subject.variable).some((reference) => {
    const value = parentOf(reference);
    return (
      (!around || contains(around, value)) &&
      !isInEntry(value) &&
      keyOf(parentOf(wrapped(value))) === key &&
      missing.includes(memberAt({ code, subject }, value)!)
    );
  });
}

/** The `.filter(Boolean)` that takes the absent entries out of the array. */
function truthFilterOf(code: Code, array: Node): Node | undefined {
  const call = methodCallOn(array, "filter");
  const argument = soleArgumentOf(call);
  return argument && code.textOf(argument) === "Boolean" ? call : undefined;
}

/** `choices` copies fields, so each has to be one plain field. */
function isCopyable({ object, element, condition }: Entry): boolean {
  const keys = object.properties.map((one) =>
    one.type === "ObjectMethod" && one.kind !== "method" ? undefined : keyOf(one),
  );
  const isPlain =
    keys.every((key) => key !== undefined && key !== "__proto__") && new Set(keys).size === keys.length;
  return isPlain && (!!condition || element === object);
}

/** `choicesName` is what the file calls that function. */
export function adviseOnEntries(
  site: Site,
  { node, key, meaning }: UseOf<"entries">,
  choicesName: string,
): ListAdvice | undefined {
  const { code, subject, helpers } = site;
  const { model, isAmbient, isMutable } = subject.declared;
  // A literal counts as a member only where a type says so, and never for an enum, which takes none.
  const takesLiterals = meaning === "type" || !hasNames(model);
  const list = readEntries({ array: node, key }, (value) =>
    (literalOf(value) !== undefined) === takesLiterals ? memberAt(site, value) : undefined,
  );
  const { entries } = list;
  const listed = new Set(entries.map(({ member }) => identityOf(member)));
  const total = new Set(model.members.map(identityOf)).size;
  if (listed.size < 2 || listed.size * 2 < total || model.hasOpenSpread) return undefined;
  const missing = model.members.filter(
    (member, i, all) =>
      !listed.has(identityOf(member)) &&
      all.findIndex((other) => identityOf(other) === identityOf(member)) === i,
  );
  // A table of cases, such as a state machine's transitions, has a member more than once.
  if (listed.size < entries.length || isCompletedElsewhere(site, list, missing)) return undefined;
  // An option says something of its own about its member. Entries that are all alike are a subset, as in a query.
  const restOf = ({ object, property }: Entry): string =>
    object.properties.flatMap((field) => (field === property ? [] : code.compact(field))).join();
  if (new Set(entries.map(restOf)).size === 1) return undefined;
  const coverage = { key, listed: total - missing.length, total, missing: missing.map(({ name }) => name) };
  if (key !== "value") return { coverage, rewrites: [] };

  const usesHelpers = model.isErased || takesLiterals;
  const all = usesHelpers ? model.members : model.declared;
  const names = entries.map(({ member }) => member.name);
  const first = node.elements.indexOf(entries[0].element as never);
  const filter = truthFilterOf(code, node);
  const difference = firstOf(
    [
      !code.statements.some(({ type }) => /^(Import|Export)/.test(type)) && !code.trees[0].block,
      "the file has no import or export",
    ],
    [isAmbient, `${model.name} is only declared`],
    [isMutable, `${model.name} is neither \`as const\` nor frozen`],
    [model.mergedNames.length > 0, `a namespace adds constants to ${model.name}`],
    [
      entries.some(({ element }, i) => node.elements[first + i] !== element),
      "other entries stand between the members",
    ],
    [!entries.every(isCopyable), "an entry has a spread, a getter, a cast or a computed key"],
    [
      !filter && entries.some(({ element, condition }) => condition && element.type !== "SpreadElement"),
      "an absent entry stays in the array",
    ],
    [entries.some(({ member }) => !all.includes(member)), "it has an excluded member"],
    [
      !keepsOrder(names) ||
        (usesHelpers && !keepsOrder(all.map(({ name }) => name))) ||
        all.some(({ name }) => name === "__proto__"),
      "an object would not keep these names in order",
    ],
  );
  if (difference) return { coverage, rewrites: [], difference };
  const source = usesHelpers ? helpers : spellingOf(subject);
  const absent = all.map(({ name }) => name).filter((name) => !names.includes(name));
  const edits = choicesEdits(code, list, `${choicesName}(${source}, {`, absent, filter);
  return {
    coverage,
    rewrites: [
      { title: `${choicesName}(${source}, { … })`, edits, helper: usesHelpers ? "byName" : undefined },
    ],
    typeRisk: "its type may differ from the array's",
  };
}
