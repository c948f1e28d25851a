import { fixtures } from "../support/fixtures.ts";

const PIECES = [
  ..."{}()[]<>,;:=\"'`\\/*@-+~.?!|&#_ \n\r\t\u2028\ufeff😀é0",
  ...[
    "/**",
    "*/",
    "//",
    "/*",
    "${",
    "=>",
    "**",
    "<<",
    ">>>",
    "...",
    "\\u",
    "\\u{",
    "\\x",
    "0x",
    "1e",
    "1n",
    "NaN",
    "```",
  ],
  ...[
    "enum ",
    "const ",
    "type T = ",
    ' | "a"',
    "<a>",
    "</a>",
    "export ",
    "declare ",
    "import ",
    "namespace N {",
    " as const",
    "Object.freeze(",
    "__proto__",
  ],
  ...[
    "/** @enumHelpers */",
    "/** @enumHelpers flags */",
    " flags ",
    " name=",
    " text=value ",
    " text=label ",
    " descriptions ",
    " standalone ",
    " prefix=A ",
    " only=is ",
  ],
  ...[
    "@label ",
    "@text ",
    "@description ",
    "@alias ",
    "@meta a=",
    "@default ",
    "@exclude ",
    "@deprecated ",
    "{@link ",
    " = 1 << 31",
    " = -0",
  ],
];

function mutateOnce(text, random) {
  // Most edits land between words, where they are more likely to leave code that parses.
  const from = random.below(text.length + 1);
  const start = random.below(4) === 0 ? from : from + Math.max(text.slice(from).search(/\W/), 0);
  const end = Math.min(text.length, start + random.below(random.pick([2, 8, 60])));
  const [before, part, after] = [text.slice(0, start), text.slice(start, end), text.slice(end)];
  const lines = text.split("\n");
  const withLine = (removed, ...added) =>
    lines.toSpliced(random.below(lines.length), removed, ...added).join("\n");
  return random.pick([
    () => before + random.pick(PIECES) + part + after,
    () => before + random.pick(PIECES) + part + after,
    () => before + random.pick(PIECES) + after,
    () => before + after,
    () => before + part.repeat(random.pick([2, 3, 300])) + after,
    () => withLine(1),
    () => withLine(0, random.pick(random.pick(fixtures).source.split("\n"))),
  ])();
}

/** A fixture with a few edits, and the name of its file. */
export function mutatedFixture(random) {
  const { source, settings } = random.pick(fixtures);
  let text = source;
  for (let edits = 1 + random.below(4); edits > 0; edits--) text = mutateOnce(text, random);
  // Hosts read UTF-8, which has no lone surrogates, and SWC drops a byte-order mark.
  return { fileName: settings.fileName, text: text.toWellFormed().replace(/^\ufeff+/, "") };
}
