/** The latest cell on each diagonal of a Levenshtein table. It is shared, since a new list makes the loops much slower. */
const diagonals: number[] = [];

/**
 * The index of the first text with the least Levenshtein distance, if that is small for the length of what was typed.
 * Only the part of each table that can beat the best so far is filled.
 */
export const nearest = (typed: string[], texts: string[][]): number | undefined => {
  const width = typed.length;
  let least = Math.min(width, 2 + width / 4);
  let best: number | undefined;
  texts.forEach((text, index) => {
    const height = text.length;
    if (Math.abs(width - height) < least) {
      // The table starts on the diagonal `height`, and ends on the diagonal `width`.
      for (let k = 0; k <= width + height; k++) diagonals[k] = Math.abs(k - height);
      // A diagonal never decreases, so the work can stop once the one with the result is too high.
      for (let i = 0; i < height && diagonals[width] < least; i++) {
        // Going to a diagonal further right, and back again, would alone cost too much.
        for (let j = 0, k = height - i; j < width && 2 * k < least + width + height; j++, k++) {
          if (text[i] != typed[j])
            diagonals[k] = Math.min(diagonals[k - 1], diagonals[k], diagonals[k + 1]) + 1;
        }
      }
      if (diagonals[width] < least) {
        least = diagonals[width];
        best = index;
      }
    }
  });
  return best;
};
