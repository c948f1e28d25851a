import { describe, expect, test } from "vitest";
import { execute } from "../support/execute.ts";
import { adapters } from "../support/hosts.ts";
import { realFiles } from "../support/real-files.ts";

/** Makes the plugin read the whole file, though it holds no annotation. */
const MENTION = "\n// This file does not use @enumHelpers at all.\n";

const MEMBERS = (sign) => `{ /** @label One */ First${sign} 1, Second${sign} 2 }`;
const APPENDED = {
  ts: `\n/** @enumHelpers */\nenum Appended ${MEMBERS(" =")}\nappendedMark(AppendedHelpers);\n`,
  js: `\n/** @enumHelpers */\nconst Appended = ${MEMBERS(":")};\nappendedMark(AppendedHelpers);\n`,
};

/** Runs only the generated call, since the file's own code needs its package around it. */
function appendedHelpers(code) {
  expect(code).toMatch(/defineEnum.*"enumsmith\/runtime"|"enumsmith\/runtime"\)\.defineEnum/);
  const call = code.slice(code.indexOf("AppendedHelpers = "), code.indexOf("appendedMark("));
  return execute(`const _defineEnum = require("enumsmith/runtime").defineEnum;\nexports.${call}`)
    .AppendedHelpers;
}

test("there are enough real files, of each kind", () => {
  expect(realFiles.length).toBeGreaterThanOrEqual(1000);
  for (const fileName of ["input.ts", "input.tsx", "input.js"]) {
    expect(realFiles.filter((file) => file.fileName === fileName).length).toBeGreaterThan(90);
  }
});

describe.each(adapters)("$name", (host) => {
  test("leaves real files unchanged, and finds an enum appended to each", { timeout: 900_000 }, async () => {
    for (const { path, fileName, source } of realFiles) {
      const settings = { fileName, module: "es6" };
      const plain = await host.compile(source + MENTION, { ...settings, plugin: false });
      const mentioned = await host.compile(source + MENTION, settings);
      expect(mentioned.diagnostics, path).toEqual([]);
      expect(mentioned.code, path).toBe(plain.code);

      const { code } = await host.compile(
        source + APPENDED[fileName.endsWith(".js") ? "js" : "ts"],
        settings,
      );
      const H = appendedHelpers(code);
      expect([H.names, H.values, H.label(1)], path).toEqual([["First", "Second"], [1, 2], "One"]);
    }
  });

  test("leaves files without the tag unchanged", async () => {
    for (const { path, fileName, source } of realFiles.filter((_, i) => i % 10 === 0)) {
      const { code } = await host.compile(source, { fileName, module: "es6", plugin: false });
      expect((await host.compile(source, { fileName, module: "es6" })).code, path).toBe(code);
    }
  });
});
