import { Form, spellMembers } from "../../core/text/member-spellings.ts";
import type { PartialSpec } from "../../runtime/spec.ts";
import { refuse } from "../support/refuse.ts";
import type { HelpersConfig, MemberConfig } from "../types/config.ts";

/** The spec that the plugins would write for these members, with every value still to be read. */
export const specFor = (names: string[], config: HelpersConfig): PartialSpec => {
  const { name = "Enum", text = "", prefix = "", ignoreCase } = config;
  const configs = new Map<string, MemberConfig | undefined>(Object.entries(config.members ?? {}));
  const members = names.map((key) => configs.get(key) ?? {});
  const defaults = names.filter((_, i) => members[i].default);
  if (defaults.length > 1) {
    refuse(
      "duplicate-default",
      `In ${name}, ${defaults[0]} and ${defaults[1]} are both the default. Keep one`,
    );
  }
  const labels = members.map((member) => new Form(member.label ?? null, []));
  // The aliases are a copy, since the helpers must not follow later edits of the config.
  const texts = members.map((member) => new Form(member.text ?? null, [member.alias ?? []].flat()));
  spellMembers(names, labels, texts, {
    text,
    labels: config.labels ?? "name",
    prefix,
    flags: !!config.flags,
  });
  return {
    enumsmith: 1,
    name,
    names,
    values: names.map(() => null),
    texts: texts.map((form) => form.current ?? undefined),
    textIsValue: text == "value",
    labels: labels.map((form) => form.current!),
    formerTexts: texts.map((form) => form.formers),
    formerLabels: labels.map((form) => form.formers),
    descriptions: members.map((member) => member.description),
    aliases: texts.map((form) => form.aliases),
    // Copies, since the helpers freeze what they hold.
    meta: members.map((member) => ({ ...member.meta })),
    deprecated: members.map((member) => member.deprecated),
    default: defaults.length ? names.indexOf(defaults[0]) : undefined,
    ignoreCase,
  };
};
