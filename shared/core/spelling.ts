/** Whether one insertion, removal, replacement or swap of neighbours turns `a` into `b`, or none is needed. */
function isOneEditApart(a: string, b: string): boolean {
  let start: i32 = 0;
  let aEnd = a.length;
  let bEnd = b.length;
  while (start < aEnd && start < bEnd && a.charCodeAt(start) == b.charCodeAt(start)) start++;
  for (; aEnd > start && bEnd > start && a.charCodeAt(aEnd - 1) == b.charCodeAt(bEnd - 1); aEnd--) bEnd--;
  if (aEnd - start <= 1 && bEnd - start <= 1) return true;
  if (aEnd - start != 2 || bEnd - start != 2) return false;
  return a.charCodeAt(start) == b.charCodeAt(start + 1) && a.charCodeAt(start + 1) == b.charCodeAt(start);
}

/** The known word that `word` is, or is a slip of case or of one letter away from; otherwise "". */
export function intendedWord(word: string, known: string[]): string {
  for (let i: i32 = 0; i < known.length; i++) {
    if (word.length > known[i].length + 1) continue;
    if (isOneEditApart(word.toLowerCase(), known[i].toLowerCase())) return known[i];
  }
  return "";
}
