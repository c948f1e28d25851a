import { LABEL_STYLES, TEXT_STYLES } from "../../core/text/name-styles.ts";
import {
  BOOLEAN,
  BUILT_IN_FORMS,
  check,
  checkOptions,
  oneOf,
  RECORD,
  STRING,
  STRINGS,
} from "../support/check.ts";
import type { Rule } from "../support/check.ts";
import { refuse } from "../support/refuse.ts";
import type { HelpersConfig } from "../types/config.ts";

const ALIAS: Rule = [
  "a string or a list of strings",
  (value) => typeof value == "string" || STRINGS[1](value),
];

const META_VALUE: Rule = [
  "a string, a finite number or a boolean",
  (value) => typeof value == "string" || typeof value == "boolean" || Number.isFinite(value),
];

/** Checks all that can be checked without the enum, and gives a copy that loses nothing as JSON. */
export const checkConfig = (given: unknown): HelpersConfig => {
  const config: HelpersConfig = checkOptions("helpersFor", given, {
    name: STRING,
    flags: BOOLEAN,
    text: oneOf(TEXT_STYLES),
    labels: oneOf(LABEL_STYLES),
    prefix: STRING,
    ignoreCase: BOOLEAN,
    only: STRINGS,
    names: STRINGS,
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
  return config;
};
