import { Char, codeAt, isDigit, isLineTerminator, isNameChar, isNewline, isSpace } from "../text/chars.ts";
import { Range } from "../text/source.ts";
import { isAttributeString, isJsxText, isRegex, outermost } from "./host-ranges.ts";
import { Comment, Token, TokenKind, Tokens } from "./tokens.ts";

/**
 * Takes the host's word for the tokens that depend on grammar, and starts afresh at each of its statements, so a
 * mistake in text that the host no longer shows cannot spread.
 */
export class Lexer {
  tokens: Tokens;
  text: string;
  statements: Range[];
  literals: Range[];
  statementIndex: i32 = 0;
  literalIndex: i32 = 0;
  position: i32 = 0;
  /** Where the next statement starts. No token crosses it. */
  limit: i32 = 0;
  /** Up to here, a slash has already been found not to start a regular expression. */
  noRegexUntil: i32 = 0;
  open: i32[] = [];
  /** The token that the last closing bracket closed. */
  lastClosed: i32 = -1;
  afterNewline: boolean = false;
  startsStatement: boolean = false;

  constructor(text: string, statements: Range[], literals: Range[]) {
    this.tokens = new Tokens(text);
    this.text = text;
    this.statements = outermost(statements);
    this.literals = outermost(literals);
  }

  run(): Tokens {
    if (codeAt(this.text, 0) == Char.ByteOrderMark) this.position = 1;
    this.limit = this.text.length;
    if (this.text.startsWith("#!", this.position)) this.position = this.lineEnd();
    while (this.position < this.text.length) {
      this.followStatements();
      if (!this.readVouched()) this.readNext();
    }
    this.closeAll();
    this.push(TokenKind.End, this.position);
    return this.tokens;
  }

  doubt(): void {
    this.tokens.doubts.push(this.position);
  }

  peek(index: i32): i32 {
    return index < this.limit ? this.text.charCodeAt(index) : -1;
  }

  followStatements(): void {
    const statements = this.statements;
    while (
      this.statementIndex < statements.length &&
      statements[this.statementIndex].start <= this.position
    ) {
      this.statementIndex++;
      this.startsStatement = true;
      if (isNameChar(codeAt(this.text, this.position - 1))) this.doubt();
      this.closeAll();
    }
    this.limit = this.text.length;
    if (this.statementIndex < statements.length && statements[this.statementIndex].start < this.limit) {
      this.limit = statements[this.statementIndex].start;
    }
  }

  closeAll(): void {
    if (this.open.length > 0) this.doubt();
    while (this.open.length > 0) this.tokens.list[this.open.pop() as i32].last = this.tokens.list.length - 1;
  }

  push(kind: TokenKind, end: i32): void {
    if (end > this.limit) this.doubt();
    const token = new Token(this.position, end < this.limit ? end : this.limit);
    token.kind = kind;
    token.depth = this.open.length;
    token.last = this.tokens.list.length;
    token.commentCount = this.tokens.comments.length;
    token.afterNewline = this.afterNewline;
    token.startsStatement = this.startsStatement;
    this.tokens.list.push(token);
    this.position = token.end;
    this.afterNewline = false;
    this.startsStatement = false;
  }

  pushOpener(kind: TokenKind, end: i32): void {
    this.push(kind, end);
    this.open.push(this.tokens.list.length - 1);
  }

  /** `opener` is the character that the open bracket or template should start with. */
  pushCloser(kind: TokenKind, end: i32, opener: i32): void {
    this.lastClosed = this.open.length > 0 ? (this.open.pop() as i32) : -1;
    if (this.lastClosed >= 0) this.tokens.list[this.lastClosed].last = this.tokens.list.length;
    if (this.lastClosed < 0 || this.text.charCodeAt(this.tokens.list[this.lastClosed].start) != opener)
      this.doubt();
    this.push(kind, end);
  }

  readVouched(): boolean {
    const literals = this.literals;
    while (this.literalIndex < literals.length && literals[this.literalIndex].start < this.position) {
      this.literalIndex++;
    }
    if (this.literalIndex == literals.length || literals[this.literalIndex].start > this.position)
      return false;
    const literal = literals[this.literalIndex];
    if (isJsxText(this.text, literal) || isRegex(this.text, literal))
      this.push(TokenKind.Opaque, literal.end);
    else if (isAttributeString(this.text, literal)) this.push(TokenKind.String, literal.end);
    else return false;
    return true;
  }

  readNext(): void {
    const start = this.position;
    const code = this.peek(start);
    const next = this.peek(start + 1);
    if (isSpace(code)) {
      if (isLineTerminator(code)) this.afterNewline = true;
      this.position++;
    } else if (code == Char.Slash && (next == Char.Slash || next == Char.Star)) {
      this.readComment(next == Char.Star);
    } else if (isDigit(code) || (code == Char.Dot && isDigit(next))) {
      this.push(TokenKind.Number, this.numberEnd());
    } else if (isNameChar(code) || code == Char.Backslash || code == Char.Hash) {
      this.push(TokenKind.Name, this.nameEnd());
    } else if (code == Char.Quote || code == Char.Apostrophe) {
      this.push(TokenKind.String, this.stringEnd(code));
    } else if (code == Char.Backtick || (code == Char.CloseBrace && this.inSubstitution())) {
      this.readTemplate(code == Char.Backtick);
    } else if (code == Char.OpenParenthesis || code == Char.OpenBracket || code == Char.OpenBrace) {
      this.pushOpener(TokenKind.Punctuator, start + 1);
    } else if (code == Char.CloseParenthesis) {
      this.pushCloser(TokenKind.Punctuator, start + 1, Char.OpenParenthesis);
    } else if (code == Char.CloseBracket || code == Char.CloseBrace) {
      this.pushCloser(
        TokenKind.Punctuator,
        start + 1,
        code == Char.CloseBrace ? Char.OpenBrace : Char.OpenBracket,
      );
    } else if (!(code == Char.Slash && this.readRegex()) && !(code == Char.Less && this.readJsx())) {
      this.push(TokenKind.Punctuator, start + 1);
    }
  }

  lineEnd(): i32 {
    let end = this.position;
    while (end < this.limit && !isLineTerminator(this.peek(end))) end++;
    return end;
  }

  readComment(isBlock: boolean): void {
    let end = isBlock ? this.position + 2 : this.lineEnd();
    if (isBlock) {
      for (; end < this.limit && !(this.peek(end) == Char.Star && this.peek(end + 1) == Char.Slash); end++) {
        if (isLineTerminator(this.peek(end))) this.afterNewline = true;
      }
      if (end < this.limit) end += 2;
      else this.doubt();
    } else if (end == this.limit && end < this.text.length) {
      this.doubt();
    }
    const comment = new Comment(this.position, end);
    comment.next = this.tokens.list.length;
    this.tokens.comments.push(comment);
    this.position = end;
  }

  numberEnd(): i32 {
    const isHex = (this.peek(this.position + 1) | 32) == 120;
    let end = this.position + 1;
    for (; ; end++) {
      const code = this.peek(end);
      const isSign = (code == Char.Plus || code == Char.Minus) && !isHex && (this.peek(end - 1) | 32) == 101;
      if (!isNameChar(code) && code != Char.Dot && !isSign) break;
    }
    return end;
  }

  nameEnd(): i32 {
    let end = this.position + 1;
    for (let inEscape = false; ; end++) {
      const code = this.peek(end);
      if (code == Char.OpenBrace && end >= 2 && this.peek(end - 2) == Char.Backslash) inEscape = true;
      else if (code == Char.CloseBrace && inEscape) inEscape = false;
      else if (!isNameChar(code) && code != Char.Backslash) break;
    }
    return end;
  }

  stringEnd(quote: i32): i32 {
    let end = this.position + 1;
    for (; end < this.limit && !isNewline(this.peek(end)); end++) {
      if (this.peek(end) == quote) return end + 1;
      if (this.peek(end) == Char.Backslash) end += this.text.startsWith("\r\n", end + 1) ? 2 : 1;
    }
    this.doubt();
    return end;
  }

  inSubstitution(): boolean {
    const depth = this.open.length;
    return depth > 0 && this.tokens.kindAt(this.open[depth - 1]) == TokenKind.TemplateHead;
  }

  readTemplate(isStart: boolean): void {
    let end = this.position + 1;
    for (; end < this.limit && this.peek(end) != Char.Backtick; end++) {
      if (this.peek(end) == Char.Backslash) end++;
      else if (this.peek(end) == Char.Dollar && this.peek(end + 1) == Char.OpenBrace) {
        if (isStart) this.pushOpener(TokenKind.TemplateHead, end + 2);
        else this.push(TokenKind.TemplateMiddle, end + 2);
        return;
      }
    }
    if (isStart) this.push(TokenKind.Template, end + 1);
    else this.pushCloser(TokenKind.TemplateTail, end + 1, Char.Backtick);
  }

  /** For code that an earlier transform removed: after these, a slash cannot divide. */
  expectsOperand(): boolean {
    const count = this.tokens.list.length;
    return count > 0 && this.tokens.isAny(count - 1, "(,=:[&|?;");
  }

  /** The host has vouched for the text of JSX, and the rest of it lexes as other code does. */
  readJsx(): boolean {
    return false;
  }

  readRegex(): boolean {
    if (this.position < this.noRegexUntil || !this.expectsOperand()) return false;
    let inClass = false;
    let end = this.position + 1;
    for (; end < this.limit && !isLineTerminator(this.peek(end)); end++) {
      const code = this.peek(end);
      if (code == Char.Backslash) end++;
      else if (code == Char.OpenBracket || code == Char.CloseBracket) inClass = code == Char.OpenBracket;
      else if (code == Char.Slash && !inClass) {
        while (isNameChar(this.peek(end + 1))) end++;
        this.push(TokenKind.Opaque, end + 1);
        return true;
      }
    }
    this.noRegexUntil = end;
    return false;
  }
}
