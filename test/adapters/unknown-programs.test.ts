import { describe, expect, test } from "vitest";
import { callPlugin, encode, encodeFile, moduleOf, tagged } from "../support/wasm-driver.ts";

const ANNOTATED = "/** @enumHelpers */ enum E { A }";
const known = moduleOf([[21, 33]], ANNOTATED.length);

const PROGRAMS = [
  ["no bytes", Buffer.alloc(0)],
  ["another format", Buffer.from("\x01\x00\x00\x00\xff\xff\xff\xffnot CBOR at all", "latin1")],
  ["another kind of program", encode(tagged(3, [[1, 2], [], []]))],
  ["a program with fewer fields", encode(tagged(1, [[1, 2], []]))],
  ["statements without tags", encode(tagged(1, [[1, 2], [[1, 2]], []]))],
  ["a list of indefinite length", Buffer.from("c1838201029fff80", "hex")],
  ["a list longer than the program", Buffer.from("c1838201029affffffff80", "hex")],
  ["a program that is cut short", known.subarray(0, -2)],
  ["a million nested arrays", Buffer.alloc(1e6, 0x81)],
];

test("the driver's own programs are understood", () => {
  const { output, messages } = callPlugin(known, encodeFile(ANNOTATED));
  expect(messages).toEqual([]);
  expect(output.includes("EHelpers")).toBe(true);
});

describe.each(PROGRAMS)("%s", (_, program) => {
  test("gives a diagnostic that names the supported versions and the loader", () => {
    const { output, messages } = callPlugin(program, encodeFile(ANNOTATED));
    expect(messages).toEqual([expect.stringMatching(/unsupported-host.*1\.15.*16\.1.*enumsmith\/loader/)]);
    expect(output.equals(program)).toBe(true);
  });

  test.each(["enum E { A }", 'const text = "/** @enumHelpers */ enum E { A }";'])(
    "passes %s through",
    (text) => {
      const { output, messages } = callPlugin(program, encodeFile(text));
      expect(messages).toEqual([]);
      expect(output.equals(program)).toBe(true);
    },
  );
});

test("a source file in another format is refused only if it holds the tag", () => {
  expect(callPlugin(known, Buffer.from(`\xff${ANNOTATED}`)).messages).toEqual([
    expect.stringContaining("unsupported-host"),
  ]);
  expect(callPlugin(known, Buffer.from("\xffenum E { A }")).messages).toEqual([]);
});
