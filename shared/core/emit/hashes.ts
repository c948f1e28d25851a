// Perfect hashes as generated code. `Hash` in the runtime's spec.ts describes the three parts of one.

import { Member } from "../model/model.ts";
import { toUint32 } from "../text/numbers.ts";
import { stringValue, Value, ValueKind } from "../values/value.ts";
import { methodCall, parentheses, property } from "./expressions.ts";
import { hasType, input, isOneOf, LONGEST_CHAIN } from "./guards.ts";
import { Anchor, findModulus, findStringSum, Probe, WEIGHTS } from "./hash-search.ts";
import { arrow, binary, branch, leaf, Node, NodeKind, numberNode } from "./tree.ts";

/** An expression that differs between all the keys. It is defined for input that `fits`. */
class Sum {
  constructor(
    public fits: Node,
    public expression: Node,
    public ofKeys: number[],
  ) {}
}

function integer(value: i32): Node {
  return numberNode(value as number);
}

function length(): Node {
  return property(input(), "length");
}

function position(probe: Probe): Node {
  if (probe.anchor == Anchor.Start) return integer(probe.offset);
  if (probe.anchor == Anchor.End) return binary(length(), "-", integer(probe.offset));
  return binary(binary(length(), "*", integer(probe.offset)), ">>", integer(4));
}

function stringSum(keys: string[]): Sum | null {
  const found = findStringSum(keys);
  if (found === null) return null;
  if (found.probes.length == 0) return new Sum(hasType("string"), length(), found.sums);
  let sum = length();
  let reach: i32 = 0;
  for (let i: i32 = 0; i < found.probes.length; i++) {
    const probe = found.probes[i];
    const code = methodCall(input(), "charCodeAt", [position(probe)]);
    sum = binary(sum, "+", binary(code, "*", integer(WEIGHTS[i])));
    if (probe.reach > reach) reach = probe.reach;
  }
  // Reading outside a string would give NaN, which is no slot.
  const fits = binary(hasType("string"), "&&", binary(length(), ">=", integer(reach)));
  return new Sum(fits, parentheses(sum), found.sums);
}

function numberSum(keys: number[]): Sum {
  const sums: number[] = [];
  for (let i: i32 = 0; i < keys.length; i++) sums.push(toUint32(keys[i]));
  return new Sum(hasType("number"), parentheses(binary(input(), ">>>", integer(0))), sums);
}

/** `owners` has the index of each key's member. */
function hash(sum: Sum | null, owners: i32[], matches: Node): Node | null {
  if (sum === null) return null;
  const modulus = findModulus(sum.ofKeys);
  if (modulus == 0) return null;
  // Any member will do for a spare slot, since its own keys lead elsewhere.
  const slots = new Array<Node>(modulus).fill(integer(0));
  for (let i: i32 = 0; i < owners.length; i++) {
    slots[(sum.ofKeys[i] % (modulus as number)) as i32] = integer(owners[i]);
  }
  const slot = branch(NodeKind.Conditional, [
    sum.fits,
    binary(sum.expression, "%", integer(modulus)),
    integer(0),
  ]);
  return branch(NodeKind.Array, [branch(NodeKind.Array, slots), arrow("v", slot), arrow("m, v", matches)]);
}

function isField(name: string): Node {
  return binary(property(leaf(NodeKind.Parameter, "m"), name), "===", input());
}

/** For distinct values, in the order of the runtime's `members`. */
export function valueHash(values: Value[]): Node | null {
  const numbers: number[] = [];
  const strings: string[] = [];
  const owners: i32[] = [];
  for (let i: i32 = 0; i < values.length; i++) {
    if (values[i].kind == ValueKind.Number) numbers.push(values[i].number);
    else strings.push(values[i].string);
    owners.push(i);
  }
  if (numbers.length > 0 && strings.length > 0) return null;
  return hash(numbers.length > 0 ? numberSum(numbers) : stringSum(strings), owners, isField("value"));
}

/** The spellings that parse when a call names no form, each with the index of its member. The first claim wins. */
class Claims {
  keys: string[] = [];
  owners: i32[] = [];
  taken: Set<string> = new Set<string>();

  /** Returns whether the spelling was free. */
  add(spelling: string, owner: i32): boolean {
    if (this.taken.has(spelling)) return false;
    this.taken.add(spelling);
    this.keys.push(spelling);
    this.owners.push(owner);
    return true;
  }
}

/** For the texts, the aliases and the names, in that order of priority. */
export function textHash(members: Member[]): Node | null {
  const claims = new Claims();
  const aliases: Value[] = [];
  for (let i: i32 = 0; i < members.length; i++) {
    // Former texts are rare, and two of them may be equal, which only the runtime's index can express.
    if (members[i].formerText !== null) return null;
    // The checks have refused a text or an alias that two values share.
    const spellings = members[i].spellings();
    for (let j: i32 = 0; j < spellings.length; j++) {
      const isNew = claims.add(spellings[j].text, i);
      if (isNew && j > 0) aliases.push(stringValue(spellings[j].text));
    }
  }
  if (aliases.length > LONGEST_CHAIN) return null;
  const withoutNames = claims.keys.length;
  for (let i: i32 = 0; i < members.length; i++) claims.add(members[i].name, i);

  let matches = isField("text");
  if (claims.keys.length > withoutNames) matches = binary(matches, "||", isField("name"));
  // An alias leads to the slot of its member, so it is enough to know that the input is one.
  if (aliases.length > 0) matches = binary(matches, "||", parentheses(isOneOf(aliases)));
  return hash(stringSum(claims.keys), claims.owners, matches);
}
