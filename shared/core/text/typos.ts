/** Known words are ASCII, where this bit is the difference between the cases. */
function isSame(a: string, aIndex: i32, b: string, bIndex: i32): boolean {
  return (a.charCodeAt(aIndex) | 32) == (b.charCodeAt(bIndex) | 32);
}

/** Whether at most one insertion, removal, replacement or swap of neighbours turns `a` into `b`, ignoring case. */
function isOneEditApart(a: string, b: string): boolean {
  let start: i32 = 0;
  let aEnd = a.length;
  let bEnd = b.length;
  while (start < aEnd && start < bEnd && isSame(a, start, b, start)) start++;
  for (; aEnd > start && bEnd > start && isSame(a, aEnd - 1, b, bEnd - 1); aEnd--) bEnd--;
  if (aEnd - start <= 1 && bEnd - start <= 1) return true;
  return (
    aEnd - start == 2 && bEnd - start == 2 && isSame(a, start, b, start + 1) && isSame(a, start + 1, b, start)
  );
}

/** The known word that `word` is, or is a slip of case or of one letter away from; otherwise "". */
export function intendedWord(word: string, known: string[]): string {
  for (let i: i32 = 0; i < known.length; i++) if (isOneEditApart(word, known[i])) return known[i];
  return "";
}
