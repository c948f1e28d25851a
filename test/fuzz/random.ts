import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { uniformInt } from "pure-rand/distribution/uniformInt";

export function createRandom(seed) {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  const below = (limit) => uniformInt(generator, 0, Math.max(limit - 1, 0));
  return { below, pick: (list) => list[below(list.length)] };
}
