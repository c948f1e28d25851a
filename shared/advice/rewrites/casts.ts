// Advice on `x as Status`, which checks nothing.

import type { LogicalExpression } from "@babel/types";
import type { EnumModel } from "../../core/model/model.ts";
import { DeclarationKind } from "../../core/syntax/declaration.ts";
import { isNullish, literalOf, parentOf, unwrapped } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import { reasonsFor } from "../reasons.ts";
import { hasFallback, needsValue, takesUndefined } from "../uses/absence.ts";
import { outcomesAt, seemsChecked, staysNarrowed } from "../uses/guards.ts";
import type { UseOf } from "../uses/uses.ts";
import { dropCast } from "./replace.ts";
import { byOption, callHelper, isString, memberAt, valueOf } from "./rewrite.ts";
import type { Advice, Rewrite, Site } from "./rewrite.ts";

export interface CastAdvice extends Advice {
  /** `needless`: the helpers have checked the value. `has fallback`: the code says what is to happen without a value. */
  state: "needless" | "has fallback" | "bare";
}

/** Whether parsing without options takes each value, and with `isStrict`, nothing else. */
function parsesValues({ members, options }: EnumModel, isStrict: boolean): boolean {
  return members.every(
    (member) =>
      isString(member) &&
      member.text?.text === member.value.string &&
      (!isStrict ||
        (member.name === member.value.string && member.aliases.length === 0 && !options.ignoreCase)),
  );
}

function isCheckedByHelpers({ code, helpers }: Site, { node, operand }: UseOf<"cast">): boolean {
  const call = `${helpers}.is(${code.compact(operand)})`;
  return outcomesAt(node).some(
    ({ test, isTrue }) => isTrue && code.compact(test) === call && staysNarrowed(code, test, operand),
  );
}

/** Whether every way through the expression gives a member that is written out. */
function isKnown(site: Site, node: Node): boolean {
  const value = unwrapped(node);
  if (value.type === "ConditionalExpression")
    return isKnown(site, value.consequent) && isKnown(site, value.alternate);
  return !!memberAt(site, value) || site.code.compact(value).startsWith(`${site.helpers}.`);
}

/** The guard may have left a narrower type than the cast gave, which matters wherever a type is inferred from it. */
function withoutCast({ code, resolved }: Site, { node, operand, absent }: UseOf<"cast">): CastAdvice {
  const isMixed = new Set(resolved.declared.model.members.map(isString)).size > 1;
  const isWide = /^\??(string|number|unknown|any)(\|(string|number|null|undefined))*$/.test(
    code.typeOf(operand),
  );
  return {
    state: "needless",
    rewrites: [{ title: code.textOf(operand), edits: dropCast(code, node, operand) }],
    reasons: reasonsFor("type", [
      !isWide || isMixed || absent.length > 0,
      "its type may be narrower without the cast",
    ]),
  };
}

/** With `isStrict`, a member's name counts as bad input, as it was for the cast. */
export function adviseOnCast(site: Site, use: UseOf<"cast">, isStrict: boolean): CastAdvice | undefined {
  const { code } = site;
  const { model } = site.resolved.declared;
  const { node, operand } = use;
  if (isCheckedByHelpers(site, use)) return withoutCast(site, use);
  // The compiler casts a string to a numeric type only by way of `unknown`, and a number is mostly computed.
  const isComputed = isStrict
    ? /^(Binary|Unary)Expression$/.test(operand.type) && !code.textOf(operand).startsWith("+")
    : !use.isForced;
  if (!model.members.some(isString) && isComputed) return undefined;
  if (isKnown(site, operand) || seemsChecked(code, node, operand)) return undefined;
  const { state, rewrites, losesNull = false } = withParsing(site, use, isStrict);
  const hasExcluded = model.declared.some(({ isExcluded, isReverseKey }) => isExcluded && !isReverseKey);
  const reasons = reasonsFor(
    "behavior",
    [hasExcluded, "an excluded member counts as bad input"],
    [losesNull, "null becomes undefined"],
  );
  return { state, rewrites, reasons };
}

function withParsing(
  site: Site,
  { node, operand, absent }: UseOf<"cast">,
  isStrict: boolean,
): Omit<CastAdvice, "reasons"> & { losesNull?: boolean } {
  const { code } = site;
  const { model } = site.resolved.declared;
  const options = parsesValues(model, isStrict) ? "" : `, ${byOption(code, node, "value")}`;
  const tryParse = (rest: string, ...kept: Node[]): Rewrite =>
    callHelper(site, node, `tryParse(%${options})${rest}`, kept);
  const parse = { ...callHelper(site, node, `parse(%${options})`, [operand]), canThrow: true };
  // A member that is 0 or "" takes the fallback of `||`, which then has to stay.
  const fallsBackToNothing = ({ operator, right }: LogicalExpression): boolean =>
    code.textOf(right) === "undefined" && (operator === "??" || model.members.every(valueOf));
  if (operand.type === "LogicalExpression" && operand.operator !== "&&") {
    const { left, operator, right } = operand;
    const isAbsent = isNullish(right) || (literalOf(right) === "" && !memberAt(site, right));
    if (fallsBackToNothing(operand) && !needsValue(code, node))
      return { state: "has fallback", rewrites: [tryParse("", left)] };
    const isMember = !!memberAt(site, right);
    // No literal is a member of an enum by its type, so the cast has to stay.
    const needsCast = isMember
      ? model.kind === DeclarationKind.Enum && literalOf(right) !== undefined
      : !isNullish(right);
    if (isMember || (isAbsent && !needsValue(code, node)))
      return {
        state: "has fallback",
        rewrites: [
          needsCast
            ? callHelper(site, left, `tryParse(%${options})`, [left])
            : tryParse(` ${operator} %`, left, right),
        ],
      };
  }
  if (needsValue(code, node)) return { state: "bare", rewrites: [] };
  if (hasFallback(node)) {
    const outer = parentOf(node) as LogicalExpression;
    const whole = fallsBackToNothing(outer) ? outer : node;
    return { state: "has fallback", rewrites: [callHelper(site, whole, `tryParse(%${options})`, [operand])] };
  }
  if (absent.length > 0) {
    return {
      state: "has fallback",
      rewrites: [tryParse(absent.includes("undefined") ? "" : " ?? null", operand)],
      losesNull: absent.length > 1,
    };
  }
  return { state: "bare", rewrites: takesUndefined(code, node) ? [tryParse("", operand), parse] : [] };
}
