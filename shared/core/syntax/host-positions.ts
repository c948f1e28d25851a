// A host's positions are usually exact. But an earlier transform may have dropped some, and a parser may count from
// another start or in another text. So they are checked against the tokens, and mended where that is safe.

import { Char, codeAt } from "../text/chars.ts";
import { countUpTo } from "../text/line-table.ts";
import { Range } from "../text/source.ts";
import { Tokens } from "./tokens.ts";

/** How a host's statement sits in the tokens, from best to worst. */
export enum Fit {
  TopLevel,
  /** A transform made it, or moved it out of another statement. */
  Generated,
  Misplaced,
}

/** The host's statements, with a range only where it is that of a top-level statement of the text. */
export class Statements {
  ranges: Range[] = [];
  fits: Fit[] = [];
  misplacedCount: i32 = 0;
  /** Of the top-level ones: the furthest end so far, and the index. */
  ends: i32[] = [];
  indexes: i32[] = [];

  constructor(tokens: Tokens, given: Range[]) {
    let end: i32 = 0;
    for (let i: i32 = 0; i < given.length; i++) {
      const fit = fitOf(tokens, given[i]);
      this.fits.push(fit);
      this.ranges.push(fit == Fit.TopLevel ? given[i] : new Range(-1, -1));
      if (fit == Fit.Misplaced) this.misplacedCount++;
      if (fit != Fit.TopLevel) continue;
      if (given[i].end > end) end = given[i].end;
      this.ends.push(end);
      this.indexes.push(i);
    }
  }

  /** The worst fit among the statements that could be the one at `offset`. `TopLevel` if the host has removed it. */
  fitAt(offset: i32): Fit {
    const before = countUpTo(this.ends, offset);
    const next = before < this.indexes.length ? this.indexes[before] : this.ranges.length;
    let worst = Fit.TopLevel;
    if (next < this.ranges.length && this.ranges[next].start <= offset) return worst;
    for (let i = before > 0 ? this.indexes[before - 1] + 1 : 0; i < next; i++)
      if (this.fits[i] > worst) worst = this.fits[i];
    return worst;
  }
}

function fitOf(tokens: Tokens, range: Range): Fit {
  if (range.start < 0 || range.end <= range.start) return Fit.Generated;
  const firstIndex = tokens.indexAt(range.start);
  const lastIndex = tokens.indexAt(range.end - 1);
  const first = tokens.at(firstIndex);
  const last = tokens.at(lastIndex);
  if (first.start != range.start || last.end != range.end) return Fit.Misplaced;
  // A bracket has the depth of what is around it, so a shifted range could pass by starting or ending on one.
  if (tokens.isAny(firstIndex, ")]}") || tokens.isAny(lastIndex, "([{")) return Fit.Misplaced;
  if (first.depth == 0 && last.depth == 0) return Fit.TopLevel;
  return first.depth == last.depth ? Fit.Generated : Fit.Misplaced;
}

/** For a parser that counts from another start. The last statement ends where the last token does. */
function shifted(tokens: Tokens, ranges: Range[]): Range[] {
  const shift = tokens.at(tokens.list.length - 2).end - ranges[ranges.length - 1].end;
  const result: Range[] = [];
  for (let i: i32 = 0; i < ranges.length; i++) {
    result.push(ranges[i].start < 0 ? ranges[i] : new Range(ranges[i].start + shift, ranges[i].end + shift));
  }
  return result;
}

/** For a parser that read the text with each CRLF as one character. */
function withReturns(text: string, ranges: Range[]): Range[] {
  const lineStarts: i32[] = [];
  for (let i: i32 = 0; i < text.length; i++) {
    if (text.charCodeAt(i) == Char.Return && codeAt(text, i + 1) == Char.LineFeed)
      lineStarts.push(i + 1 - lineStarts.length);
  }
  const result: Range[] = [];
  for (let i: i32 = 0; i < ranges.length; i++) {
    const start = ranges[i].start;
    const end = ranges[i].end;
    result.push(new Range(start + countUpTo(lineStarts, start), end + countUpTo(lineStarts, end)));
  }
  return result;
}

/** A correction counts only if it puts every statement in its place. */
export function alignStatements(tokens: Tokens, given: Range[]): Statements {
  const asGiven = new Statements(tokens, given);
  if (asGiven.misplacedCount == 0) return asGiven;
  let real: i32 = 0;
  for (let i: i32 = 0; i < given.length; i++) if (given[i].start >= 0) real++;
  const restored = new Statements(tokens, withReturns(tokens.text, given));
  if (restored.indexes.length == real) return restored;
  const moved = new Statements(tokens, shifted(tokens, given));
  return moved.indexes.length == real ? moved : asGiven;
}
