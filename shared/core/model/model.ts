import { Options } from "../annotations/options.ts";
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
  label: string = "";
  /** `null` while it depends on a value that is read at load. */
  text: Spelling | null = null;
  description: string | null = null;
  aliases: Spelling[] = [];
  meta: MetaEntry[] = [];
  defaultTag: Range | null = null;
  isDeprecated: boolean = false;
  isExcluded: boolean = false;

  constructor(
    public name: string,
    public nameRange: Range,
    public value: Value,
    /** The initializer, or the name if there is none. */
    public valueRange: Range,
  ) {}

  /** The text and the aliases. */
  spellings(): Spelling[] {
    const text = this.text;
    const spellings: Spelling[] = [];
    if (text !== null) spellings.push(text);
    return spellings.concat(this.aliases);
  }
}

/** An annotated enum or object, with everything that its helpers are made from. */
export class EnumModel {
  helpersName: string = "";
  /** Without the excluded ones. */
  members: Member[] = [];
  excludedNames: string[] = [];
  /** A `const enum`, which has no object at run time. */
  isErased: boolean = false;
  /** Whether the helpers' own declaration says `export`. */
  isExported: boolean = false;
  /** The offset after the declaration. */
  end: i32 = 0;
  /** The offset of the helpers' name in their `declare` line, or -1. */
  declaredAt: i32 = -1;

  constructor(
    public name: string,
    public options: Options,
  ) {}

  /** Whether some value has to be read from the enum when the module loads. */
  get readsAtLoad(): boolean {
    for (let i: i32 = 0; i < this.members.length; i++) if (!this.members[i].value.isKnown) return true;
    return false;
  }
}
