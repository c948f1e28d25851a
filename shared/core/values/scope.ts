import { numberValue, Value, ValueKind } from "./value.ts";

/** The members of one enum, across its blocks. One that has not been evaluated yet is `Forward`. */
export class EnumScope {
  values: Map<string, Value> = new Map<string, Value>();
}

/** What an initializer can refer to: the top-level constants and enums before it, and its own enum's members. */
export class Scope {
  constants: Map<string, Value> = new Map<string, Value>();
  enums: Map<string, EnumScope> = new Map<string, EnumScope>();
  /** The enum that is being evaluated, or an empty one. */
  current: EnumScope = new EnumScope();

  /** `bindings` has the file's top-level names, which hide the globals. */
  constructor(public bindings: Map<string, i32>) {}

  lookUp(name: string): Value {
    if (this.current.values.has(name)) return usable(this.current.values.get(name) as Value);
    if (this.constants.has(name)) return usable(this.constants.get(name) as Value);
    if (name == "Infinity" && !this.bindings.has(name)) return numberValue(Infinity);
    if (name == "NaN" && !this.bindings.has(name)) return numberValue(NaN);
    return new Value(ValueKind.Computed);
  }

  lookUpMember(enumName: string, name: string): Value {
    if (this.enums.has(enumName) && !this.current.values.has(enumName)) {
      const values = (this.enums.get(enumName) as EnumScope).values;
      const value = values.has(name) ? (values.get(name) as Value) : null;
      if (value !== null) return value.isKnown ? value.asMemberOf(enumName) : usable(value);
    }
    return new Value(ValueKind.Computed);
  }

  enter(enumName: string): void {
    if (!this.enums.has(enumName)) this.enums.set(enumName, new EnumScope());
    this.current = this.enums.get(enumName) as EnumScope;
  }

  leave(): void {
    this.current = new EnumScope();
  }
}

/** A fault is reported where it is, and not again at each reference to it. */
function usable(value: Value): Value {
  const passesOn = value.isKnown || value.kind == ValueKind.Forward || value.kind == ValueKind.Inexact;
  return passesOn ? value : new Value(ValueKind.Computed);
}
