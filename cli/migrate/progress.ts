/** In milliseconds. */
const SHORTEST_SHOWING = 80;

let shownAt = -Infinity;

/** Rewrites the last line of a terminal, and writes nothing elsewhere. With `isFleeting`, it may be passed over. */
export function showProgress(text: string, isFleeting = false): void {
  const { stderr } = process;
  if (!stderr.isTTY || (isFleeting && performance.now() - shownAt < SHORTEST_SHOWING)) return;
  shownAt = performance.now();
  stderr.write(`\r${text.slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
}

export function clearProgress(): void {
  showProgress("");
}
