import { Evaluator } from "./evaluate.ts";
import { Entry, readEntries } from "./entries.ts";
import { Declaration, Outline } from "../syntax/outline.ts";
import { Scope } from "./scope.ts";
import { objectLiteralIn } from "../syntax/token-patterns.ts";
import { Tokens } from "../syntax/tokens.ts";
import { numberValue, Value, ValueKind } from "./value.ts";

/** Evaluates a file's enums and constants in source order, as far as they are asked for. */
export class Constants {
  scope: Scope;
  evaluator: Evaluator;
  /** The index of the first declaration that has not been evaluated. */
  next: i32 = 0;

  constructor(
    public tokens: Tokens,
    public outline: Outline,
  ) {
    const scope = new Scope(outline.bindings);
    this.scope = scope;
    this.evaluator = new Evaluator(tokens, scope);
  }

  /** The evaluated entries of an enum or an object. Must be asked for in source order. */
  entriesOf(target: Declaration): Entry[] {
    const declarations = this.outline.declarations;
    for (; declarations[this.next] != target; this.next++) {
      const declaration = declarations[this.next];
      // An ambient declaration says what another file holds, and only that file knows.
      if (declaration.isAmbient) continue;
      if (declaration.isEnum) {
        this.evaluateEnum(declaration);
      } else if (declaration.isConst && !declaration.hasType) {
        this.scope.constants.set(
          declaration.name,
          this.evaluator.evaluate(declaration.body, declaration.end),
        );
      }
    }
    this.next++;
    return target.isEnum ? this.evaluateEnum(target) : this.evaluateObject(target);
  }

  evaluateEnum(declaration: Declaration): Entry[] {
    const entries = readEntries(this.tokens, declaration.body, true);
    this.scope.enter(declaration.name);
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
    return entries;
  }

  evaluateObject(declaration: Declaration): Entry[] {
    const entries = readEntries(
      this.tokens,
      objectLiteralIn(this.tokens, declaration.body, declaration.end),
      false,
    );
    for (let i: i32 = 0; i < entries.length; i++) {
      entries[i].value = this.evaluator.evaluate(entries[i].body, entries[i].end);
    }
    return entries;
  }
}
