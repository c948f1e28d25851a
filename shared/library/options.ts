import type { Member } from "../runtime/spec.ts";
import { checkOptions, FUNCTION } from "./support/check.ts";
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

/** A new list of `{ value, label }` for a dropdown, in declaration order. */
export function options<H extends AnyHelpers>(
  helpers: H,
  settings?: Settings<H["members"][number]>,
): { value: MemberValueOf<H>; label: string }[];
export function options(source: AnyHelpers, settings: Settings<Member> = {}): unknown {
  const { enumName, members } = untyped("options", source);
  checkOptions("options", settings, { translate: FUNCTION, filter: FUNCTION });
  const { translate, filter } = settings;
  return members
    .filter((member) => (filter ? filter(member) : !member.deprecated))
    .map((member) => ({
      value: member.value,
      label: translate ? translateLabel(enumName, member, translate) : member.label,
    }));
}
