import fc from "fast-check";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { run } from "../support/execute.ts";
import { adapters } from "../support/hosts.ts";
import { SEEDED } from "../properties/arbitraries.ts";

const pick = fc.constantFrom;
const oneLine = (text) => text?.replace(/\s+/g, " ").trim() || undefined;
const sourceOf = (comments) =>
  `/** @enumHelpers descriptions */ export enum E {\n${comments.map((comment, i) => `${comment}\nM${i},`).join("\n")}\n}`;

/** What TypeScript reads in the comments of each member, in the terms of the helpers. */
function accordingToTsc(source) {
  const file = ts.createSourceFile("input.ts", source, ts.ScriptTarget.Latest, true);
  return file.statements[0].members.map((member) => {
    const tag = (name) => ts.getJSDocTags(member).find(({ tagName }) => tagName.text === name);
    const textOf = (node) => oneLine(ts.getTextOfJSDocComment(node?.comment));
    return {
      label: textOf(tag("label")) ?? member.name.text,
      description: textOf(tag("description")) ?? textOf(member.jsDoc?.at(-1)),
      deprecated: !!tag("deprecated"),
    };
  });
}

async function accordingTo(host, source) {
  const { EHelpers } = await run(host, source);
  return EHelpers.members.map(({ label, description, deprecated }) => ({
    label: oneLine(label),
    description: oneLine(description),
    deprecated,
  }));
}

const WORDS = [
  "tide",
  "Low",
  "5 @ 10",
  "a@b.c",
  "`@label`",
  "(@label)",
  "it's",
  '2"',
  "é日😀",
  "a*b",
  "{x}",
  "end.",
];
const words = fc.array(pick(...WORDS), { minLength: 1, maxLength: 4 }).map((list) => list.join(" "));
/** `\n` stands for a line end with its margin. */
const wrapped = fc
  .array(fc.tuple(words, pick("\n", "\n\n")), { minLength: 1, maxLength: 3 })
  .map((list) => list.flat().slice(0, -1).join(""));
const tag = (name, space, text) => fc.tuple(pick(`@${name}`), space, text).map((parts) => parts.join(""));

const comment = fc
  .record({
    prose: fc.oneof(pick(""), wrapped),
    tags: fc
      .tuple(
        fc.oneof(
          tag("label", pick(" ", "\t", "  ", "\n"), words),
          tag(
            "label",
            pick("\n"),
            fc.tuple(words, words).map((lines) => lines.join("\n")),
          ),
        ),
        tag("description", pick(" ", "\n", "\n\n"), wrapped),
        fc.oneof(pick("@deprecated"), tag("deprecated", pick(" "), wrapped)),
        tag("since", pick(" "), wrapped),
        tag("remarks", pick(" ", "\n"), wrapped),
      )
      .chain((all) => fc.shuffledSubarray(all)),
    separators: fc.array(pick(" ", "\n", "\n\n", "\t"), { minLength: 5, maxLength: 5 }),
    open: pick("/**", "/** ", "/**\n"),
    close: pick("*/", " */", "\n*/"),
    margin: pick("\n * ", "\r\n * ", "\n\t* ", "\n *", "\n   ", "\n *   "),
  })
  .map(({ prose, tags, separators, open, close, margin }) => {
    const body = prose + tags.map((text, i) => (prose || i > 0 ? separators[i] : "") + text).join("");
    return (open + (body || " ")).replaceAll("\n", margin) + close;
  });

describe.each(adapters)("$name", (host) => {
  test("reads generated comments as TypeScript does", async () => {
    const comments = fc.sample(comment, { ...SEEDED, numRuns: SEEDED.numRuns * 10 });
    const source = sourceOf(comments);
    const expected = accordingToTsc(source);
    (await accordingTo(host, source)).forEach((member, i) =>
      expect(member, comments[i]).toEqual(expected[i]),
    );
  });

  // docs/annotations.md describes each of these.
  test.each([
    ["a label ends with its line", "/**\n * @label Low\n * Prose.\n */", { label: "Low" }],
    [
      "an unknown @word in a sentence is text",
      "/** Sends @all a note */",
      { description: "Sends @all a note" },
    ],
    ["a mention is text", "/** Has no @label, ever */", { label: "M0", description: "Has no @label, ever" }],
    ["code in prose is text", "/** Write `x @label y` */", { label: "M0" }],
    ["fenced code is text", "/**\n * ```\n * @label Low\n * ```\n */", { label: "M0" }],
    ["a JSON string is decoded", '/** @label "Ping @here" */', { label: "Ping @here" }],
    ["every comment before a member counts", "/** @label Low */\n/** Prose. */", { label: "Low" }],
  ])("differs from TypeScript: %s", async (_, text, expected) => {
    const source = sourceOf([text]);
    expect((await accordingTo(host, source))[0]).toMatchObject(expected);
    expect(accordingToTsc(source)[0]).not.toMatchObject(expected);
  });
});
