import { describe, expect, test } from "vitest";
import { describeHelpers, run } from "../support/execute.ts";
import { hosts } from "../support/hosts.ts";

const GOOD = `const before = "😀 日本語"; /* é */
/**
 * 😀 Sizes.
 * @enumHelpers descriptions
 */
// eslint-disable-next-line
export enum Size {
  /**
   * 小さい 😀
   * and light.
   * @label Small 😀
   */
  小 = \`two
lines\`,
  /** @alias é */ Large = "😀",
}
export declare const SizeHelpers: unknown;
/** @enumHelpers */
export type Tide =
  /**
   * @description 引き潮 😀
   * and calm.
   */
  | "low"
  | /** @label 満潮 */ "高"
`;

const BAD = `/** 😀 @enumhelpers */ /** @enumHelpers 日本 */
export enum Size {
  "😀日本" = 1, /** @text 😀日本 */ Same = 2,
}
`;

/** Each is a way to save a file, with where it leaves the `@text` on line 3. */
const VARIANTS = [
  ["as it is", (text) => text, 25],
  ["with a byte-order mark", (text) => `\ufeff${text}`, 25],
  ["with CRLF", (text) => text.replaceAll("\n", "\r\n"), 25],
  ["with tabs", (text) => text.replace(/^ {2}/gm, "\t"), 24],
  ["with no final newline", (text) => text.trimEnd(), 25],
  ["with spaces at line ends", (text) => text.replace(/(?<!two)\n/g, " \t\n"), 25],
];

describe.each(hosts)("$name", (host) => {
  describe.each(VARIANTS)("a file %s", (_, save, column) => {
    test.each(["input.ts", "input.mts", "input.cts"])("gives the same helpers as %s", async (fileName) => {
      const { SizeHelpers: H, TideHelpers } = await run(host, save(GOOD), { fileName });
      expect(TideHelpers.members).toMatchObject([
        { value: "low", description: "引き潮 😀 and calm." },
        { value: "高", label: "満潮" },
      ]);
      expect(H.members[0]).toMatchObject({
        value: "two\nlines",
        label: "Small 😀",
        description: "小さい 😀 and light.",
      });
      expect(H.parse("é")).toBe("😀");
      expect(describeHelpers(H)).toEqual(describeHelpers((await run(host, GOOD)).SizeHelpers));
    });

    test("gives the right positions", async () => {
      const { diagnostics } = await host.compile(save(BAD));
      expect(diagnostics.map((d) => [d.line, d.column, /\((.*?)\)/.exec(d.message)[1]])).toEqual([
        [1, 8, "near-miss"],
        [1, 41, "unknown-option"],
        [3, column, "duplicate-text"],
      ]);
    });
  });
});
