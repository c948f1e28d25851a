import { Options } from "../annotations/options.ts";
import { DeclarationKind } from "../syntax/declaration.ts";
import { Range } from "../text/source.ts";
import { Value, ValueKind } from "../values/value.ts";

/** A text, and the place to blame for it. */
export class Spelling {
  constructor(
    public text: string,
    public range: Range,
  ) {}
}

export class MetaEntry {
  constructor(
    public key: string,
    public value: Value,
    public range: Range,
  ) {}

  /** As `format` writes it. */
  get text(): string {
    return this.value.kind == ValueKind.Number ? this.value.toText() : this.value.string;
  }

  /** As TypeScript names it. */
  get type(): string {
    return this.value.kind == ValueKind.String
      ? "string"
      : this.value.kind == ValueKind.Number
        ? "number"
        : "boolean";
  }
}

export class Member {
  /** What `@label`, `@text`, `@description` and the doc prose say. */
  ownLabel: string | null = null;
  ownText: Spelling | null = null;
  ownDescription: string | null = null;
  prose: string | null = null;
  hasTags: boolean = false;
  /** Its name is written as a string. */
  isQuoted: boolean = false;
  /** It comes from a spread or from another union. */
  isIncluded: boolean = false;

  label: string = "";
  /** `null` while it depends on a value that is read at load. */
  text: Spelling | null = null;
  /** Spellings that `format` may have written before a style was corrected. */
  formerLabels: string[] = [];
  formerTexts: string[] = [];
  description: string | null = null;
  aliases: Spelling[] = [];
  meta: MetaEntry[] = [];
  defaultTag: Range | null = null;
  isDeprecated: boolean = false;
  isExcluded: boolean = false;
  /** It is excluded as another member's reverse mapping, which `helpersFor` and the types skip unasked. */
  isReverseKey: boolean = false;
  /** The source text of the initializer, or "". It is kept only in a stored declaration. */
  initializer: string = "";

  constructor(
    public name: string,
    public nameRange: Range,
    public value: Value,
    /** The initializer, or the name if there is none. */
    public valueRange: Range,
  ) {}

  /** False for a member of an enum that gets its number from the member before it. */
  get hasInitializer(): boolean {
    return this.valueRange !== this.nameRange;
  }

  get formerText(): string | null {
    return this.formerTexts.length > 0 ? this.formerTexts[0] : null;
  }

  aliasTexts(): string[] {
    const texts: string[] = [];
    for (let i: i32 = 0; i < this.aliases.length; i++) texts.push(this.aliases[i].text);
    return texts;
  }

  /** The text and the aliases. */
  spellings(): Spelling[] {
    const text = this.text;
    const spellings: Spelling[] = [];
    if (text !== null) spellings.push(text);
    return spellings.concat(this.aliases);
  }

  metaEntry(key: string): MetaEntry | null {
    for (let i: i32 = 0; i < this.meta.length; i++) if (this.meta[i].key == key) return this.meta[i];
    return null;
  }

  /** How a member with a known value is spelled in a form that `by` takes. What `format` writes comes first. */
  spellingsBy(form: string): Spelling[] {
    if (form == "text") return this.spellings();
    if (form == "name") return [new Spelling(this.name, this.nameRange)];
    if (form == "label") return [new Spelling(this.label, this.nameRange)];
    if (form == "value") return [new Spelling(this.value.toText(), this.valueRange)];
    const entry = this.metaEntry(form);
    if (entry === null) return [];
    return [new Spelling(entry.text, entry.range)];
  }
}

/** An annotated enum, object, union or array, with everything that its helpers are made from. */
export class EnumModel {
  kind: DeclarationKind = DeclarationKind.Enum;
  nameRange: Range = new Range(0, 0);
  helpersName: string = "";
  /** With the excluded ones. */
  declared: Member[] = [];
  /** Without the excluded ones. */
  members: Member[] = [];
  /** The variables that a namespace of the same name adds to the enum's object. */
  mergedNames: string[] = [];
  /** Which members it has is known only when the module loads, as after a spread of an import. */
  hasOpenSpread: boolean = false;
  /** An array whose type allows values that it lacks. */
  hasWiderType: boolean = false;
  /** Some value has to be read from the enum when the module loads. */
  readsAtLoad: boolean = false;
  /** A `const enum` or a union, which has no object at run time. */
  isErased: boolean = false;
  /** Whether the helpers' own declaration says `export`. */
  isExported: boolean = false;
  /** The offset after the declaration. */
  end: i32 = 0;
  /** The offset of the helpers' name in their helpers line, or -1. */
  declaredAt: i32 = -1;
  /** That line is real code, not a `declare` line. */
  hasStandaloneLine: boolean = false;

  constructor(
    public name: string,
    public options: Options,
  ) {}

  get excludedNames(): string[] {
    const names: string[] = [];
    for (let i: i32 = 0; i < this.declared.length; i++)
      if (this.declared[i].isExcluded) names.push(this.declared[i].name);
    return names;
  }
}
