// Runs what `migrate` plans and reports in this process. Writing and checking are tested through the command.

import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { Plan } from "../../cli/migrate/plan.ts";
import { reportOf } from "../../cli/migrate/report.ts";
import { showReport } from "../../cli/migrate/show-report.ts";
import { adapters, babel } from "../support/hosts.ts";
import { inFolder, root } from "../support/paths.ts";
import { typeErrors } from "../support/type-errors.ts";
import { COMPILER_OPTIONS, load, ROLE } from "./support.ts";

/**
 * The report on a folder with these files, as data and as `text`, and the `files` as `--write` would leave them.
 * `links` are symbolic links, each with its target.
 */
export function migrate(files, { globs = [], links = {}, ...flags } = {}) {
  return inFolder(files, async (folder) => {
    for (const [name, target] of Object.entries(links)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      symlinkSync(resolve(folder, target), join(folder, name));
    }
    const previous = process.cwd();
    process.chdir(folder);
    try {
      const plan = new Plan(globs, { options: {}, ...flags });
      const report = await reportOf(plan);
      const texts = [...(await plan.textsWith(plan.changes, false))];
      const edited = Object.fromEntries(texts.map(([path, text]) => [relative(folder, path), text]));
      const text = `${showReport(report, "npx enumsmith migrate", flags)}\n`;
      return { ...JSON.parse(JSON.stringify(report)), text, files: { ...files, ...edited } };
    } finally {
      process.chdir(previous);
    }
  });
}

function typeErrorsIn(files) {
  return inFolder(files, (folder) => {
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(root, join(folder, "node_modules/enumsmith"));
    const placed = Object.entries(files).map(([name, text]) => [join(folder, name), text]);
    const { options } = ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, folder);
    return Object.values(typeErrors(Object.fromEntries(placed), options)).flat();
  });
}

/**
 * Migrates all the cases in one run, each in a folder of its own. A case has its files `before`, of which `main.ts`
 * exports a `result`, and under `after` those that change. `left` is the reason that the report gives for leaving it.
 */
export function testRewrites(cases, flags = {}) {
  const asFiles = (files = {}) => (typeof files === "string" ? { "main.ts": files } : files);
  const entries = Object.entries(cases).map(([title, { before, after, left }], i) => {
    const placed = (files) =>
      Object.fromEntries(Object.entries(files).map(([name, text]) => [`${i}/${name}`, text]));
    const given = { "role.ts": ROLE, ...asFiles(before) };
    return { title, i, left, before: placed(given), after: placed({ ...given, ...asFiles(after) }) };
  });
  let report;
  beforeAll(async () => {
    report = await migrate(Object.assign({}, ...entries.map(({ before }) => before)), flags);
  });

  test.for(entries.map((entry) => [entry.title, entry]))("%s", async ([, { i, before, after, left }]) => {
    const reasons = report.left.filter(({ file }) => file.startsWith(`${i}/`)).map(({ reason }) => reason);
    expect(reasons).toEqual(left ? [expect.stringContaining(left)] : []);
    for (const name of Object.keys(after)) expect(report.files[name], name).toBe(after[name]);
    if (!report.changedFiles.some((name) => name.startsWith(`${i}/`))) return;
    const main = `${i}/main.ts`;
    const { result } = await load(babel, before, main, true);
    expect(result).toBeDefined();
    for (const host of adapters)
      expect((await load(host, after, main, true)).result, host.name).toStrictEqual(result);
    if (!flags.plugin) expect((await load(babel, after, main, false)).result).toStrictEqual(result);
  });

  test("no file is skipped, the new code compiles, and a second run changes nothing", async () => {
    expect(report.skipped).toEqual([]);
    expect(await typeErrorsIn(report.files)).toEqual([]);
    expect((await migrate(report.files, flags)).changedFiles).toEqual([]);
  });
}
