// Which helper replaces a use, and whether the program then does the same.

import type { TSESTree } from "@typescript-eslint/utils";
import { DeclarationKind } from "../../shared/core/syntax/declaration.ts";
import type { EnumModel, Member } from "../../shared/core/model/model.ts";
import { ValueKind } from "../../shared/core/values/value.ts";
import type { Annotated } from "../imports/annotated.ts";
import { handlingOf } from "./list-handling.ts";
import type { List, Use } from "./uses.ts";

export interface Advice {
  /** What follows `Helpers.`, with `%` for the operand. The best is first. */
  replacements: string[];
  /** Why the program could behave otherwise, as a clause. */
  difference?: string;
}

type Check = [isDifferent: boolean, clause: string];

const PROTOTYPE_KEYS = 'they do not take inherited keys, such as "toString"';

function firstOf(...checks: Check[]): string | undefined {
  return checks.find(([isDifferent]) => isDifferent)?.[1];
}

const isString = ({ value }: Member): boolean => value.kind === ValueKind.String;
const isNumber = ({ value }: Member): boolean => value.kind === ValueKind.Number;

function hasDistinctValues({ members, readsAtLoad, hasOpenSpread }: EnumModel): boolean {
  return (
    !readsAtLoad &&
    !hasOpenSpread &&
    new Set(members.map(({ value }) => (value.kind === ValueKind.String ? value.string : value.number)))
      .size === members.length
  );
}

/** The ways in which the object can hold something else than the members. */
function contentChecks({ model, hasNamespace, isMutable }: Annotated): Check[] {
  return [
    [model.excludedNames.length > 0, "they leave out excluded members"],
    [hasNamespace, "they leave out what the namespace adds"],
    [model.members.some(({ name }) => name === "__proto__"), "they count __proto__ as a member"],
    [isMutable, `they do not follow changes to ${model.name}, which is neither \`as const\` nor frozen`],
  ];
}

function listChecks(annotated: Annotated, { filter }: List): Check[] {
  const { model, hasReverseMappings } = annotated;
  const { members } = model;
  const keepsNames = members.every(({ name }) => Number.isNaN(Number(name)));
  const isExact = members.every(isNumber) && (filter === "number" || (filter === "spelling" && keepsNames));
  return [
    ...contentChecks(annotated),
    [!filter && hasReverseMappings, "they have no reverse mappings"],
    [!!filter && !isExact, "they have every member, in the order of declaration"],
  ];
}

function adviseOnList(annotated: Annotated, list: List, node: TSESTree.Node): Advice {
  const { model } = annotated;
  const names = model.members.map(({ name }) => name);
  const keys = Object.keys(Object.fromEntries(names.map((name) => [name, true])));
  const handling = handlingOf(node);
  const copy = `${list.of}.slice()`;
  return {
    replacements: handling === "changed" ? [copy] : handling === "passed on" ? [list.of, copy] : [list.of],
    difference: firstOf(
      ...listChecks(annotated, list),
      [list.of === "values" && !hasDistinctValues(model), "they list a shared value once"],
      [model.hasOpenSpread || keys.some((key, i) => key !== names[i]), "they do not put integer keys first"],
      [handling === "passed on" || handling === "changed", "their list is frozen and shared"],
      [handling !== "consumed" && !list.hasSameType, "their list has a narrower type"],
    ),
  };
}

/** The member that `key` plainly is: `Status.Open`, or its number. */
function memberAt(key: TSESTree.Node, { members }: EnumModel, spelling: Spelling): Member | undefined {
  if (key.type === "Literal")
    return members.find((member) => isNumber(member) && member.value.number === key.value);
  return members.find(({ name }) => spelling.textOf(key) === `${spelling.subject}.${name}`);
}

/** How the linted file writes things. */
export interface Spelling {
  /** The annotated declaration, as in `api.Status`. */
  subject: string;
  textOf: (node: TSESTree.Node) => string;
  string: (text: string) => string;
}

function adviseOnIndex(
  annotated: Annotated,
  use: Use & { kind: "index" },
  spelling: Spelling,
): Advice | undefined {
  const { model } = annotated;
  if (use.isByName) {
    const call = `(%, { by: ${spelling.string("name")} })`;
    return { replacements: [`parse${call}`, `tryParse${call}`], difference: "they check the name" };
  }
  if (model.kind !== DeclarationKind.Enum || model.members.every(isString))
    return use.key.type === "Literal"
      ? undefined
      : { replacements: ["byName[%]"], difference: PROTOTYPE_KEYS };
  const member = memberAt(use.key, model, spelling);
  if (!member || !isNumber(member))
    return {
      replacements: ["nameOf(%)", "byName[%]"],
      difference: "nameOf takes only values, and byName only names",
    };
  return {
    replacements: ["nameOf(%)"],
    difference: firstOf(
      ...contentChecks(annotated),
      [!hasDistinctValues(model), "they give a shared value its first name, not its last"],
      [model.options.flags, "for flags, the type of nameOf includes undefined"],
    ),
  };
}

function adviseOnCast(
  { model }: Annotated,
  use: Use & { kind: "cast" },
  spelling: Spelling,
): Advice | undefined {
  // The compiler casts a string to a numeric type only by way of `unknown`.
  if (!model.members.some(isString) && !use.isForced) return undefined;
  if (
    memberAt(use.operand!, model, spelling) ||
    spelling.textOf(use.operand!).includes(`${model.helpersName}.`)
  )
    return undefined;
  const isText = model.members.every(
    (member) => isString(member) && member.text?.text === member.value.string,
  );
  const call = isText ? "(%)" : `(%, { by: ${spelling.string("value")} })`;
  return {
    replacements: (use.isOptional ? ["tryParse"] : ["parse", "tryParse"]).map((name) => name + call),
    difference: "they check the value, which a cast does not",
  };
}

function adviseOn(annotated: Annotated, use: Use, spelling: Spelling): Advice | undefined {
  const { model } = annotated;
  const unions: Check = [model.options.flags, "they also take unions of flags"];
  if (use.kind === "cast") return adviseOnCast(annotated, use, spelling);
  if (model.isErased || (model.kind === DeclarationKind.Array) !== (use.kind === "includes"))
    return undefined;
  // Such a filter picks among the members themselves, unless the enum is numeric.
  if (
    "list" in use &&
    use.list.filter &&
    (model.kind !== DeclarationKind.Enum || model.members.some(isString))
  )
    return undefined;
  switch (use.kind) {
    case "includes":
      return { replacements: ["is(%)"], difference: firstOf(...contentChecks(annotated)) };
    case "list includes":
      return use.list.of === "values"
        ? { replacements: ["is(%)"], difference: firstOf(...listChecks(annotated, use.list), unions) }
        : { replacements: ["isName(%)"], difference: firstOf(...listChecks(annotated, use.list)) };
    case "list":
      return adviseOnList(annotated, use.list, use.node);
    case "in":
      return model.kind === DeclarationKind.Enum && !model.members.every(isString)
        ? { replacements: ["is(%)", "isName(%)"], difference: "is takes only values, and isName only names" }
        : { replacements: ["isName(%)"], difference: PROTOTYPE_KEYS };
    case "index":
      return adviseOnIndex(annotated, use, spelling);
  }
}

export function helperIn(replacement: string): string {
  return /\w+/.exec(replacement)![0];
}

/** Nothing if the helpers have no better way to say it. */
export function advise(annotated: Annotated, use: Use, spelling: Spelling): Advice | undefined {
  const advice = adviseOn(annotated, use, spelling);
  const { only } = annotated.model.options;
  const replacements = advice?.replacements.filter(
    (code) => only.length === 0 || only.includes(helperIn(code)),
  );
  return replacements?.length ? { ...advice, replacements } : undefined;
}
