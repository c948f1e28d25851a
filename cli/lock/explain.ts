// Says what each break would do to stored data, and how to avoid it.

import { BUILT_IN_FORMS } from "../../shared/core/model/check-stored.ts";
import type { Member } from "../../shared/core/model/model.ts";
import { DeclarationKind } from "../../shared/core/syntax/declaration.ts";
import { excerpt } from "../../shared/core/text/escapes.ts";
import type { Range } from "../../shared/core/text/source.ts";
import { ValueKind } from "../../shared/core/values/value.ts";
import type { Break, Misread } from "./compare/breaks.ts";
import { valueOf } from "./compare/current.ts";
import type { Comparison } from "./compare/index.ts";
import type { Spelling } from "./entry.ts";
import { groupBreaks } from "./group.ts";
import type { Respelled } from "./group.ts";
import { asLiteral, asTagText, inWords, showForm } from "./words.ts";

export interface Explanation {
  effect: string;
  fix: string;
  range: Range;
}

type BreakOf<Kind> = Extract<Break, { kind: Kind }>;

const nameOf = ({ name }: { name: string }): string => excerpt(name);

const capitalized = (text: string): string => text[0].toUpperCase() + text.slice(1);

function outcomeOf({ reader }: Misread): string {
  return reader ? `would now be read as ${nameOf(reader)}` : "would no longer parse";
}

/** How to take a spelling away from the member that now has it, as the start of a sentence in lower case. */
function takeAway({ form, spelling }: Misread, reader: Member): string {
  return form === "text" && reader.aliasTexts().includes(`${spelling}`)
    ? `remove that alias from ${nameOf(reader)}`
    : `give ${nameOf(reader)} another ${excerpt(form)}`;
}

class Explainer {
  private readonly enumName: string;
  private readonly storedOption: Range;
  /** The members of a union or an array are named after their values. */
  private readonly isList: boolean;

  constructor(private readonly comparison: Comparison) {
    const { name, kind, options } = comparison.current.model;
    this.enumName = excerpt(name);
    this.storedOption = options.places.get("stored")!;
    this.isList = kind === DeclarationKind.Union || kind === DeclarationKind.Array;
  }

  private isNew(member: Member): boolean {
    return !this.comparison.entry.members.has(member.name);
  }

  private effectOf(misread: Misread): string {
    const { form, spelling } = misread;
    return `A stored ${this.enumName} ${showForm(form, spelling)} meant ${nameOf(misread)}, and ${outcomeOf(misread)}.`;
  }

  /** The source text that gives a member a value. */
  private withValue(name: string, value: Spelling): string {
    if (this.isList) return asLiteral(value);
    const key = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ? name : asLiteral(name);
    const separator = this.comparison.current.model.kind === DeclarationKind.Enum ? " =" : ":";
    const code = `${key}${separator} ${asLiteral(value)}`;
    return code.includes('"') ? code : `"${code}"`;
  }

  /** The steps that take spellings away from the members that have them now: one for each member. */
  private freeUp(...misreads: Misread[]): string[] {
    return misreads.flatMap((misread) => {
      const { form, reader } = misread;
      if (!reader || misreads.find((one) => one.reader === reader) !== misread) return [];
      if (form !== "value") return takeAway(misread, reader);
      return this.isNew(reader) ? `give ${nameOf(reader)} a new value` : [];
    });
  }

  /** A number that is written out also moves the members that count on from it, so the first unmoved one needs its own. */
  private pinFollower(moved: Member[]): string[] {
    const { entry, current } = this.comparison;
    const { declared } = current.model;
    const group = new Set(moved);
    const next = declared.slice(declared.indexOf(moved[0])).find((member) => !group.has(member));
    if (!next || !current.isNumberedByPosition(next)) return [];
    const isUnmoved = entry.members.get(next.name)?.spellings.get("value")?.includes(valueOf(next));
    return isUnmoved ? [this.withValue(next.name, valueOf(next))] : [];
  }

  private orStoreLess(forms: string[]): string {
    const others = this.comparison.current.forms.filter((form) => !forms.includes(form));
    if (others.length === 0) return "";
    return ` If you store only the ${inWords(others)}, write stored=${others.join()} and confirm that with --accept.`;
  }

  /** A member can have many aliases, but any other tag has to replace the one that is there. */
  private tagToRestore({ member, name, form, spelling, reader }: Respelled): string {
    const { entry, current } = this.comparison;
    const text = asTagText(spelling);
    if (form === "label") return `Write @label ${text} in`;
    if (form === "text") {
      const isTextLocked = entry.members.get(name)!.spellings.get(form)!.includes(member.text!.text);
      return !reader || isTextLocked ? `Add @alias ${text} to` : `Write @text ${text} in`;
    }
    const isString = current.model.members.some(
      (one) => one.metaEntry(form)?.value.kind === ValueKind.String,
    );
    const readsAsOtherType = /^(?:[-.\d]|true$|false$)/.test(text);
    return `Write @meta ${form}=${isString && readsAsOtherType ? asLiteral(text) : text} in`;
  }

  private restore(found: Respelled, others: Respelled[]): string {
    const { member, name, form, spelling } = found;
    if (form === "value") {
      const pin = this.pinFollower([found, ...others].map((one) => one.member));
      const values = inWords([this.withValue(member.name, spelling), ...pin]);
      return `Write ${inWords([values, ...this.freeUp(found)])}.`;
    }
    if (form === "name")
      return `Keep the name ${excerpt(name)} and mark it @deprecated.${this.orStoreLess([form])}`;
    const addTag = `${this.tagToRestore(found)} the doc comment of ${nameOf(member)}`;
    return `${inWords([addTag, ...this.freeUp(found)])}.${this.orStoreLess([form])}`;
  }

  private alsoChanged(others: Respelled[]): string {
    if (others.length === 0) return "";
    const names = inWords(others.map(nameOf));
    return ` The ${excerpt(others[0].form)} of ${names} would change too.`;
  }

  private respelled(found: Respelled, others: Respelled[]): Explanation {
    const { member, form, spelling, reader } = found;
    const hasNewType = form === "value" && !reader && `${valueOf(member)}` === `${spelling}`;
    const typeChange = hasNewType
      ? ` It was a ${typeof spelling}, and is now a ${typeof valueOf(member)}.`
      : "";
    const isStyled = others.length > 0 && (form === "text" || form === "label");
    return {
      effect: this.effectOf(found) + typeChange + this.alsoChanged(others),
      fix: isStyled
        ? `If the annotation has changed, undo that. Otherwise fix each member. ${this.restore(found, others)}`
        : this.restore(found, others),
      range:
        reader && this.isNew(reader)
          ? reader.nameRange
          : (member.spellingsBy(form)[0]?.range ?? member.nameRange),
    };
  }

  /** The new member that a removed one was probably renamed to. An alias is deliberate, but a number may be an accident. */
  private likelyRename({ name, misreads }: BreakOf<"removed">): Member | undefined {
    const { current, breaks } = this.comparison;
    const readersBy = (isValue: boolean): Member[] =>
      misreads.flatMap(({ form, reader }) => (reader && (form === "value") === isValue ? reader : []));
    const readers = [...readersBy(false), ...current.read("text", name), ...readersBy(true)];
    const reader = readers.find((member) => this.isNew(member));
    if (reader || breaks.length > 1) return reader;
    const added = current.model.members.filter((member) => this.isNew(member));
    return added.length === 1 ? added[0] : undefined;
  }

  private completeRename({ name, misreads }: BreakOf<"removed">, renamed: Member): string {
    const unmatched = misreads.filter(({ reader }) => reader !== renamed);
    const value = unmatched.find(({ form }) => form === "value");
    const steps = value
      ? [`write ${this.withValue(renamed.name, value.spelling)}`, ...this.freeUp(value)]
      : [];
    if (!this.isList && unmatched.some(({ form }) => form === "name")) {
      // A name has no alias, so only a member of that name can read it.
      steps.push(`keep ${excerpt(name)} as a @deprecated member with the value of ${nameOf(renamed)}`);
    } else if (unmatched.some(({ form }) => form !== "text" && (form !== "value" || this.isList))) {
      return "";
    } else {
      const texts = unmatched.filter(({ form, spelling }) => form === "text" && spelling !== value?.spelling);
      steps.push(...texts.map(({ spelling }) => `add @alias ${asTagText(spelling)} to its doc comment`));
    }
    // A number alone does not prove a rename.
    if (steps.length === 0 || misreads.every(({ spelling }) => typeof spelling === "number"))
      steps.push("confirm that with --accept");
    return `If ${nameOf(renamed)} is only a new name for ${excerpt(name)}, ${inWords(steps)}.`;
  }

  private removed(found: BreakOf<"removed">, shifted: Respelled[]): Explanation {
    const { name, misreads } = found;
    const { model } = this.comparison.current;
    const [first] = misreads;
    const value = misreads.find(({ form }) => form === "value");
    const second = misreads.find(({ form, spelling }) => form !== first.form && spelling !== first.spelling);
    const effect =
      this.effectOf(first) +
      (second ? ` Its ${showForm(second.form, second.spelling)} ${outcomeOf(second)}.` : "") +
      this.alsoChanged(shifted);
    const excluded = model.declared.find((member) => member.name === name);
    if (excluded) return { effect, fix: "Use @deprecated in place of @exclude.", range: excluded.nameRange };

    const renamed = this.likelyRename(found);
    const rename = renamed ? this.completeRename(found, renamed) : "";
    const kept = value ? this.withValue(name, value.spelling) : excerpt(name);
    const keep = `${inWords([kept, "mark it @deprecated", ...this.freeUp(...misreads)])}.`;
    return {
      effect,
      fix: rename ? `${rename} Otherwise keep ${keep}` : `Keep ${keep}`,
      range: (renamed ?? first.reader ?? model).nameRange,
    };
  }

  explain(found: Break, consequences: Respelled[]): Explanation {
    const { enumName, storedOption } = this;
    switch (found.kind) {
      case "respelled":
        return this.respelled(found, consequences);
      case "removed":
        return this.removed(found, consequences);
      case "fewer-forms": {
        const metaKeys = found.forms.filter((form) => !BUILT_IN_FORMS.includes(form));
        const keepMeta = metaKeys.length > 0 ? `, and keep @meta ${inWords(metaKeys)} on the members` : "";
        return {
          effect: `The ${inWords(found.forms)} of each ${enumName} member is locked, and changes to it would no longer be checked.`,
          fix: `Write stored=${this.comparison.entry.forms.join()}${keepMeta}. If no stored data uses it, confirm that with --accept.`,
          range: storedOption,
        };
      }
      case "no-longer-flags":
        return {
          effect: `A stored ${enumName} that combines several flags would no longer parse.`,
          fix: "Keep the option flags.",
          range: storedOption,
        };
      case "reused":
        return {
          effect: `The ${enumName} ${showForm(found.form, found.spelling)} is retired. In old data it meant ${nameOf(found)}, and it ${outcomeOf(found)}.`,
          fix: `${capitalized(takeAway(found, found.reader))}.`,
          range: found.reader.nameRange,
        };
      case "shared-value": {
        const [member, owner] = [nameOf(found.member), nameOf(found.owner)];
        const { current } = this.comparison;
        const isEnum = current.model.kind === DeclarationKind.Enum;
        const steps: string[] = [];
        if (current.isNumberedByPosition(found.member))
          steps.push(`write ${this.withValue(found.member.name, valueOf(found.owner))}`);
        if (!found.owner.isDeprecated) steps.push("mark one of them @deprecated");
        const orRefer = isEnum ? `, or write "${member} = ${owner}" below ${owner}` : "";
        return {
          effect: `${member} has the same value as ${owner}, ${found.owner.value.describe()}, so a stored ${enumName} that meant ${owner} would now also be read as ${member}.`,
          fix: `Give ${member} a new value. If it is another name for ${owner}, ${inWords(steps)}${orRefer}.`,
          range: found.member.nameRange,
        };
      }
      case "split": {
        const [member, other] = [nameOf(found.member), nameOf(found.other)];
        return {
          effect: `${member} and ${other} had the same value, so a stored ${enumName} that meant one of them may now be read as the other.`,
          fix: "Give them the same value again, and add a new member for the new meaning.",
          range: found.member.valueRange,
        };
      }
      case "other-flags": {
        const { spellings } = this.comparison.entry.members.get(found.name)!;
        const forms = [...spellings.keys()].filter((form) => form !== "value");
        const before = inWords(found.before.map(excerpt)) || "no flag";
        const outcomes = [
          found.gained.length > 0 && `now also grant ${inWords(found.gained.map(nameOf))}`,
          found.lost.length > 0 && `no longer grant ${inWords(found.lost.map(excerpt))}`,
        ];
        return {
          effect: `A stored ${enumName} ${showForm(forms[0], spellings.get(forms[0])![0])} meant ${before}, and would ${outcomes.filter(Boolean).join(" but ")}.`,
          fix: `Leave ${nameOf(found.member)} as it was, and add a member for the new combination.${this.orStoreLess(forms)}`,
          range: found.member.valueRange,
        };
      }
      case "empty-set":
        return {
          effect: `A stored ${enumName} ${showForm(found.form, "0")} meant that no flag is set, and would no longer parse now that ${nameOf(found.member)} is zero.`,
          fix:
            found.form === "text"
              ? `Add @alias 0 to the doc comment of ${nameOf(found.member)}.`
              : `Remove ${nameOf(found.member)}, or mark it @exclude.`,
          range: found.member.nameRange,
        };
    }
  }
}

export function explainBreaks(comparison: Comparison): Explanation[] {
  const explainer = new Explainer(comparison);
  return groupBreaks(comparison).map(({ cause, consequences }) => explainer.explain(cause, consequences));
}
