import { LABEL_STYLES, restyle, TEXT_STYLES } from "../../core/text/name-styles.ts";
import type { PartialSpec } from "../../runtime/spec.ts";
import { BOOLEAN, BUILT_IN_FORMS, check, checkOptions, oneOf, RECORD, STRING } from "./check.ts";
import type { Rule } from "./check.ts";
import type { HelpersConfig, MemberConfig } from "../types/config.ts";
import { refuse, show } from "./refuse.ts";

const ALIAS: Rule = [
  "a string or a list of strings",
  (value) => [value].flat().every((alias) => typeof alias == "string"),
];

const META_VALUE: Rule = [
  "a string, a finite number or a boolean",
  (value) => typeof value == "string" || typeof value == "boolean" || Number.isFinite(value),
];

/** Checks all that can be checked without the enum. A config that passes loses nothing as JSON. */
export const checkConfig = (config: HelpersConfig): void => {
  checkOptions("helpersFor", config, {
    name: STRING,
    flags: BOOLEAN,
    text: oneOf(TEXT_STYLES),
    labels: oneOf(LABEL_STYLES),
    ignoreCase: BOOLEAN,
    members: RECORD,
  });
  const firstUses = new Map<string, [name: string, type: string]>();
  for (const [name, member = {}] of Object.entries(config.members ?? {})) {
    checkOptions(`the member ${name}`, member, {
      label: STRING,
      description: STRING,
      text: STRING,
      alias: ALIAS,
      meta: RECORD,
      default: BOOLEAN,
      exclude: BOOLEAN,
      deprecated: BOOLEAN,
    });
    if (member.default && member.exclude) {
      refuse("invalid-option", `${name} cannot be both the default and excluded`);
    }
    for (const [key, value] of Object.entries(member.meta ?? {})) {
      if (BUILT_IN_FORMS.includes(key) || key == "__proto__") {
        refuse("invalid-meta", `The meta key ${key} of ${name} is reserved. Choose another`);
      }
      check(`The meta key ${key} of ${name}`, value, META_VALUE);
      const [first, type] = firstUses.get(key) ?? [name, typeof value];
      if (type != typeof value) {
        refuse("mixed-meta", `The meta key ${key} is a ${type} on ${first} and a ${typeof value} on ${name}`);
      }
      firstUses.set(key, [first, type]);
    }
  }
};

/** The spec that the plugins would write for these members, with every value still to be read. */
export const specFor = (allNames: readonly string[], config: HelpersConfig): PartialSpec => {
  const { name = "Enum", text: style, labels: labelStyle = "name", ignoreCase } = config;
  const configs = new Map<string, MemberConfig | undefined>(Object.entries(config.members ?? {}));
  const known = new Set(allNames);
  for (const key of configs.keys()) {
    if (!known.has(key)) refuse("unknown-member", `${name} has no member ${show(key)} to configure`);
  }
  const names = allNames.filter((key) => !configs.get(key)?.exclude);
  const members = names.map((key) => configs.get(key) ?? {});
  const defaults = names.filter((_, i) => members[i].default);
  if (defaults.length > 1) {
    refuse(
      "duplicate-default",
      `In ${name}, ${defaults[0]} and ${defaults[1]} are both the default. Keep one`,
    );
  }
  const labels = members.map((member, i) => member.label ?? restyle(names[i], labelStyle));
  const styled = (i: number): string | undefined =>
    !style || style == "value" ? undefined : style == "label" ? labels[i] : restyle(names[i], style);
  return {
    enumsmith: 1,
    name,
    names,
    values: names.map(() => null),
    texts: members.map((member, i) => member.text ?? styled(i)),
    textIsValue: style == "value",
    labels,
    descriptions: members.map((member) => member.description),
    // Copies, since the helpers freeze what they hold and must not follow later edits of the config.
    aliases: members.map((member) => [member.alias ?? []].flat()),
    meta: members.map((member) => ({ ...member.meta })),
    deprecated: members.map((member) => member.deprecated),
    default: defaults.length ? names.indexOf(defaults[0]) : undefined,
    ignoreCase,
  };
};
