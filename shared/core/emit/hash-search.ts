// Finds a perfect hash for an enum's keys: a sum that differs between all of them, and then the least modulus that keeps
// the sums apart. All of it is integer arithmetic in a fixed order, so that JavaScript and Wasm find the same hash.

/** The slots are written out, so this bounds the size of the generated code. */
const SLOTS_PER_KEY: i32 = 16;
/** More keys would hardly ever fit the slots. This also bounds the search, which compares every pair of them. */
const MOST_KEYS: i32 = 128;
/** One for each character that is read. With these, the sum for any UTF-16 text stays a small integer. */
export const WEIGHTS: i32[] = [31, 223, 1009, 4001, 7919];
/** How far from either end of a text a character may be read. */
const LONGEST_REACH: i32 = 32;

export enum Anchor {
  Start,
  End,
  /** The offset counts sixteenths of the length. This reaches the middle of long keys that have short neighbours. */
  Share,
}

/** A place at which a character is read. */
export class Probe {
  constructor(
    public anchor: Anchor,
    public offset: i32,
    /** The bits that are set in the character. */
    public mask: i32,
  ) {}

  /** The length that a text needs for the place to be in it. */
  get reach(): i32 {
    if (this.anchor == Anchor.Start) return this.offset + 1;
    return this.anchor == Anchor.End ? this.offset : 1;
  }

  placeIn(length: i32): i32 {
    if (this.anchor == Anchor.Start) return this.offset;
    return this.anchor == Anchor.End ? length - this.offset : (length * this.offset) >> 4;
  }

  /** The empty string has no characters, and keeps the sum 0. */
  read(text: string): i32 {
    return text.length == 0 ? 0 : text.charCodeAt(this.placeIn(text.length)) | this.mask;
  }
}

/** The sum is a text's length, plus the character at each probe times its weight. */
export class StringSum {
  probes: Probe[] = [];
  /** One for each key. */
  sums: number[] = [];
}

/** The least modulus under which the sums all differ, or 0. They are integers from 0 up to 2 ** 32. */
export function findModulus(sums: number[]): i32 {
  if (sums.length == 0 || sums.length > MOST_KEYS) return 0;
  const largest = sums.length * SLOTS_PER_KEY;
  // Each slot holds the last modulus under which it was taken, so that nothing has to be cleared.
  const takenUnder = new Array<i32>(largest);
  for (let modulus: i32 = sums.length; modulus <= largest; modulus++) {
    let placed: i32 = 0;
    for (; placed < sums.length; placed++) {
      const slot = (sums[placed] % (modulus as number)) as i32;
      if (takenUnder[slot] == modulus) break;
      takenUnder[slot] = modulus;
    }
    if (placed == sums.length) return modulus;
  }
  return 0;
}

/** The places that are inside every key, the cheapest to read first. */
function probesWithin(keys: string[], mask: i32): Probe[] {
  let reach = LONGEST_REACH;
  for (let i: i32 = 0; i < keys.length; i++) {
    if (keys[i].length > 0 && keys[i].length < reach) reach = keys[i].length;
  }
  const probes: Probe[] = [];
  for (let i: i32 = 0; i < reach; i++) probes.push(new Probe(Anchor.Start, i, mask));
  for (let i: i32 = 1; i <= reach; i++) probes.push(new Probe(Anchor.End, i, mask));
  for (let i: i32 = 1; i < 16; i++) probes.push(new Probe(Anchor.Share, i, mask));
  return probes;
}

function hasEqualSums(sums: number[]): boolean {
  for (let i: i32 = 1; i < sums.length; i++) if (sums.indexOf(sums[i]) < i) return true;
  return false;
}

/** The probe that tells apart the most pairs of keys with equal sums, or `null` if none does. */
function bestProbe(probes: Probe[], keys: string[], sums: number[]): Probe | null {
  const scores = new Array<i32>(probes.length).fill(0);
  for (let i: i32 = 0; i < keys.length; i++) {
    for (let j: i32 = 0; j < i; j++) {
      if (sums[i] != sums[j]) continue;
      for (let p: i32 = 0; p < probes.length; p++) {
        if (probes[p].read(keys[i]) != probes[p].read(keys[j])) scores[p]++;
      }
    }
  }
  let best: i32 = 0;
  for (let p: i32 = 1; p < probes.length; p++) if (scores[p] > scores[best]) best = p;
  return scores[best] > 0 ? probes[best] : null;
}

/** `null` if the keys, which are distinct, are too many or too much alike. */
export function findStringSum(keys: string[], mask: i32): StringSum | null {
  if (keys.length > MOST_KEYS) return null;
  const found = new StringSum();
  const probes = probesWithin(keys, mask);
  const sums = found.sums;
  for (let i: i32 = 0; i < keys.length; i++) sums.push(keys[i].length as number);
  while (hasEqualSums(sums)) {
    const probe = found.probes.length < WEIGHTS.length ? bestProbe(probes, keys, sums) : null;
    if (probe === null) return null;
    const weight = WEIGHTS[found.probes.length];
    for (let i: i32 = 0; i < keys.length; i++) sums[i] += (probe.read(keys[i]) * weight) as number;
    found.probes.push(probe);
  }
  return found;
}
