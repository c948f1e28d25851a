import { describe, expect, test } from "vitest";
import type { EnumModel, Member } from "../../../shared/core/model/model.ts";
import { ValueKind } from "../../../shared/core/values/value.ts";
import { restyle } from "../../../shared/core/text/name-styles.ts";
import { parseAndPlan } from "../../../shared/host/parse.ts";
import { helpersFor } from "../../../shared/library/index.ts";
import type { HelpersConfig, MemberConfig } from "../../../shared/library/index.ts";
import { SPEC } from "../../../shared/runtime/spec.ts";
import type { Helpers } from "../../../shared/runtime/spec.ts";
import { run } from "../../support/execute.ts";
import { fixtures } from "../../support/fixtures.ts";
import { babel, swc } from "../../support/hosts.ts";

type Source = Record<string, string | number>;

/**
 * Enums whose compiled object does not hold what their source says: `__proto__` cannot be assigned, and `1e999` is
 * printed as an `Infinity` that the file shadows. An object with the right members stands in.
 */
const MISCOMPILED = ["Proto", "Endless"];

/** Only what the tags say. Texts and labels that come from a style are left for `helpersFor` to work out. */
function memberConfig(member: Member, labels: string): MemberConfig {
  const isTagged = member.text?.range !== member.nameRange && member.text?.range !== member.valueRange;
  const meta = member.meta.map(({ key, value }) => [
    key,
    value.kind == ValueKind.Boolean
      ? value.string == "true"
      : value.kind == ValueKind.Number
        ? value.number
        : value.string,
  ]);
  return {
    label: member.label == restyle(member.name, labels) ? undefined : member.label,
    text: isTagged ? member.text?.text : undefined,
    description: member.description ?? undefined,
    alias: member.aliases.map(({ text }) => text),
    meta: Object.fromEntries(meta),
    default: member.defaultTag !== null,
    deprecated: member.isDeprecated,
  };
}

function configOf({ name, options, members, excludedNames }: EnumModel, source: Source): HelpersConfig {
  const { flags, text, labels, ignoreCase } = options;
  const entries = [
    ...members.map((member) => [member.name, memberConfig(member, labels)]),
    // An excluded object is no member to begin with.
    ...excludedNames
      .filter((excluded) => typeof source[excluded] != "object")
      .map((excluded) => [excluded, { exclude: true }]),
  ];
  const config = { name, flags, text: text || undefined, labels, ignoreCase };
  return { ...config, members: Object.fromEntries(entries) } as HelpersConfig;
}

/** The values of top-level names in a fixture, whether or not it exports them. */
async function valuesOf(
  host: typeof babel,
  source: string,
  settings: object,
  names: string[],
): Promise<unknown[]> {
  const probe: unknown[] = [];
  const modules = { ...(settings as { modules: object }).modules, probe };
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
  // JavaScript lists an object's integer keys first, so their place in the source cannot be known at run time.
  const ordered = names.some((name) => /^(0|[1-9]\d*)$/.test(name))
    ? (list: readonly unknown[]) => new Set(list)
    : Array.from;
  return {
    keys: Object.keys(H),
    data: [H.enumName, H.count, { ...H.byName }, H.defaultValue, (H as { all?: number }).all],
    lists: [H.names, H.values, H.members].map((list) => ordered(list)),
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

const planned = await Promise.all(
  fixtures.map(async (fixture) => {
    const { plan } = await parseAndPlan(
      fixture.settings.fileName!,
      fixture.source!,
      fixture.settings.options,
    );
    return { ...fixture, models: plan.models };
  }),
);
const withHelpers = planned.filter(({ models }) => models.length > 0);

describe.each([babel, swc])("helpersFor agrees with $name", (host) => {
  test.each(withHelpers)("$name", async ({ source, settings, models }) => {
    const generated = await valuesOf(
      host,
      source!,
      settings,
      models.map((model) => model.helpersName),
    );
    // Babel keeps the object of a const enum, where SWC erases it.
    const enums = await valuesOf(
      babel,
      source!,
      settings,
      models.map((model) => model.name),
    );
    models.forEach((model, i) => {
      const reference = generated[i] as Helpers;
      const object = (MISCOMPILED.includes(model.name) ? { ...reference.byName } : enums[i]) as Source;
      const made = helpersFor(object, configOf(model, object)) as unknown as Helpers;
      expect(answers(made, reference)).toEqual(answers(reference, reference));
    });
  });
});
