// Perfect hashes as generated functions. Each gives a slot for any input, and the runtime confirms it with one `===`.

import { toUint32 } from "../text/numbers.ts";
import { Anchor, findModulus, findStringHash, Probe, WEIGHTS } from "./hash-search.ts";
import { hasType, input } from "./guards.ts";
import { methodCall, parentheses, property } from "./expressions.ts";
import { arrow, binary, branch, Node, NodeKind, numberNode } from "./tree.ts";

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

function slotFunction(fits: Node, sum: Node, modulus: i32): Node {
  const slot = binary(sum, "%", integer(modulus));
  return arrow("v", branch(NodeKind.Conditional, [fits, slot, integer(0)]));
}

export function stringHash(keys: string[]): Node | null {
  const hash = findStringHash(keys);
  if (hash === null) return null;
  if (hash.probes.length == 0) return slotFunction(hasType("string"), length(), hash.modulus);
  let sum = length();
  let reach: i32 = 0;
  for (let i: i32 = 0; i < hash.probes.length; i++) {
    const probe = hash.probes[i];
    sum = binary(
      sum,
      "+",
      binary(methodCall(input(), "charCodeAt", [position(probe)]), "*", integer(WEIGHTS[i])),
    );
    if (probe.reach > reach) reach = probe.reach;
  }
  // Reading outside a string would give NaN, and make the engine discard the optimised function.
  const fits = binary(hasType("string"), "&&", binary(length(), ">=", integer(reach)));
  return slotFunction(fits, parentheses(sum), hash.modulus);
}

export function numberHash(keys: number[]): Node | null {
  const sums: number[] = [];
  for (let i: i32 = 0; i < keys.length; i++) sums.push(toUint32(keys[i]));
  const modulus = findModulus(sums);
  if (modulus == 0) return null;
  return slotFunction(hasType("number"), parentheses(binary(input(), ">>>", integer(0))), modulus);
}
