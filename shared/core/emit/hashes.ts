// Perfect hashes as generated code. `Hash` in the runtime's spec.ts describes the three parts of one.

import { Member } from "../model/model.ts";
import { lowerCase } from "../text/letter-case.ts";
import { toUint32 } from "../text/numbers.ts";
import { stringValue, Value, ValueKind } from "../values/value.ts";
import { methodCall, parentheses, property } from "./expressions.ts";
import { hasType, input, isOneOf, LONGEST_CHAIN } from "./guards.ts";
import { Anchor, findModulus, findStringSum, Probe, WEIGHTS } from "./hash-search.ts";
import { arrow, binary, branch, leaf, Node, NodeKind, numberNode } from "./tree.ts";

/** All that tells an ASCII letter from its capital. */
const CASE_BIT: i32 = 32;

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

function stringSum(keys: string[], mask: i32 = 0): Sum | null {
  const found = findStringSum(keys, mask);
  if (found === null) return null;
  if (found.probes.length == 0) return new Sum(hasType("string"), length(), found.sums);
  let sum = length();
  let reach: i32 = 0;
  for (let i: i32 = 0; i < found.probes.length; i++) {
    const probe = found.probes[i];
    let code = methodCall(input(), "charCodeAt", [position(probe)]);
    if (mask != 0) code = parentheses(binary(code, "|", integer(mask)));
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
  if (numbers.length == 0) return hash(stringSum(strings), owners, isField("value"));
  // Once an `===` has seen a string, the engine no longer compares numbers in place there.
  return hash(numberSum(numbers), owners, binary(hasType("number"), "&&", isField("value")));
}

/** The spellings that parse when a call names no form, each with the index of its member. The first claim wins. */
class Claims {
  keys: string[] = [];
  owners: i32[] = [];
  ownerOf: Map<string, i32> = new Map<string, i32>();

  /** Returns whether the spelling was free. */
  add(spelling: string, owner: i32): boolean {
    if (this.ownerOf.has(spelling)) return false;
    this.ownerOf.set(spelling, owner);
    this.keys.push(spelling);
    this.owners.push(owner);
    return true;
  }
}

function isAscii(text: string): boolean {
  for (let i: i32 = 0; i < text.length; i++) if (text.charCodeAt(i) > 0x7f) return false;
  return true;
}

/** The conditions of `servesOptions` in the runtime's `Hash` that are not about the keys. */
function suitsOptions(members: Member[], aliases: Value[]): boolean {
  for (let i: i32 = 0; i < members.length; i++)
    if (members[i].value.kind != members[0].value.kind) return false;
  for (let i: i32 = 0; i < aliases.length; i++)
    if (lowerCase(aliases[i].string) != aliases[i].string) return false;
  return true;
}

/** Gives a key one slot in any case, and is marked `servesOptions`. It is often smaller: "Paid" and "paid" are one key. */
function caseBlindHash(exact: Claims, matches: Node): Node | null {
  const claims = new Claims();
  for (let i: i32 = 0; i < exact.keys.length; i++) {
    if (!isAscii(exact.keys[i])) return null;
    const key = lowerCase(exact.keys[i]);
    claims.add(key, exact.owners[i]);
    if (claims.ownerOf.get(key) != exact.owners[i]) return null;
  }
  const found = hash(stringSum(claims.keys, CASE_BIT), claims.owners, matches);
  if (found !== null) found.children.push(integer(1));
  return found;
}

/** For the texts, the aliases and the names, in that order of priority. */
export function textHash(members: Member[]): Node | null {
  const claims = new Claims();
  const aliases: Value[] = [];
  for (let i: i32 = 0; i < members.length; i++) {
    // Former texts are rare, and two of them may be equal, which only the runtime's index can express.
    if (members[i].formerTexts.length > 0) return null;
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
  const caseBlind = suitsOptions(members, aliases) ? caseBlindHash(claims, matches) : null;
  return caseBlind !== null ? caseBlind : hash(stringSum(claims.keys), claims.owners, matches);
}
