import { expect, test } from "vitest";
import { parseOptions } from "../../cli/plugin-options.ts";

test.each([
  ['{"text":"kebab"}', { text: "kebab" }],
  ["text=kebab", { text: "kebab" }],
  [
    " labels=title  ignoreCase descriptions=false",
    { labels: "title", ignoreCase: true, descriptions: false },
  ],
])("%s gives %j", (text, options) => expect(parseOptions(text)).toEqual(options));

// The last two are what cmd.exe and Windows PowerShell make of JSON in single quotes.
test.each(["", "[]", "null", "true", "text=", "'{text:kebab}'", "{text:kebab}"])("%j is refused", (text) =>
  expect(() => parseOptions(text)).toThrow("text=kebab"),
);
