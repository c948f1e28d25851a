import type { Member } from "../runtime/spec.ts";
import { checkOptions, FUNCTION } from "./support/check.ts";
import { refuse } from "./support/refuse.ts";
import type { AnyHelpers, MemberValueOf } from "./types/infer.ts";
import { translateLabel } from "./support/translate.ts";
import type { Translate } from "./support/translate.ts";
import { untyped } from "./support/untyped.ts";

interface Settings<M> {
  /** Translates each label, as in `localize`. */
  readonly translate?: Translate;
  /** Picks the members to list. Default: those that are not deprecated. */
  readonly filter?: (member: M) => unknown;
}

interface OwnLabels<M, Label> extends Omit<Settings<M>, "translate"> {
  /** Makes each label, of any type: a translation, a message descriptor, a React node. */
  readonly label: (member: M) => Label;
}

/** A new list of `{ value, label }` for a dropdown, in declaration order, with labels of your own. */
export function options<H extends AnyHelpers, Label>(
  helpers: H,
  settings: OwnLabels<H["members"][number], Label>,
): { value: MemberValueOf<H>; label: Label }[];
/** A new list of `{ value, label }` for a dropdown, in declaration order. */
export function options<H extends AnyHelpers>(
  helpers: H,
  settings?: Settings<H["members"][number]>,
): { value: MemberValueOf<H>; label: string }[];
export function options(
  source: AnyHelpers,
  settings: Settings<Member> & Partial<OwnLabels<Member, unknown>> = {},
): unknown {
  const { enumName, members } = untyped("options", source);
  checkOptions("options", settings, { label: FUNCTION, translate: FUNCTION, filter: FUNCTION });
  const { label, translate, filter } = settings;
  if (label && translate) refuse("invalid-option", "options takes label or translate, not both");
  const labelOf =
    label ?? ((member: Member) => (translate ? translateLabel(enumName, member, translate) : member.label));
  return members
    .filter((member) => (filter ? filter(member) : !member.deprecated))
    .map((member) => ({ value: member.value, label: labelOf(member) }));
}
