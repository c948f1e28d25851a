// Runs in a copy of the repository's test folder, so `require` finds this project's Babel and the packed enumsmith.

import { transformAsync, version } from "@babel/core";
import { expect, test } from "vitest";
import { execute } from "./test/support/execute.ts";
import { fixtures } from "./test/support/fixtures.ts";

test("the host is Babel 8 on Node 24", () => {
  expect([version, process.versions.node].map((text) => parseInt(text))).toEqual([8, 24]);
});

const positive = fixtures.filter(({ check }) => check).map((fixture) => [fixture.name, fixture]);

test.each(positive)("%s", async (_name, { source, settings, check }) => {
  const { code } = await transformAsync(source, {
    filename: settings.fileName,
    // As babel-jest does, so that preset-env writes CommonJS.
    caller: { name: "fixtures", supportsStaticESM: false },
    plugins: [
      // Replaces the entry in babel.config.json, which the fixtures without options run on.
      ...(Object.keys(settings.options).length > 0 ? [["enumsmith/babel-plugin", settings.options]] : []),
      ["@babel/plugin-proposal-decorators", { version: "legacy" }],
    ],
    overrides: [{ test: /\.(tsx|c?js)$/, presets: [["@babel/preset-react", { runtime: "classic" }]] }],
  });
  (await import(check)).default(execute(code, settings.modules));
});
