// The projects that are known to work get no hint: the examples, the end-to-end apps, and the configs in the docs.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/paths.ts";
import { hintsFor } from "./support.ts";

const GENERATED = /^(?:node_modules|dist|coverage|\.next)$/;

function filesIn(folder, prefix = "") {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return [[prefix + entry.name, readFileSync(join(root, path), "utf8")]];
    return GENERATED.test(entry.name) ? [] : filesIn(path, `${prefix}${entry.name}/`);
  });
}

const foldersIn = (parent) =>
  readdirSync(join(root, parent), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => `${parent}/${name}`);

/** The same project, with the plugin's name misspelt wherever it stands. */
const withoutPlugin = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, text.replaceAll("enumsmith/", "vite/x-")]),
  );

function projectIn(folder) {
  const entries = filesIn(folder);
  const sources = entries
    .filter(([, text]) => /@enumHelpers(?!.*standalone)/.test(text))
    .map(([name]) => name);
  // Some apps take their sources from an example.
  return { files: Object.fromEntries(entries), sources: sources.length > 0 ? sources : undefined };
}

test.each(foldersIn("examples"))("%s is quiet, because it has the plugin", async (folder) => {
  const { files, sources } = projectIn(folder);
  expect(await hintsFor(files, sources)).toEqual([]);
  expect(await hintsFor(withoutPlugin(files), sources)).toHaveLength(1);
});

test.each(foldersIn("e2e/apps"))("%s is quiet", async (folder) => {
  const { files, sources } = projectIn(folder);
  expect(await hintsFor(files, sources)).toEqual([]);
});

/** Each section that shows files, by the file name in the first line of a code block. */
const sections = [["README.md", readFileSync(join(root, "README.md"), "utf8")], ...filesIn("docs", "docs/")]
  .filter(([name]) => name.endsWith(".md"))
  .flatMap(([page, text]) =>
    text.split(/^##+ /m).map((section) => {
      const blocks = [...section.matchAll(/^```\w+\n\/\/ (\S+)\n(.*?)^```/gms)];
      const files = Object.fromEntries(blocks.map(([, name, code]) => [name, code]));
      return { name: `${page}: ${section.split("\n")[0]}`, files };
    }),
  )
  .filter(({ files }) => Object.keys(files).length > 0);

test("the docs show a config for each tool that is checked", () => {
  const names = sections.flatMap(({ files }) => Object.keys(files)).join();
  for (const tool of ["vite.", "next.", "jest.", "webpack.", "babel.", ".swcrc"])
    expect(names).toContain(tool);
});

test.each(sections)("the configs of $name are quiet", async ({ files }) => {
  // The section on @swc/jest links to the .swcrc that it reads.
  const needsSwcrc = Object.values(files).some((code) => code.includes("@swc/jest"));
  const linked = needsSwcrc ? sections.find((section) => ".swcrc" in section.files).files : {};
  expect(await hintsFor({ ...linked, ...files })).toEqual([]);
});
