// Compares the lock's verdict with what the generated helpers do: the old ones write data, and the new ones read it.

import fc from "fast-check";
import { expect } from "vitest";
import { SEEDED } from "../properties/arbitraries.ts";
import { run } from "../support/execute.ts";
import { applyEdit, history, sourceOf } from "./random-changes.ts";
import { compareWith, modelOf, relock } from "./support.ts";

const namesOf = (H, value) => H.names.filter((name) => H.byName[name] === value);
const isBit = (value) => Number.isInteger(Math.log2(value >>> 0));

/** All that a version can store: each member and, for flags, each pair. `names` are what a row means. */
function write(H, forms, isFlags) {
  const values = isFlags
    ? new Set([0, ...H.values.flatMap((a) => H.values.map((b) => H.add(a, b)))])
    : H.values;
  return [...values].flatMap((value) => {
    const names = isFlags
      ? H.names.filter((name) => isBit(H.byName[name]) && H.has(value, H.byName[name]))
      : namesOf(H, value);
    return forms
      .map((form) => ({ form, data: form === "value" ? value : H.format(value, { by: form }), names }))
      .filter(({ data }) => data !== undefined);
  });
}

function read(H, form, data) {
  return form === "value" && !H.is(data) ? undefined : H.tryParse(data, { by: form });
}

/** Checks that a row keeps its meaning from one version to the next, and gives it with its new names. */
function reread(row, Old, New, isFlags) {
  const value = read(New, row.form, row.data);
  expect(value, `${row.form} ${row.data} is refused`).toBeDefined();
  const means = (name) => (isFlags ? New.has(value, New.byName[name]) : New.byName[name] === value);
  const kept = row.names.filter(New.isName);
  for (const name of kept) expect(means(name), `${row.data} no longer means ${name}`).toBe(true);
  const names = New.names.filter((name) => means(name) && (!isFlags || isBit(New.byName[name])));
  // A row may come to mean another old member only by a merge, which keeps both names and gives them one value.
  const oldValue = read(Old, row.form, row.data);
  const meant = (name) => (isFlags ? Old.has(oldValue, Old.byName[name]) : Old.byName[name] === oldValue);
  const strangers = names.filter((name) => Old.isName(name) && !meant(name));
  for (const name of strangers) {
    const synonyms = namesOf(New, New.byName[name]);
    expect(synonyms.length, `${row.data} now means ${name}`).toBeGreaterThan(1);
  }
  return { ...row, names };
}

/** An error that says how a spelling would be read must be right about it. */
function expectTrueErrors(breaks, New) {
  for (const { form, spelling, reader } of breaks.flatMap((found) => found.misreads ?? found)) {
    if (spelling === undefined || form === "value" || (spelling === "0" && New.all !== undefined)) continue;
    expect(New.tryParse(spelling, { by: form })).toBe(reader && New.byName[reader.name]);
  }
}

/** Gives the number of safe and of breaking changes that it saw. */
export async function checkHistories(host, numRuns) {
  const counts = { safe: 0, breaking: 0 };
  const property = fc.asyncProperty(history, async ({ first, commits }) => {
    fc.pre(modelOf(sourceOf(first)) !== undefined);
    const { isFlags } = first;
    let declaration = first;
    let entry = relock(undefined, sourceOf(first));
    let Old = (await run(host, sourceOf(first))).PlanHelpers;
    let rows = write(Old, entry.forms, isFlags);
    for (const edits of commits) {
      const next = edits.reduce(applyEdit, declaration);
      const source = sourceOf(next);
      if (modelOf(source) === undefined) continue;
      const New = (await run(host, source)).PlanHelpers;
      const { breaks } = compareWith(entry, source);
      const accepted = relock(entry, source);
      expect(compareWith(accepted, source)).toMatchObject({ breaks: [], changes: [] });
      counts[breaks.length > 0 ? "breaking" : "safe"]++;
      expectTrueErrors(breaks, New);
      if (breaks.length > 0) continue;
      try {
        rows = rows.map((row) => reread(row, Old, New, isFlags)).concat(write(New, accepted.forms, isFlags));
      } catch (error) {
        throw new Error(`This change passed:\n${sourceOf(declaration)}\n${source}\n${error.message}`, {
          cause: error,
        });
      }
      [declaration, entry, Old] = [next, accepted, New];
    }
  });
  await fc.assert(property, { ...SEEDED, numRuns });
  return counts;
}
