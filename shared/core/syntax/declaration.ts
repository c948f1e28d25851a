export enum DeclarationKind {
  Enum,
  /** A `const` whose initializer is an object literal. */
  Object,
  /** A type alias, which has yet to prove that it is a union of literals. */
  Union,
  /** A `const` whose initializer is an array literal. */
  Array,
  /** Any other variable. */
  Variable,
}

/** A top-level enum or type alias, or one declarator of a top-level variable statement. Positions are token indexes. */
export class Declaration {
  kind: DeclarationKind = DeclarationKind.Variable;
  name: string = "";
  /** The first token of its statement. */
  first: i32 = 0;
  nameToken: i32 = 0;
  isConst: boolean = false;
  isExported: boolean = false;
  isAmbient: boolean = false;
  hasType: boolean = false;
  /** Its statement declares other names too. */
  hasSiblings: boolean = false;
  /** An enum's `{`, or the start of an initializer or a type. Without one it equals `end`. */
  body: i32 = 0;
  end: i32 = 0;
  /** The token before the first member, and the one after the last. */
  open: i32 = -1;
  close: i32 = -1;
  /** The name of another block of the same enum, or -1. */
  otherBlock: i32 = -1;

  /** A `const enum` and a union have no object at run time. */
  get isErased(): boolean {
    return this.kind == DeclarationKind.Union || (this.kind == DeclarationKind.Enum && this.isConst);
  }
}
