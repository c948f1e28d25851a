// Advice on code that uses the object as a table: `x in E` and `E[x]`.

import { DeclarationKind } from "../../core/syntax/declaration.ts";
import { isFunction } from "../../host/nodes.ts";
import { parentOf } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import type { ParsedModule } from "../code/parsed-module.ts";
import type { Declared } from "../imports/declared.ts";
import { spellingOf } from "../imports/file-context.ts";
import { reasonsFor } from "../reasons.ts";
import type { Check, Reason } from "../reasons.ts";
import { takesUndefined } from "../uses/absence.ts";
import { seemsChecked } from "../uses/guards.ts";
import type { UseOf } from "../uses/uses.ts";
import {
  byOption,
  callHelper,
  contentChecks,
  hasDistinctValues,
  isNumber,
  isString,
  memberAt,
} from "./rewrite.ts";
import type { Advice, Rewrite, Site } from "./rewrite.ts";

const INHERITED_KEYS: Check = [true, 'the helpers do not accept inherited keys, such as "toString"'];

function isNumeric({ model }: Declared): boolean {
  return model.kind === DeclarationKind.Enum && !model.members.every(isString);
}

/** An object takes the number 404 for its key "404", and the helpers take only a string for a name. */
function asName({ model }: Declared): string {
  return model.members.some(({ name }) => String(Number(name)) === name) ? "String(%)" : "%";
}

/** The ways in which parsing can find more or less than the object has, followed by `more`. */
function parseDifferences(declared: Declared, ...more: Check[]): Reason[] {
  const { ignoreCase, flags } = declared.model.options;
  return reasonsFor(
    "behavior",
    ...contentChecks(declared),
    [ignoreCase, "the helpers ignore case"],
    [flags, "the helpers also accept combinations of flags"],
    ...more,
  );
}

export function adviseOnIn(site: Site, { node, operand }: UseOf<"in">): Advice | undefined {
  const { code, resolved } = site;
  const { declared } = resolved;
  const call = (member: string): Rewrite => callHelper(site, node, member, [operand]);
  if (!isNumeric(declared))
    return {
      rewrites: [call(`isName(${asName(declared)})`)],
      reasons: reasonsFor("behavior", ...contentChecks(declared), INHERITED_KEYS),
    };
  // A string member's value is no key, and `is` would take it.
  if (declared.model.members.some(isString)) return undefined;
  if (["number", spellingOf(resolved)].includes(code.typeOf(operand)))
    return {
      rewrites: [call("is(%)")],
      reasons: parseDifferences(declared, [true, "the helpers accept only numbers"]),
    };
  // The object has its values and its names as keys, and the code may rely on either.
  const either = byOption(code, node, "value").replace(/(["'])value\1/, "[$1value$1, $1name$1]");
  return {
    rewrites: [call(`tryParse(%, ${either}) !== undefined`), call("is(%)"), call("isName(%)")],
    reasons: parseDifferences(declared, INHERITED_KEYS),
  };
}

/** Whether the key is the variable of a loop or a callback over the object's own keys. */
function isOwnKey(code: ParsedModule, key: Node, object: string): boolean {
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
  const { code, resolved } = site;
  const { declared } = resolved;
  const isKnown = isOwnKey(code, operand, spellingOf(resolved)) || seemsChecked(code, node, operand);
  if (isKnown || !takesUndefined(code, node)) return undefined;
  const call = (method: string): Rewrite =>
    callHelper(site, node, `${method}(${asName(declared)}, ${byOption(code, node, "name")})`, [operand]);
  return {
    rewrites: [call("tryParse"), { ...call("parse"), canThrow: true }],
    reasons: parseDifferences(
      declared,
      [declared.hasReverseMappings, "the helpers have no reverse mappings"],
      INHERITED_KEYS,
    ),
  };
}

export function adviseOnIndex(site: Site, use: UseOf<"index">): Advice | undefined {
  const { code, resolved } = site;
  const { declared } = resolved;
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
      reasons: [{ kind: "behavior", text: "nameOf accepts only values, and byName only names" }],
    };
  }
  return {
    rewrites: [call("nameOf(%)")],
    reasons: [
      ...reasonsFor("behavior", ...contentChecks(declared), [
        !hasDistinctValues(declared.model),
        "a value that members share gets its first name, not its last",
      ]),
      { kind: "type", text: "its type is the union of the names, not string" },
    ],
  };
}
