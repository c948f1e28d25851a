// No component's language is HTML: all have code between braces, and Vue's custom blocks hold any text. So an HTML
// parser loses its place in them, and the frameworks' own parsers are too large to ship.

export interface Tag {
  name: string;
  attributes: Map<string, string>;
  isSelfClosing: boolean;
  end: number;
}

/** A comment, a string, a word with the dot before it, or a punctuator. */
const CODE_TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|[.#]?[\p{ID_Continue}$]+|(?<![\w$)\]])---|\+\+|--|=>|\S/gu;
const TEMPLATE_TOKEN = /\\[^]|\$\{|`/g;
const REGULAR_EXPRESSION = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//y;

/** After these tokens a slash starts a regular expression. After others it divides. */
const BEFORE_OPERAND =
  /^(?:[-+*/%^~&|?:;,=([{]|=>|\$\{|await|case|do|else|if|in|instanceof|of|return|throw|typeof|void|yield)$/;

/** A comment, or an operator that may stand on either side of its operand. */
const NEUTRAL = /^(?:\/[/*]|!|\+\+|--)/;

export function search(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

export function after(closer: string, text: string, from: number): number {
  const index = text.indexOf(closer, from);
  return index < 0 ? text.length : index + closer.length;
}

/** The end of the `closer` that ends the JavaScript at `from`. Absent if there is none. */
export function endOfCode(closer: string, text: string, from: number): number | undefined {
  const closers = [closer];
  let index = from;
  let expectsOperand = true;
  while (closers.length > 0) {
    const match = search(closers.at(-1) === "`" ? TEMPLATE_TOKEN : CODE_TOKEN, text, index);
    if (!match) return undefined;
    const literal = match[0] === "/" && expectsOperand ? search(REGULAR_EXPRESSION, text, match.index) : null;
    const token: string = (literal ?? match)[0];
    index = match.index + token.length;
    if (token === closers.at(-1)) closers.pop();
    else if (token === "`") closers.push("`");
    else if (token === "{" || token === "${") closers.push("}");
    if (!NEUTRAL.test(token)) expectsOperand = BEFORE_OPERAND.test(token);
  }
  return index;
}

/** The end of the JavaScript that starts at `from`, just inside a brace. */
export function afterCode(text: string, from: number): number {
  return endOfCode("}", text, from) ?? text.length;
}

/** Where `stop` first matches, passing over code in braces if the text `hasCode`. */
function findOutsideCode(stop: string, text: string, from: number, hasCode: boolean): number {
  const pattern = new RegExp(hasCode ? `${stop}|\\{` : stop, "g");
  let match = search(pattern, text, from);
  while (match?.[0] === "{") match = search(pattern, text, afterCode(text, match.index + 1));
  return match?.index ?? text.length;
}

export function readTag(text: string, from: number, name: string, hasCode: boolean): Tag {
  const attributes = new Map<string, string>();
  let index = from;
  for (;;) {
    const match = search(
      /\s*(?:(\/?>|$)|\/\/.*|\/\*[^]*?\*\/|(\{)|([^][^\s=/>]*)(\s*=\s*(["']?))?)/y,
      text,
      index,
    )!;
    const [whole, closer, brace, attribute, equals, quote] = match;
    index += whole.length;
    if (closer !== undefined) return { name, attributes, isSelfClosing: closer === "/>", end: index };
    if (brace && hasCode) index = afterCode(text, index);
    if (!attribute) continue;
    const end = equals ? findOutsideCode(quote || "\\s|/?>", text, index, hasCode) : index;
    attributes.set(attribute, text.slice(index, end));
    index = Math.min(end + (quote ? 1 : 0), text.length);
  }
}

/** The end tag of an element that holds text, and no other elements. */
export function endTagOf({ name, end }: Tag, text: string): RegExpExecArray | null {
  return search(new RegExp(`</${name.replace(/\W/g, "\\$&")}[\\s>]`, "gi"), text, end);
}
