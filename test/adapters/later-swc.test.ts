// SWC adds fields to the end of its nodes between versions, and its own decoder ignores those that it does not know.

import { expect, test } from "vitest";
import { callPlugin, encode, encodeFile, tagged } from "../support/wasm-driver.ts";

const UNRESOLVED = 1;
const TOP_LEVEL = 2;

// Only a parser can tell that this is a regular expression, and not a division before a comment.
const TEXT = "if (x) /[/*]/;\n/** @enumHelpers */ enum E { A }\nEHelpers;";

const spanOf = (part) => [TEXT.indexOf(part) + 1, TEXT.indexOf(part) + part.length + 1];
const statement = (part, expression) => tagged(2, tagged(19, [spanOf(part), expression]));

/** `extra` are the fields at the end of each node. */
function programWith(extra, added = []) {
  const name = (text, context, span) => [span, context, text, false, ...extra];
  const variable = (text, span) => {
    const declarator = [span, tagged(1, [name(text, TOP_LEVEL, span), [], ...extra]), [], false, ...extra];
    return tagged(2, tagged(18, tagged(3, [span, 0, 1, false, [declarator], ...extra])));
  };
  const statements = [
    statement("if (x) /[/*]/;", tagged(16, tagged(6, [spanOf("/[/*]/"), "[/*]", "", ...extra]))),
    variable("E", spanOf("enum E { A }")),
    ...added.map((text) => variable(text, [0, 0])),
    statement("EHelpers;", tagged(15, name("EHelpers", UNRESOLVED, spanOf("EHelpers")))),
  ];
  return encode(tagged(1, [[1, TEXT.length + 1], statements, [], ...extra]));
}

const EXTRA_FIELDS = [[[]], [[false]], [[7]], [["text"]], [[[], tagged(3, [[1, 2], "x"]), true]]];

test.each(EXTRA_FIELDS)(
  "with the fields %j, the helpers and their uses get the top-level context",
  (extra) => {
    const { output, messages } = callPlugin(programWith(extra), encodeFile(TEXT));
    expect(messages).toEqual([]);
    expect(output.includes(encode([[0, 0], TOP_LEVEL, "EHelpers", false]))).toBe(true);
    const use = encode([spanOf("EHelpers"), TOP_LEVEL, "EHelpers", false, ...extra]);
    const afterStatements = Buffer.concat([[], ...extra].map(encode));
    expect(output.subarray(-use.length - afterStatements.length)).toEqual(
      Buffer.concat([use, afterStatements]),
    );
  },
);

test.each(EXTRA_FIELDS)("with the fields %j, a second run changes nothing", (extra) => {
  const program = programWith(extra, ["EHelpers"]);
  const { output, messages } = callPlugin(program, encodeFile(TEXT));
  expect([messages, output]).toEqual([[], program]);
});
