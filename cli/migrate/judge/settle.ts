// Finds the changes that the type checker accepts, in few runs of it.

import { realpathSync } from "node:fs";
import { groupBy, pathsOf } from "../change.ts";
import type { Change } from "../change.ts";
import type { TypeError } from "./output.ts";

export interface Verdict {
  /** The checker has seen exactly these together. */
  accepted: Change[];
  refused: Map<Change, TypeError>;
}

function halves<Item>(items: Item[]): Item[][] {
  const middle = Math.ceil(items.length / 2);
  return [items.slice(0, middle), items.slice(middle)];
}

/** `errorsWith` makes some changes, and gives the errors that they add. */
export async function settle(
  changes: Change[],
  errorsWith: (changes: Change[]) => Promise<TypeError[]>,
): Promise<Verdict> {
  const accepted = new Set<Change>();
  const refused = new Map<Change, TypeError>();
  const chosen = (batch: Change[]): Change[] =>
    changes.filter((change) => accepted.has(change) || batch.includes(change));

  /** Refuses what a failed batch shows to be at fault, and gives the smaller batches to try. */
  const split = (batch: Change[], errors: TypeError[]): Change[][] => {
    const byFile = groupBy(errors, ({ path }) => path);
    const errorIn = (path: string): TypeError | undefined => byFile.get(realpathSync.native(path))?.[0];
    const ownError = (change: Change): TypeError | undefined => errorIn(pathsOf(change)[0]);
    if (batch.length === 1) {
      refused.set(batch[0], ownError(batch[0]) ?? errors[0]);
      return [];
    }
    const suspects = batch.filter((change) => pathsOf(change).some(errorIn));
    if (suspects.length === 0) return halves(batch);
    if (suspects.length < batch.length)
      return [batch.filter((change) => !suspects.includes(change)), suspects];
    // Every change is in a file with an error now, so the files can be searched side by side.
    const files = [...groupBy(batch, (change) => pathsOf(change)[0]).values()];
    const guilty = files.flatMap(([only, other]) => {
      const isAlone =
        !other && batch.every((change) => change === only || !pathsOf(change).includes(pathsOf(only)[0]));
      return isAlone && ownError(only) ? only : [];
    });
    for (const change of guilty) refused.set(change, ownError(change)!);
    const rest = files.filter(([first]) => !guilty.includes(first)).map(halves);
    const sides = [0, 1].map((side) => rest.flatMap((pair) => pair[side]));
    return sides[0].length === batch.length ? halves(batch) : sides;
  };

  const pending = [changes];
  for (let batch = pending.shift(); batch; batch = pending.shift()) {
    if (batch.length === 0) continue;
    const errors = await errorsWith(chosen(batch));
    if (errors.length > 0) pending.unshift(...split(batch, errors));
    else for (const change of batch) accepted.add(change);
  }
  return { accepted: chosen([]), refused };
}
