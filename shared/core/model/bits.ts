import { TWO_32 } from "../text/numbers.ts";

/** A flag's value, with a negative one read as 32 bits. */
export function unsigned(flag: number): number {
  return flag < 0 ? flag + TWO_32 : flag;
}

/** The positions of the bits that a flag sets, ascending. */
export function placesOf(flag: number): i32[] {
  const places: i32[] = [];
  let bits = unsigned(flag);
  for (let place: i32 = 0; bits >= 1 && place < 53; place++) {
    if (bits % 2 == 1) places.push(place);
    bits = Math.floor(bits / 2);
  }
  return places;
}
