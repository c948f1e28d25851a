import { MemberSpelling, spellMembers } from "../../core/text/member-spellings.ts";
import type { PartialSpec } from "../../runtime/spec.ts";
import { refuse } from "../support/refuse.ts";
import type { HelpersConfig, MemberConfig } from "../types/config.ts";

/** The spec that the plugins would write for these members, with every value still to be read. */
export const specFor = (names: readonly string[], config: HelpersConfig): PartialSpec => {
  const { name = "Enum", text = "", labels = "name", prefix = "", ignoreCase } = config;
  const configs = new Map<string, MemberConfig | undefined>(Object.entries(config.members ?? {}));
  const members = names.map((key) => configs.get(key) ?? {});
  const defaults = names.filter((_, i) => members[i].default);
  if (defaults.length > 1) {
    refuse(
      "duplicate-default",
      `In ${name}, ${defaults[0]} and ${defaults[1]} are both the default. Keep one`,
    );
  }
  const spellings = members.map((member, i) =>
    Object.assign(new MemberSpelling(names[i]), {
      ownLabel: member.label ?? null,
      ownText: member.text ?? null,
      // A copy, since the helpers must not follow later edits of the config.
      aliases: [member.alias ?? []].flat(),
    }),
  );
  spellMembers(spellings, { text, labels, prefix });
  return {
    enumsmith: 1,
    name,
    names,
    values: names.map(() => null),
    texts: spellings.map((spelling) => spelling.text ?? undefined),
    textIsValue: text == "value",
    labels: spellings.map((spelling) => spelling.label),
    formerTexts: spellings.map((spelling) => spelling.formerText ?? undefined),
    formerLabels: spellings.map((spelling) => spelling.formerLabel ?? undefined),
    descriptions: members.map((member) => member.description),
    aliases: spellings.map((spelling) => spelling.aliases),
    // Copies, since the helpers freeze what they hold.
    meta: members.map((member) => ({ ...member.meta })),
    deprecated: members.map((member) => member.deprecated),
    default: defaults.length ? names.indexOf(defaults[0]) : undefined,
    ignoreCase,
  };
};
