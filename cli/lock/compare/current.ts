import type { EnumModel, Member } from "../../../shared/core/model/model.ts";
import { DeclarationKind } from "../../../shared/core/syntax/declaration.ts";
import { ValueKind } from "../../../shared/core/values/value.ts";
import { has, isBits, isSingleBit, union, unsigned } from "../../../shared/runtime/bits.ts";
import { defineEnum } from "../../../shared/runtime/index.ts";
import type { Helpers } from "../../../shared/runtime/spec.ts";
import { addSpelling, compareSpellings, emptyEntry } from "../entry.ts";
import type { LockEntry, Spelling, Spellings } from "../entry.ts";

export function valueOf({ value }: Member): Spelling {
  // Adding zero turns -0 into 0, which JSON and `===` do not tell apart.
  return value.kind === ValueKind.Number ? value.number + 0 : value.string;
}

/**
 * The flags that are not a union of other members. Those are the single bits, and a step such as `Write` in
 * `Read = 1, Write = 3`, whose second bit has no name of its own.
 */
function basicFlagsOf(members: Member[]): Set<Member> {
  const bitsOf = (member: Member): number => unsigned(member.value.number);
  const basic: Member[] = [];
  for (const member of [...members].sort((a, b) => bitsOf(a) - bitsOf(b))) {
    const bits = bitsOf(member);
    const parts = basic.map(bitsOf).filter((part) => part !== bits && has(bits, part));
    if (parts.reduce(union, 0) !== bits) basic.push(member);
  }
  return new Set(basic);
}

/** A stored declaration as the source has it now, and what its helpers make of old data. */
export class CurrentEnum {
  readonly forms: string[];
  readonly isFlags: boolean;
  readonly byName: Map<string, Member>;
  private readonly byValue = new Map<Spelling, Member[]>();
  private readonly basicFlags: Set<Member>;
  private helpers?: Helpers;

  constructor(readonly model: EnumModel) {
    this.forms = model.options.stored;
    this.isFlags = model.options.flags;
    this.byName = new Map(model.members.map((member) => [member.name, member]));
    this.basicFlags = this.isFlags ? basicFlagsOf(model.members) : new Set();
    for (const member of model.members) {
      const key = this.keyOf(valueOf(member));
      const synonyms = this.byValue.get(key);
      if (synonyms) synonyms.push(member);
      else this.byValue.set(key, [member]);
    }
  }

  /** Flags take bit 31 in either sign. */
  private keyOf(value: Spelling): Spelling {
    return this.isFlags && isBits(value) ? unsigned(value) : value;
  }

  /** Every member with the value of this one, itself included, in declaration order. */
  synonymsOf(member: Member): Member[] {
    return this.withValue(valueOf(member));
  }

  withValue(value: Spelling): Member[] {
    return this.byValue.get(this.keyOf(value)) ?? [];
  }

  isNumberedByPosition(member: Member): boolean {
    return this.model.kind === DeclarationKind.Enum && !member.hasInitializer;
  }

  /** A flag that is zero, or a union of other members. Its value follows from theirs, and is not locked. */
  isComposite(member: Member): boolean {
    return this.isFlags && !this.basicFlags.has(member);
  }

  flagsIn(member: Member): Member[] {
    return [...this.basicFlags].filter((flag) => has(valueOf(member), valueOf(flag)));
  }

  /**
   * The members that a stored spelling now means; they all have one value. Programs compare a stored value with `===`,
   * so a value must match exactly. Any other form goes through the runtime's own parser.
   */
  read(form: string, spelling: Spelling): Member[] {
    const value = form === "value" ? spelling : this.parser.tryParse(spelling, { by: form });
    return value === undefined ? [] : this.withValue(value);
  }

  private get parser(): Helpers {
    const { name, members, options } = this.model;
    return (this.helpers ??= defineEnum({
      enumsmith: 1,
      name,
      names: members.map((member) => member.name),
      values: members.map(valueOf),
      texts: members.map((member) => member.text!.text),
      labels: members.map((member) => member.label),
      aliases: members.map((member) => member.aliasTexts()),
      formerTexts: members.map((member) => member.formerTexts),
      formerLabels: members.map((member) => member.formerLabels),
      meta: members.map((member) => Object.fromEntries(member.meta.map(({ key, text }) => [key, text]))),
      // The verdict must not depend on whether the command was given the plugin's options.
      ignoreCase: options.ignoreCase && options.places.has("ignoreCase"),
    }));
  }

  private spellingsOf(member: Member): Spellings {
    const spellings: Spellings = new Map();
    for (const form of this.forms) {
      if (form !== "value")
        for (const { text } of member.spellingsBy(form)) addSpelling(spellings, form, text);
      else if (!this.isComposite(member)) addSpelling(spellings, form, valueOf(member));
    }
    return spellings;
  }

  /** The entry that a first `lock` would write. */
  toEntry(file: string): LockEntry {
    const entry = { ...emptyEntry(), file, forms: this.forms, isFlags: this.isFlags };
    for (const synonyms of this.byValue.values()) {
      const [first] = synonyms.map(({ name }) => name).sort(compareSpellings);
      for (const member of synonyms) {
        const spellings = this.spellingsOf(member);
        const bits = member.value.number;
        const listsFlags = this.isFlags && (bits === 0 || (hasWords(spellings) && !isSingleBit(bits)));
        entry.members.set(member.name, {
          spellings,
          sameAs: member.name === first ? undefined : first,
          includes: listsFlags ? this.flagsIn(member).map(({ name }) => name) : undefined,
        });
      }
    }
    return entry;
  }
}

/** Whether a member is stored by some form other than its value. */
export function hasWords(spellings: Spellings): boolean {
  return spellings.size > (spellings.has("value") ? 1 : 0);
}
