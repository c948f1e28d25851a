import fc from "fast-check";

export const SEEDED = { seed: Number(process.env.SEED ?? 20261220), numRuns: Number(process.env.RUNS ?? 60) };

const pick = fc.constantFrom;
const digits = (alphabet, maxLength) =>
  fc.string({ unit: pick(...alphabet), minLength: 1, maxLength, size: "max" });
const joined = (...parts) => fc.tuple(...parts).map((list) => list.join(""));
const separated = (arbitrary) => fc.oneof(arbitrary, joined(arbitrary, pick("_"), arbitrary));
const DECIMAL = "0123456789";
const integer = fc.oneof(
  pick("0"),
  joined(pick(..."123456789"), fc.oneof(pick(""), separated(digits(DECIMAL, 12)))),
);
const exponent = joined(pick("e", "E"), pick("", "+", "-"), fc.nat(330));

export const numberLiteral = fc.oneof(
  { weight: 4, arbitrary: fc.nat(40).map(String) },
  integer,
  joined(
    integer,
    pick("."),
    fc.oneof(pick(""), separated(digits(DECIMAL, 30))),
    fc.oneof(pick(""), exponent),
  ),
  joined(pick("."), digits(DECIMAL, 20)),
  joined(integer, exponent),
  joined(pick("0x", "0X"), separated(digits("0123456789abcdefABCDEF", 9))),
  joined(pick("0o", "0O"), separated(digits("01234567", 12))),
  joined(pick("0b", "0B"), separated(digits("01", 35))),
  fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }).map(String),
);

const hex = (length) => fc.nat(16 ** length - 1).map((code) => code.toString(16).padStart(length, "0"));
const stringPart = fc.oneof(
  pick(
    ..."ab Z9é日😀{}/*@,",
    "\\n",
    "\\t",
    "\\r",
    "\\b",
    "\\f",
    "\\v",
    "\\0 ",
    "\\\\",
    "\\'",
    '\\"',
    "\\`",
    "\\$",
    "\\q",
  ),
  pick("\\\n", "\\\r\n", "\\ud800", "\\udfff", "\\u{10FFFF}", "\\u{00041}", "</script>", "\\u2028"),
  joined(pick("\\x"), hex(2)),
  joined(pick("\\u"), hex(4)),
);
const stringBody = fc
  .array(stringPart, { maxLength: 5 })
  .map((parts) => parts.join(""))
  // SWC's own parser refuses a braced escape after a high surrogate.
  .filter((text) => !/\\ud[89ab]..\\u\{/.test(text));
const quoted = (body) => fc.tuple(pick('"', "'"), body).map(([quote, text]) => quote + text + quote);

/** What may stand between any two tokens. */
export const gap = fc.oneof(
  { weight: 6, arbitrary: pick(" ") },
  pick("\n", "\t", " /* , } ' */ ", " // ` } \n", " /** prose */ "),
);

/** Powers have exact operands here: the others are rounded differently by each engine, and so are not folded. */
const power = joined(
  pick("("),
  pick("2", "3", "0.5", "10", "(-2)", "0"),
  pick(" ** "),
  pick("0", "1", "2", "3", "2 ** 2", "9"),
  pick(")"),
);
const OPERATORS = ["+", "-", "*", "/", "%", "<<", ">>", ">>>", "&", "|", "^"];

/** `#n#` and `#s#` stand for a reference to an earlier numeric or string member. */
const { numeric, text } = fc.letrec((tie) => ({
  numeric: fc.oneof(
    { maxDepth: 4, depthIdentifier: "expression" },
    numberLiteral,
    pick("#n#"),
    power,
    joined(pick("-", "+", "~"), gap, tie("numeric")),
    joined(pick("("), gap, tie("numeric"), gap, pick(")")),
    { weight: 4, arbitrary: joined(tie("numeric"), gap, pick(...OPERATORS), gap, tie("numeric")) },
  ),
  text: fc.oneof(
    { maxDepth: 3, depthIdentifier: "expression" },
    quoted(stringBody),
    pick("#s#"),
    joined(pick("`"), stringBody, pick("", "\n", "\r\n"), pick("`")),
    joined(
      pick("`"),
      stringBody,
      pick("${"),
      fc.oneof(tie("text"), tie("numeric")),
      pick("}"),
      stringBody,
      pick("`", "${1}`"),
    ),
    joined(tie("text"), gap, pick("+"), gap, fc.oneof(tie("text"), numberLiteral)),
  ),
}));

const member = fc.record({
  name: fc.oneof(
    pick("A", "b_", "$", "Größe", "日本", "\\u0041"),
    quoted(pick("x-y", "a b", "😀", "\\u00e9", "\\n")),
  ),
  initializer: fc.oneof(pick(undefined), { weight: 4, arbitrary: numeric }, { weight: 2, arbitrary: text }),
  reference: fc.nat(),
  gaps: fc.tuple(gap, gap, gap, gap),
});

const literalType = fc.oneof(
  quoted(stringBody),
  joined(pick("`"), stringBody, pick("`")),
  joined(
    pick("", "-"),
    numberLiteral.filter((text) => Number.isFinite(Number(text.replaceAll("_", "")))),
  ),
  pick('"a"', "'a'", "1"),
);

const unionOf = (member) =>
  fc
    .tuple(pick("", "|"), fc.array(joined(gap, member, gap), { minLength: 1, maxLength: 6 }))
    .map(([bar, members]) => bar + members.join("|"));

const flatUnion = unionOf(
  fc.oneof({ weight: 5, arbitrary: literalType }, joined(pick("("), unionOf(literalType), pick(")"))),
);

/** The right sides of three aliases, of which the second may name the others as `Before` and `After`. */
export const unionBodies = fc.tuple(
  flatUnion,
  unionOf(
    fc.oneof(
      flatUnion.map((text) => `(${text})`),
      literalType,
      pick("Before", "After"),
    ),
  ),
  flatUnion,
);

/** The `{ ... }` of a valid enum named `E`. */
export const enumBody = fc.array(member, { minLength: 1, maxLength: 12, size: "max" }).map((members) => {
  const earlier = { n: ["7"], s: ['"s"'] };
  let afterText = false;
  const lines = members.map(({ name, initializer, reference, gaps }, i) => {
    const isQuoted = /^["']/.test(name);
    const unique = isQuoted ? `${name.slice(0, -1)}${i}${name[0]}` : name + i;
    const expression = initializer ?? (afterText ? "0" : undefined);
    afterText = /^(["'`]|#s#)/.test(expression ?? "");
    const value = expression?.replace(
      /#([ns])#/g,
      (_, kind) => earlier[kind][reference % earlier[kind].length],
    );
    earlier[afterText ? "s" : "n"].push(...(isQuoted ? [`E[${unique}]`] : [unique, `E.${unique}`]));
    return `${gaps[0]}${unique}${value === undefined ? "" : `${gaps[1]}=${gaps[2]}${value}`}${gaps[3]}`;
  });
  return `{${lines.join(",")}}`;
});

/** A text as a JSON string in ASCII that cannot end a comment. */
export const ascii = (text) =>
  JSON.stringify(text).replace(/[^ -~]|\//g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
