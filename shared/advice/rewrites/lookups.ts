// Advice on code that uses the object as a table: `x in E` and `E[x]`.

import { DeclarationKind } from "../../core/syntax/declaration.ts";
import type { Code } from "../code/code.ts";
import { isFunction, parentOf } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import type { Declared } from "../imports/declared.ts";
import { spellingOf } from "../imports/subject.ts";
import { takesUndefined } from "../uses/absence.ts";
import { seemsChecked } from "../uses/guards.ts";
import type { UseOf } from "../uses/uses.ts";
import {
  byOption,
  contentChecks,
  firstOf,
  hasDistinctValues,
  isNumber,
  isString,
  memberAt,
} from "./rewrite.ts";
import type { Advice, Check, Rewrite, Site } from "./rewrite.ts";
import { callHelper } from "./text-edits.ts";

const PROTOTYPE_KEYS = 'they do not take inherited keys, such as "toString"';

function isNumeric({ model }: Declared): boolean {
  return model.kind === DeclarationKind.Enum && !model.members.every(isString);
}

/** An object takes the number 404 for its key "404", and the helpers take only a string for a name. */
function asName({ model }: Declared): string {
  return model.members.some(({ name }) => String(Number(name)) === name) ? "String(%)" : "%";
}

/** How parsing can find more or less than the object has. */
function parseChecks(declared: Declared): Check[] {
  const { ignoreCase, flags } = declared.model.options;
  return [
    ...contentChecks(declared),
    [ignoreCase, "they ignore case"],
    [flags, "they also take unions of flags"],
  ];
}

export function adviseOnIn(site: Site, { node, operand }: UseOf<"in">): Advice | undefined {
  const { code, subject } = site;
  const { declared } = subject;
  const call = (member: string): Rewrite => callHelper(site, node, member, [operand]);
  if (!isNumeric(declared))
    return {
      rewrites: [call(`isName(${asName(declared)})`)],
      difference: firstOf(...contentChecks(declared)) ?? PROTOTYPE_KEYS,
    };
  // A string member's value is no key, and `is` would take it.
  if (declared.model.members.some(isString)) return undefined;
  const difference = firstOf(...parseChecks(declared));
  if (["number", spellingOf(subject)].includes(code.typeOf(operand)))
    return { rewrites: [call("is(%)")], difference: difference ?? "they take only numbers" };
  // The object has its values and its names as keys, and the code may rely on either.
  const either = byOption(code, node, "value").replace(/(["'])value\1/, "[$1value$1, $1name$1]");
  return {
    rewrites: [call(`tryParse(%, ${either}) !== undefined`), call("is(%)"), call("isName(%)")],
    difference: difference ?? PROTOTYPE_KEYS,
  };
}

/** Whether the key is the variable of a loop or a callback over the object's own keys. */
function isOwnKey(code: Code, key: Node, object: string): boolean {
  const id = key.type === "Identifier" && code.bindingAt(key.name, key)?.node;
  if (!id) return false;
  const holder = parentOf(id);
  const outer = isFunction(holder) ? parentOf(holder) : parentOf(parentOf(holder));
  if (outer?.type === "ForInStatement") return code.compact(outer.right) === object;
  const list =
    outer?.type === "ForOfStatement" ? outer.right : outer?.type === "CallExpression" && outer.callee;
  return !!list && /^\(?(Object\.keys\(|[\w$.]+\.names\b)/.test(code.compact(list));
}

function adviseOnName(site: Site, { node, operand }: UseOf<"index">): Advice | undefined {
  const { code, subject } = site;
  const { declared } = subject;
  const isKnown = isOwnKey(code, operand, spellingOf(subject)) || seemsChecked(code, node, operand);
  if (isKnown || !takesUndefined(code, node)) return undefined;
  const call = (method: string): Rewrite =>
    callHelper(site, node, `${method}(${asName(declared)}, ${byOption(code, node, "name")})`, [operand]);
  return {
    rewrites: [call("tryParse"), { ...call("parse"), canThrow: true }],
    difference:
      firstOf(...parseChecks(declared), [declared.hasReverseMappings, "they have no reverse mappings"]) ??
      PROTOTYPE_KEYS,
  };
}

export function adviseOnIndex(site: Site, use: UseOf<"index">): Advice | undefined {
  const { code, subject } = site;
  const { declared } = subject;
  const { node, operand } = use;
  const call = (member: string): Rewrite => callHelper(site, node, member, [operand]);
  if (use.isByName || (use.isForced && !isNumeric(declared))) return adviseOnName(site, use);
  if (!isNumeric(declared)) return undefined;
  const member = memberAt(site, operand);
  if (!member || !isNumber(member) || member.isExcluded) {
    const holdsName = /keyof|string|["']/.test(code.typeOf(operand));
    if (member || holdsName || !takesUndefined(code, node)) return undefined;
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
