import { Declaration, DeclarationKind } from "../syntax/declaration.ts";
import { Outline } from "../syntax/outline.ts";
import { TokenKind, Tokens } from "../syntax/tokens.ts";
import { Entry, readEntries } from "./entries.ts";
import { Evaluator } from "./evaluate.ts";
import { Scope } from "./scope.ts";
import { numberValue, Value, ValueKind } from "./value.ts";

/** Evaluates a file's enums and constants in source order, as far as they are asked for. */
export class DeclaredValues {
  scope: Scope;
  evaluator: Evaluator;
  /** The index of the first declaration that has not been evaluated. */
  next: i32 = 0;
  byNameToken: Map<i32, Entry[]> = new Map<i32, Entry[]>();

  constructor(
    public tokens: Tokens,
    public outline: Outline,
  ) {
    const scope = new Scope(outline.bindings);
    this.scope = scope;
    this.evaluator = new Evaluator(tokens, scope);
  }

  /** The evaluated entries of a declaration that has members. */
  entriesOf(target: Declaration): Entry[] {
    // A union sees no constants, and may name one that is further down.
    if (target.kind != DeclarationKind.Union) this.evaluateBefore(target);
    if (!this.byNameToken.has(target.nameToken)) this.evaluateEntries(target);
    return this.byNameToken.get(target.nameToken) as Entry[];
  }

  evaluateBefore(target: Declaration): void {
    const declarations = this.outline.declarations;
    for (; declarations[this.next].nameToken < target.nameToken; this.next++) {
      const declaration = declarations[this.next];
      // An ambient declaration says what another file holds, and only that file knows.
      if (declaration.isAmbient) continue;
      if (declaration.kind == DeclarationKind.Enum) {
        if (!this.byNameToken.has(declaration.nameToken)) this.evaluateEntries(declaration);
      } else if (declaration.isConst && !declaration.hasType) {
        this.scope.constants.set(
          declaration.name,
          this.evaluator.evaluate(declaration.body, declaration.end),
        );
      }
    }
  }

  evaluateEntries(declaration: Declaration): void {
    const entries = readEntries(this.tokens, declaration);
    this.byNameToken.set(declaration.nameToken, entries);
    if (declaration.kind == DeclarationKind.Enum) return this.evaluateEnum(declaration.name, entries);
    for (let i: i32 = 0; i < entries.length; i++) {
      const entry = entries[i];
      if (entry.isGroup || (declaration.kind == DeclarationKind.Union && !this.isLiteralType(entry)))
        continue;
      entry.value = this.evaluator.evaluate(entry.body, entry.end);
      if (declaration.kind == DeclarationKind.Object || !entry.value.isKnown) continue;
      // The type `-0` is the type `0`.
      if (entry.value.kind == ValueKind.Number && entry.value.number == 0)
        entry.value = numberValue(0).asMemberOf(entry.value.enumName);
      entry.name = entry.value.toText();
      entry.isPlain = true;
    }
  }

  isLiteralType(entry: Entry): boolean {
    const last = this.tokens.kindAt(entry.end - 1);
    if (this.tokens.is(entry.first, "-")) return entry.end == entry.first + 2 && last == TokenKind.Number;
    return entry.end == entry.first + 1;
  }

  evaluateEnum(name: string, entries: Entry[]): void {
    this.scope.enter(name);
    const values = this.scope.current.values;
    const forward = new Value(ValueKind.Forward);
    for (let i: i32 = 0; i < entries.length; i++) values.set(entries[i].name, forward);
    let previous = numberValue(-1);
    for (let i: i32 = 0; i < entries.length; i++) {
      const entry = entries[i];
      if (entry.body < entry.end) entry.value = this.evaluator.evaluate(entry.body, entry.end);
      else if (previous.kind == ValueKind.Number) entry.value = numberValue(previous.number + 1);
      previous = entry.value;
      values.set(entry.name, previous.kind == ValueKind.Forward ? new Value(ValueKind.Computed) : previous);
    }
    this.scope.leave();
  }
}
