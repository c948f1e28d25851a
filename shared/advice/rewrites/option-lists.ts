// Advice on a list of entries: whether a `choices` call can replace it.

import { keyOf, literalOf, methodCallOn, soleArgumentOf, unwrapped } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import type { ParsedModule } from "../code/parsed-module.ts";
import { spellingOf } from "../imports/file-context.ts";
import type { LocalName } from "../imports/file-context.ts";
import { reasonsFor } from "../reasons.ts";
import { readEntries } from "../uses/entry-lists.ts";
import type { Entry, EntryList } from "../uses/entry-lists.ts";
import type { UseOf } from "../uses/uses.ts";
import { choicesEdits } from "./choices.ts";
import { coverageOf } from "./coverage.ts";
import type { Coverage } from "./coverage.ts";
import { keepsOrder, memberAt } from "./rewrite.ts";
import type { Advice, Site } from "./rewrite.ts";

export interface EntriesAdvice extends Advice, EntryList {
  /** Absent if the entries are not an option list. */
  coverage?: Coverage;
}

/** The `.filter(Boolean)` that takes the absent entries out of the array. */
function truthFilterOf(code: ParsedModule, array: Node): Node | undefined {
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

export function adviseOnEntries(
  site: Site,
  { node, key }: UseOf<"entries">,
  choices: LocalName,
): EntriesAdvice | undefined {
  const { code, resolved, helpers } = site;
  const { model, isAmbient, isMutable } = resolved.declared;
  const list = readEntries({ array: node, key }, (value) => memberAt(site, value));
  const { entries } = list;
  if (entries.length === 0) return undefined;
  const coverage = coverageOf(code, resolved, [list]);
  if (!coverage || key !== "value") return { ...list, coverage, rewrites: [], reasons: [] };

  // A file that writes only literals may have the declaration only as a type.
  const usesHelpers =
    model.isErased || entries.every(({ property }) => literalOf(unwrapped(property.value)) !== undefined);
  const all = usesHelpers ? model.members : model.declared;
  const names = entries.map(({ member }) => member.name);
  const first = node.elements.indexOf(entries[0].element as never);
  const filter = truthFilterOf(code, node);
  const reasons = reasonsFor(
    "behavior",
    [
      !code.statements.some(({ type }) => /^(Import|Export)/.test(type)) && !code.trees[0].block,
      "the file has no import or export",
    ],
    [isAmbient, `${model.name} is declared with \`declare\`, so it may not exist at run time`],
    [isMutable, `${model.name} is neither \`as const\` nor frozen`],
    [model.mergedNames.length > 0, `a namespace adds constants to ${model.name}`],
    [
      entries.some(({ element }, i) => node.elements[first + i] !== element),
      "other entries stand between the members",
    ],
    [!entries.every(isCopyable), "an entry has a spread, a getter, a cast or a computed key"],
    [
      !filter && entries.some(({ element, condition }) => condition && element.type !== "SpreadElement"),
      "a conditional entry can leave false or null in the array",
    ],
    [entries.some(({ member }) => !all.includes(member)), "it has an excluded member"],
    [
      !keepsOrder(names) ||
        (usesHelpers && !keepsOrder(all.map(({ name }) => name))) ||
        all.some(({ name }) => name === "__proto__"),
      "an object would not keep these member names in order",
    ],
  );
  if (reasons.length > 0) return { ...list, coverage, rewrites: [], reasons };
  const source = usesHelpers ? helpers : spellingOf(resolved);
  const absent = all.map(({ name }) => name).filter((name) => !names.includes(name));
  const opening = `${choices.code}(${source}, {`;
  const rewrite = {
    title: `${opening} … })`,
    edits: choicesEdits(code, list, opening, absent, filter),
    helper: usesHelpers ? "byName" : undefined,
    needs: choices.needs,
  };
  return {
    ...list,
    coverage,
    rewrites: [rewrite],
    reasons: [{ kind: "type", text: "its type may differ from the array's" }],
  };
}
