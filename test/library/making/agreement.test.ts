import { expect, test } from "vitest";
import { configOf } from "../../../shared/core/emit/config.ts";
import type { EnumModel } from "../../../shared/core/model/model.ts";
import { DeclarationKind } from "../../../shared/core/syntax/declaration.ts";
import { ValueKind } from "../../../shared/core/values/value.ts";
import { parseAndPlan } from "../../../shared/host/parse.ts";
import { printNode } from "../../../shared/host/print.ts";
import { helpersFor } from "../../../shared/library/index.ts";
import { SPEC } from "../../../shared/runtime/spec.ts";
import type { Helpers } from "../../../shared/runtime/spec.ts";
import { execute, run } from "../../support/execute.ts";
import { fixtures } from "../../support/fixtures.ts";
import { adapters, babel } from "../../support/hosts.ts";

type Fixture = (typeof fixtures)[number];

/**
 * Enums whose compiled object does not hold what their source says: `__proto__` cannot be assigned, and `1e999` is
 * printed as an `Infinity` that the file shadows. An object with the right members stands in.
 */
const MISCOMPILED = ["Proto", "Endless"];

/** The values of top-level names in a fixture, whether or not it exports them. */
async function valuesOf(
  host: typeof babel,
  { source, settings }: Fixture,
  names: string[],
): Promise<unknown[]> {
  const probe: unknown[] = [];
  const modules = { ...settings.modules, probe };
  await run(host, `${source}\n;require("probe").push(${names.join()});`, { ...settings, modules });
  return probe;
}

/** What helpers answer, asked about everything that `reference` knows and about what lies next to that. */
function answers(H: Helpers, reference: Helpers): unknown {
  const { names, values, members } = reference;
  const metaKeys = new Set(members.flatMap(({ meta }) => Object.keys(meta)));
  const forms = [undefined, "text", "name", "label", "value", ...metaKeys];
  const numbers = values.filter((value) => typeof value == "number");
  const near = numbers.flatMap((value) => [
    value + 1,
    value - 1,
    ...numbers.slice(0, 8).map((other) => value + other),
  ]);
  const written = [...values, ...near].flatMap((value) =>
    forms.map((by) => reference.format(value, { by }) ?? ""),
  );
  const texts = [
    ...names,
    ...written,
    ...Object.values(reference[SPEC]().aliases ?? {}).flatMap((list) => list ?? []),
  ];
  const inputs = [
    ...new Set([...values, ...near, ...texts, ...texts.map((text) => text.toUpperCase()), null]),
  ];
  return {
    keys: Object.keys(H),
    data: [H.enumName, H.count, { ...H.byName }, H.defaultValue, (H as { all?: number }).all],
    lists: [H.names, H.values, H.members],
    read: inputs.map((input) => [
      input,
      H.is(input),
      H.isName(input),
      H.nameOf(input),
      H.label(input),
      H.member(input),
    ]),
    byForm: forms.map((by) =>
      inputs.map((input) => [input, H.format(input, { by }), H.tryParse(input, { by })]),
    ),
  };
}

/** What a standalone helpers line would pass. A union is only a type, so its literals are listed. */
async function sourceOf(model: EnumModel, fixture: Fixture, reference: Helpers): Promise<object> {
  if (model.kind == DeclarationKind.Union) {
    return model.declared.map(({ value }) => (value.kind == ValueKind.Number ? value.number : value.string));
  }
  if (MISCOMPILED.includes(model.name)) return { ...reference.byName };
  // Babel keeps the object of a const enum, where SWC erases it.
  const [source] = await valuesOf(babel, fixture, [model.name]);
  return source as object;
}

const cases = fixtures.flatMap((fixture) => {
  const { plan } = parseAndPlan(fixture.settings.fileName!, fixture.source!, fixture.settings.options);
  // With `only`, a plugin leaves out most of what is compared.
  const models = plan.models.filter((model) => model.options.only.length == 0);
  return models.length > 0 ? { name: fixture.name, fixture, models } : [];
});

test.each(cases)("helpersFor agrees with every adapter on $name", async ({ fixture, models }) => {
  const names = models.map((model) => model.helpersName);
  const generated = (await Promise.all(
    adapters.map((host) => valuesOf(host, fixture, names)),
  )) as Helpers[][];
  for (const [i, model] of models.entries()) {
    const config = execute(`module.exports = ${printNode(configOf(model))};`);
    const made = helpersFor(await sourceOf(model, fixture, generated[0][i]), config) as unknown as Helpers;
    for (const reference of generated.map((helpers) => helpers[i])) {
      expect(answers(made, reference)).toEqual(answers(reference, reference));
    }
  }
});
