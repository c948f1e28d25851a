import { countUpTo } from "../text/line-table.ts";
import { Range } from "../text/source.ts";

export enum TokenKind {
  Name,
  Number,
  String,
  /** One character. Longer operators are adjacent tokens. */
  Punctuator,
  /** A template without substitutions. */
  Template,
  TemplateHead,
  TemplateMiddle,
  TemplateTail,
  /** A regular expression or JSX text. */
  Opaque,
  End,
}

export class Token extends Range {
  kind: TokenKind = TokenKind.End;
  /** The number of brackets and templates around it. */
  depth: i32 = 0;
  /** For an opening bracket or a template's head, the index of the token that closes it; otherwise its own. */
  last: i32 = 0;
  /** The number of comments in the file before it. */
  commentCount: i32 = 0;
  afterNewline: boolean = false;
  /** The host says that a top-level statement starts here. */
  startsStatement: boolean = false;
}

export class Comment extends Range {
  /** The index of the token after it. */
  next: i32 = 0;
}

/** The tokens of a text. The last one is `End`, and every index past it reads as that. */
export class Tokens {
  list: Token[] = [];
  comments: Comment[] = [];
  /** The offsets, ascending, at which the text did not lex as parsed code must: brackets that do not pair, and the like. */
  doubts: i32[] = [];
  starts: i32[] = [];

  constructor(public text: string) {}

  at(index: i32): Token {
    return this.list[index >= 0 && index < this.list.length ? index : this.list.length - 1];
  }

  /** The index of the last token that starts at or before the offset. */
  indexAt(offset: i32): i32 {
    for (let i = this.starts.length; i < this.list.length; i++) this.starts.push(this.list[i].start);
    return countUpTo(this.starts, offset) - 1;
  }

  kindAt(index: i32): TokenKind {
    return this.at(index).kind;
  }

  textAt(index: i32): string {
    const token = this.at(index);
    return this.text.substring(token.start, token.end);
  }

  /** Whether the token is this name or punctuator. */
  is(index: i32, text: string): boolean {
    const token = this.at(index);
    if (token.end - token.start != text.length || token.kind == TokenKind.Opaque) return false;
    return this.text.startsWith(text, token.start);
  }

  /** Whether the token is one of these punctuators. */
  isAny(index: i32, punctuators: string): boolean {
    const token = this.at(index);
    if (token.kind != TokenKind.Punctuator) return false;
    for (let i: i32 = 0; i < punctuators.length; i++) {
      if (punctuators.charCodeAt(i) == this.text.charCodeAt(token.start)) return true;
    }
    return false;
  }

  /** Whether this operator of one or more characters starts at the token. */
  isOperator(index: i32, operator: string): boolean {
    const token = this.at(index);
    return token.kind == TokenKind.Punctuator && this.text.startsWith(operator, token.start);
  }

  /** The index after the token, or after the brackets that it opens. */
  after(index: i32): i32 {
    return this.at(index).last + 1;
  }

  /** The source range of the tokens from `first` up to `end`. */
  span(first: i32, end: i32): Range {
    return new Range(this.at(first).start, this.at(end - 1).end);
  }
}
