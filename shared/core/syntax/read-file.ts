import { lostPositions } from "../diagnostics/catalogue/hosts.ts";
import { Report } from "../diagnostics/report.ts";
import { countUpTo } from "../text/line-table.ts";
import { Range, Source } from "../text/source.ts";
import { GuessingLexer } from "./guessing-lexer.ts";
import { alignStatements, Statements } from "./host-positions.ts";
import { isRegex } from "./host-ranges.ts";
import { Lexer } from "./lexer.ts";
import { Tokens } from "./tokens.ts";

const TAG = "@enumHelpers";

export class LexedFile {
  constructor(
    public tokens: Tokens,
    public statements: Statements,
  ) {}
}

/** A tag anywhere else is a look-alike, or a sign that the lexer lost its place. */
function areTagsInDocComments(tokens: Tokens): boolean {
  const text = tokens.text;
  const comments = tokens.comments;
  let next: i32 = 0;
  for (let at = text.indexOf(TAG); at >= 0; at = text.indexOf(TAG, comments[next].end)) {
    while (next < comments.length && comments[next].end <= at) next++;
    if (next == comments.length || comments[next].start > at) return false;
    if (!text.startsWith("/**", comments[next].start)) return false;
  }
  return true;
}

function lexAlone(source: Source): LexedFile {
  const regexes: Range[] = [];
  for (let i: i32 = 0; i < source.literals.length; i++) {
    if (isRegex(source.text, source.literals[i])) regexes.push(source.literals[i]);
  }
  const name = source.fileName;
  const hasJsx = !name.endsWith(".ts") && !name.endsWith(".mts") && !name.endsWith(".cts");
  const tokens = new GuessingLexer(source.text, regexes, hasJsx).run();
  const statements = alignStatements(tokens, source.statements);
  for (let i: i32 = 0; i < statements.indexes.length; i++) {
    tokens.at(tokens.indexAt(statements.ranges[statements.indexes[i]].start)).startsStatement = true;
  }
  return new LexedFile(tokens, statements);
}

/** The lexer starts afresh at each statement, so a doubt reaches no further than the statements around it. */
function reportDoubtfulTag(file: LexedFile, report: Report): void {
  const text = file.tokens.text;
  const doubts = file.tokens.doubts;
  const ends = file.statements.ends;
  for (let at = text.indexOf(TAG); at >= 0; at = text.indexOf(TAG, at + 1)) {
    const before = countUpTo(ends, at);
    const from = before > 1 ? ends[before - 2] : -1;
    const to = before + 1 < ends.length ? ends[before + 1] : text.length;
    if (countUpTo(doubts, to) > countUpTo(doubts, from))
      return report.add(lostPositions(), new Range(at, at + TAG.length));
  }
}

/** Lexes a file by the host's positions or, if those do not hold up, without them. */
export function readFile(source: Source, report: Report): LexedFile {
  const tokens = new Lexer(source.text, source.statements, source.literals).run();
  const guided = new LexedFile(tokens, new Statements(tokens, source.statements));
  const holdsUp = tokens.doubts.length == 0 && guided.statements.misplacedCount == 0;
  if (holdsUp && areTagsInDocComments(tokens)) return guided;
  const alone = lexAlone(source);
  if (alone.tokens.doubts.length == 0 && (!holdsUp || alone.statements.misplacedCount == 0)) return alone;
  reportDoubtfulTag(guided, report);
  return guided;
}
