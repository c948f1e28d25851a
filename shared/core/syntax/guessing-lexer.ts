import { Char, isNameChar, isSpace } from "../text/chars.ts";
import { MAX_NESTING } from "../text/limits.ts";
import { Range } from "../text/source.ts";
import { Lexer } from "./lexer.ts";
import { TokenKind } from "./tokens.ts";

const BEFORE_OPERAND =
  " await case default delete do else in instanceof new of return throw typeof void yield ";
const BEFORE_CONDITION = " for if while with ";

/** Finds regular expressions and JSX from the tokens before them, for when the host's word cannot be taken. */
export class GuessingLexer extends Lexer {
  /** How much text may still be read as JSX in vain. That keeps `<T>(x) => ...` from taking quadratic time. */
  budget: i32;
  nesting: i32 = 0;

  constructor(text: string, regexes: Range[], hasJsx: boolean) {
    super(text, [], regexes);
    this.budget = hasJsx ? text.length * 4 : -1;
  }

  isWord(index: i32, words: string): boolean {
    const tokens = this.tokens;
    if (index < 0 || tokens.kindAt(index) != TokenKind.Name || (index > 0 && tokens.is(index - 1, ".")))
      return false;
    return words.includes(` ${tokens.textAt(index)} `);
  }

  override expectsOperand(): boolean {
    const tokens = this.tokens;
    const last = tokens.list.length - 1;
    if (last < 0) return true;
    const kind = tokens.kindAt(last);
    if (kind == TokenKind.Name) return this.isWord(last, BEFORE_OPERAND);
    if (kind != TokenKind.Punctuator)
      return kind == TokenKind.TemplateHead || kind == TokenKind.TemplateMiddle;
    if (tokens.is(last, ")")) return this.isWord(this.lastClosed - 1, BEFORE_CONDITION);
    if (tokens.is(last, "}")) return this.afterNewline;
    if (tokens.is(last, "!")) return !this.isAfterOperand(last);
    const isStep = last > 0 && (tokens.isOperator(last - 1, "++") || tokens.isOperator(last - 1, "--"));
    return !isStep && !tokens.isAny(last, "]<");
  }

  /** As the `!` of `count! / 2` is. */
  isAfterOperand(index: i32): boolean {
    const tokens = this.tokens;
    if (index == 0 || tokens.at(index - 1).end != tokens.at(index).start) return false;
    return tokens.kindAt(index - 1) == TokenKind.Name || tokens.isAny(index - 1, ")]");
  }

  /** Tries an element, and takes it all back if it turns out to be a list of type parameters. */
  override readJsx(): boolean {
    if (this.budget < 0 || !this.expectsOperand()) return false;
    const tokens = this.tokens;
    const start = this.position;
    const afterNewline = this.afterNewline;
    const tokenCount = tokens.list.length;
    const commentCount = tokens.comments.length;
    const doubtCount = tokens.doubts.length;
    const openCount = this.open.length;
    const literalIndex = this.literalIndex;
    this.push(TokenKind.Opaque, start + 1);
    if (this.readElement()) {
      this.position--;
      this.push(TokenKind.Opaque, this.position + 1);
      return true;
    }
    this.budget -= this.position - start;
    this.position = start;
    this.afterNewline = afterNewline;
    tokens.list.length = tokenCount;
    tokens.comments.length = commentCount;
    tokens.doubts.length = doubtCount;
    this.open.length = openCount;
    this.literalIndex = literalIndex;
    return false;
  }

  /** From after an element's `<` to after its last `>`. Only the code in its braces makes tokens. */
  readElement(): boolean {
    if (this.nesting >= MAX_NESTING) return false;
    this.nesting++;
    const name = this.readName();
    const isWhole = this.readAttributes() && (this.take("/>") || (this.take(">") && this.readChildren(name)));
    this.nesting--;
    return isWhole;
  }

  take(text: string): boolean {
    const isNext = this.text.startsWith(text, this.position);
    if (isNext) this.position += text.length;
    return isNext;
  }

  skipSpace(): void {
    while (true) {
      if (isSpace(this.peek(this.position))) this.position++;
      else if (this.text.startsWith("//", this.position)) this.readComment(false);
      else if (this.text.startsWith("/*", this.position)) this.readComment(true);
      else return;
    }
  }

  readName(): string {
    this.skipSpace();
    const start = this.position;
    while (isNameChar(this.peek(this.position)) || this.peek(this.position) == Char.Minus) this.position++;
    while (this.take(".") || this.take(":")) while (isNameChar(this.peek(this.position))) this.position++;
    return this.text.substring(start, this.position);
  }

  skipTypeArguments(): void {
    for (let open: i32 = this.take("<") ? 1 : 0; open > 0 && this.position < this.limit;) {
      if (this.take("<")) open++;
      else if (this.take(">")) open--;
      else if (!this.take("=>")) this.position++;
    }
  }

  readAttributes(): boolean {
    this.skipTypeArguments();
    while (true) {
      this.skipSpace();
      const code = this.peek(this.position);
      if (code == Char.Greater || code == Char.Slash) return true;
      if (code == Char.OpenBrace) {
        if (!this.readBraces()) return false;
      } else if (code == Char.Quote || code == Char.Apostrophe) {
        for (this.position++; this.peek(this.position) != code; this.position++) {
          if (this.position >= this.limit) return false;
        }
        this.position++;
      } else if (!this.take("=") && this.readName().length == 0) {
        return false;
      }
    }
  }

  readChildren(name: string): boolean {
    while (this.position < this.limit) {
      const code = this.peek(this.position);
      if (this.take("</")) {
        const isMatch = this.readName() == name;
        this.skipSpace();
        return isMatch && this.take(">");
      } else if (this.take("<")) {
        if (!this.readElement()) return false;
      } else if (code == Char.OpenBrace) {
        if (!this.readBraces()) return false;
      } else if (code == Char.CloseBrace || this.take("=>")) {
        return false;
      } else {
        this.position++;
      }
    }
    return false;
  }

  readBraces(): boolean {
    const depth = this.open.length;
    this.readNext();
    while (this.open.length > depth && this.position < this.limit && this.budget >= 0) {
      if (!this.readVouched()) this.readNext();
    }
    return this.open.length == depth;
  }
}
