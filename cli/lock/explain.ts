// Says what each break would do to stored data, and how to avoid it.

import type { Member } from "../../shared/core/model/model.ts";
import { DeclarationKind } from "../../shared/core/syntax/declaration.ts";
import { excerpt, quote } from "../../shared/core/text/escapes.ts";
import type { Range } from "../../shared/core/text/source.ts";
import { ValueKind } from "../../shared/core/values/value.ts";
import type { Break, Misread } from "./compare/breaks.ts";
import { valueOf } from "./compare/current.ts";
import type { Comparison } from "./compare/index.ts";
import type { Spelling } from "./entry.ts";
import { groupBreaks } from "./group.ts";
import type { Respelled } from "./group.ts";
import { inWords, showForm, showSpelling } from "./words.ts";

export interface Explanation {
  effect: string;
  fix: string;
  range: Range;
}

type BreakOf<Kind> = Extract<Break, { kind: Kind }>;

const nameOf = ({ name }: { name: string }): string => excerpt(name);

/** A tag's text, as it is written in a doc comment. */
const tagText = (spelling: Spelling): string =>
  /^[\w.:/-]+$/.test(`${spelling}`) ? `${spelling}` : quote(`${spelling}`);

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
    if (this.isList) return showSpelling(value);
    const key = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ? excerpt(name) : quote(name);
    const separator = this.comparison.current.model.kind === DeclarationKind.Enum ? " =" : ":";
    const code = `${key}${separator} ${showSpelling(value)}`;
    return code.includes('"') ? code : `"${code}"`;
  }

  private freeUp(misread: Misread): string {
    const { form, reader } = misread;
    if (!reader) return "";
    if (form !== "value") return ` and ${takeAway(misread, reader)}`;
    return this.isNew(reader) ? ` and give ${nameOf(reader)} a new value` : "";
  }

  private orStoreLess(forms: string[]): string {
    const others = this.comparison.current.forms.filter((form) => !forms.includes(form));
    if (others.length === 0) return "";
    return ` If you store only the ${inWords(others)}, write stored=${others.join()} and confirm that with --accept.`;
  }

  /** A member can have many aliases, but any other tag has to replace the one that is there. */
  private tagToRestore({ member, name, form, spelling, reader }: Respelled): string {
    const { entry, current } = this.comparison;
    const text = tagText(spelling);
    if (form === "label") return `Write @label ${text} in`;
    if (form === "text") {
      const isTextLocked = entry.members.get(name)!.spellings.get(form)!.includes(member.text!.text);
      return !reader || isTextLocked ? `Add @alias ${text} to` : `Write @text ${text} in`;
    }
    const isString = current.model.members.some(
      (one) => one.metaEntry(form)?.value.kind === ValueKind.String,
    );
    const readsAsOtherType = /^(?:[-.\d]|true$|false$)/.test(text);
    return `Write @meta ${form}=${isString && readsAsOtherType ? quote(text) : text} in`;
  }

  private restore(found: Respelled): string {
    const { member, name, form, spelling } = found;
    if (form === "value") return `Write ${this.withValue(member.name, spelling)}${this.freeUp(found)}.`;
    if (form === "name")
      return `Keep the name ${excerpt(name)} and mark it @deprecated.${this.orStoreLess([form])}`;
    return `${this.tagToRestore(found)} the doc comment of ${nameOf(member)}${this.freeUp(found)}.${this.orStoreLess([form])}`;
  }

  private alsoChanged(others: Respelled[]): string {
    if (others.length === 0) return "";
    const names = inWords(others.map(nameOf));
    return ` The ${excerpt(others[0].form)} of ${names} would change too.`;
  }

  private respelled(found: Respelled, others: Respelled[]): Explanation {
    const { member, form, reader } = found;
    const isStyled = others.length > 0 && (form === "text" || form === "label");
    return {
      effect: this.effectOf(found) + this.alsoChanged(others),
      fix: isStyled
        ? `If the annotation has changed, undo that. Otherwise fix each member. ${this.restore(found)}`
        : this.restore(found),
      range:
        reader && this.isNew(reader)
          ? reader.nameRange
          : (member.spellingsBy(form)[0]?.range ?? member.nameRange),
    };
  }

  /** The new member that a removed one was probably renamed to. */
  private likelyRename(misreads: Misread[]): Member | undefined {
    const { current, breaks } = this.comparison;
    const reader = misreads.find(({ reader }) => reader && this.isNew(reader))?.reader;
    if (reader || breaks.length > 1) return reader;
    const added = current.model.members.filter((member) => this.isNew(member));
    return added.length === 1 ? added[0] : undefined;
  }

  private completeRename({ name, misreads }: BreakOf<"removed">, renamed: Member): string {
    const unmatched = misreads.filter(({ reader }) => reader !== renamed);
    const value = unmatched.find(({ form }) => form === "value");
    const steps = value ? [`write ${this.withValue(renamed.name, value.spelling)}`] : [];
    if (!this.isList && unmatched.some(({ form }) => form === "name")) {
      // A name has no alias, so only a member of that name can read it.
      steps.push(`keep ${excerpt(name)} as a @deprecated member with the value of ${nameOf(renamed)}`);
    } else if (unmatched.some(({ form }) => form !== "text" && (form !== "value" || this.isList))) {
      return "";
    } else {
      const texts = unmatched.filter(({ form, spelling }) => form === "text" && spelling !== value?.spelling);
      steps.push(...texts.map(({ spelling }) => `add @alias ${tagText(spelling)} to its doc comment`));
    }
    const step = steps.length > 0 ? inWords(steps) : "confirm that with --accept";
    return `If ${nameOf(renamed)} is only a new name for ${excerpt(name)}, ${step}.`;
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

    const renamed = this.likelyRename(misreads);
    const rename = renamed ? this.completeRename(found, renamed) : "";
    const kept = value ? this.withValue(name, value.spelling) : excerpt(name);
    const freed = this.freeUp(first);
    const keep = `${kept}${freed ? "," : " and"} mark it @deprecated${freed}.`;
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
      case "fewer-forms":
        return {
          effect: `The ${inWords(found.forms)} of each ${enumName} member is locked, and changes to it would no longer be checked.`,
          fix: `Write stored=${this.comparison.entry.forms.join()}. If no stored data uses it, confirm that with --accept.`,
          range: storedOption,
        };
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
        const isEnum = this.comparison.current.model.kind === DeclarationKind.Enum;
        const secondName = found.owner.isDeprecated
          ? `write ${this.withValue(found.member.name, valueOf(found.owner))}`
          : `${isEnum ? `write "${member} = ${owner}" below ${owner}, or ` : ""}mark one of them @deprecated`;
        return {
          effect: `${member} has the same value as ${owner}, ${found.owner.value.describe()}, so a stored ${enumName} that meant ${owner} would now also be read as ${member}.`,
          fix: `Give ${member} a new value. If it is another name for ${owner}, ${secondName}.`,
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
        const [before, now] = [found.before, found.now].map(
          (names) => inWords(names.map(excerpt)) || "no flag",
        );
        const { spellings } = this.comparison.updated.members.get(found.member.name)!;
        const forms = [...spellings.keys()].filter((form) => form !== "value");
        const gained = found.now.filter((name) => !found.before.includes(name));
        return {
          effect:
            `A stored ${enumName} ${showForm(forms[0], spellings.get(forms[0])![0])} meant ${before}, and would now ` +
            (gained.length > 0 ? `also grant ${inWords(gained.map(excerpt))}.` : `grant ${now}.`),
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
