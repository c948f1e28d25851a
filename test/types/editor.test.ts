// What an editor shows, through TypeScript's language service. A `|` marks the cursor.

import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { root } from "../support/paths.ts";
import { OPTIONS } from "./built-library.ts";

const PATH = join(root, "test/types/edited.ts");
const PRELUDE = `
import { choices, openEnum } from "enumsmith";
import { AccessHelpers, Status, StatusHelpers } from "../library/enums.ts";
`;

let text = "";
const read = (path: string) => (path === PATH ? text : ts.sys.readFile(path));
const service = ts.createLanguageService({
  getCompilationSettings: () => OPTIONS,
  getCurrentDirectory: () => root,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [PATH],
  getScriptVersion: (path) => (path === PATH ? text : ""),
  getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(read(path) ?? ""),
  fileExists: ts.sys.fileExists,
  readFile: read,
});

/** Gives the position of the cursor. */
function edit(code: string): number {
  text = PRELUDE + code.replace("|", "");
  return PRELUDE.length + code.indexOf("|");
}

const hover = (code: string): string =>
  ts.displayPartsToString(service.getQuickInfoAtPosition(PATH, edit(code))?.documentation);

const completions = (code: string): string[] | undefined =>
  service
    .getCompletionsAtPosition(PATH, edit(code), {})
    ?.entries.map(({ name }) => name)
    .sort();

test.each([
  ['StatusHelpers.|parse("")', "Throws `EnumParseError`"],
  ['StatusHelpers.|parse("", { by: "name" })', "Throws `EnumParseError`"],
  ['[""].map(StatusHelpers.|parse)', "Throws `EnumParseError`"],
  ['StatusHelpers.|tryParse("")', "Never throws"],
  ['AccessHelpers.|tryParse("", { ignoreCase: true })', "Never throws"],
  ["StatusHelpers.|format(0)", "The text form"],
  ['StatusHelpers.|format(0, { by: "code" })', "in the form `by`"],
  ["StatusHelpers.|is(0)", "Nothing is coerced"],
  ['StatusHelpers.|isName("")', "the name of a member"],
  ["StatusHelpers.|label(0)", "for people"],
  ['openEnum(StatusHelpers).|parse("")', "or else the input"],
  ['openEnum(StatusHelpers).|parse("", {})', "or else the input"],
  ['openEnum(StatusHelpers).|tryParse("")', "`undefined`"],
  ['openEnum(StatusHelpers).|tryParse("", {})', "`undefined`"],
  ["|choices(Status, {})", "leave the member out"],
])("hovering on %s shows its documentation", (code, words) => {
  expect(hover(code)).toContain(words);
});

test.each([
  'StatusHelpers.format(0, { by: "|" })',
  'StatusHelpers.parse("", { by: "|" })',
  'StatusHelpers.tryParse("", { by: ["|"] })',
])("%s completes every form", (code) => {
  expect(completions(code)).toEqual(["code", "final", "label", "level", "name", "text", "value"]);
});

test.each([
  ["choices(Status, { | })", ["InTransit", "Lost", "Pending"]],
  ['choices(Status, { Lost: "Lost", | })', ["InTransit", "Pending"]],
  ["choices(StatusHelpers, { Lost: null, Pending: { label: 1 }, | })", ["InTransit"]],
  [
    "const list: { value: Status; label: string; icon?: 1 }[] = choices(Status, { Lost: { | } })",
    ["icon", "label"],
  ],
])("%s completes what is left", (code, names) => {
  expect(completions(code)).toEqual(names);
});
