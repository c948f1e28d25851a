import { Char, codeAt } from "./chars.ts";

/** How many of the ascending `numbers` are at most `limit`. */
export function countUpTo(numbers: i32[], limit: i32): i32 {
  let low: i32 = 0;
  for (let high = numbers.length; low < high;) {
    const middle = (low + high) >> 1;
    if (numbers[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Turns offsets into lines and columns as editors count them: from 1, in UTF-16 units, after any byte-order mark. */
export class LineTable {
  /** Filled on first use, since most files have no diagnostic. */
  starts: i32[] = [];

  constructor(public text: string) {}

  lineOf(offset: i32): i32 {
    if (this.starts.length == 0) this.findStarts();
    const line = countUpTo(this.starts, offset);
    return line > 0 ? line : 1;
  }

  columnOf(offset: i32): i32 {
    const line = this.lineOf(offset);
    return offset > this.starts[line - 1] ? offset - this.starts[line - 1] + 1 : 1;
  }

  findStarts(): void {
    const text = this.text;
    this.starts.push(codeAt(text, 0) == Char.ByteOrderMark ? 1 : 0);
    for (let i: i32 = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      const endsLine = code == Char.LineFeed || (code == Char.Return && codeAt(text, i + 1) != Char.LineFeed);
      if (endsLine) this.starts.push(i + 1);
    }
  }
}
